#pragma once

#include "record/summary.hpp"
#include "simulation/contact_rules.hpp"

namespace workcell {

/// Holds a run to its scene's `expect`.
class Expectations {
 public:
  /// Throws InputError for a signal that is not logged.
  Expectations(const Cell& cell, const CellRobots& robots);

  /// Call it once a step.
  void observe();

  std::vector<CheckResult> results(double cycleTime) const;

 private:
  struct SignalMonitor {
    const Expectation* expectation;
    Probe probe;
    double low = 0;
    double high = 0;
    double least = kInfinity;
    double most = -kInfinity;
  };

  SignalMonitor makeMonitor(const Expectation& expectation);
  void checkObject(const Expectation& it, std::vector<CheckResult>& results) const;
  CheckResult checkResting(const Expectation& it, BodyId body) const;
  CheckResult checkStayed(const Expectation& it) const;
  CheckResult checkInside(const Expectation& it, BodyId body) const;
  CheckResult checkSignal(const Expectation& it) const;

  const Cell& cell_;
  const CellRobots& robots_;
  std::vector<SignalMonitor> monitors_;
  bool needsRefresh_ = false;
};

/// Why a check failed, in words.
std::string describeFailure(const CheckResult& check);

}  // namespace workcell
