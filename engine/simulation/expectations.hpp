#pragma once

#include "record/summary.hpp"
#include "simulation/object_checks.hpp"

namespace workcell {

/// Holds a run to its scene's `expect`.
class Expectations {
 public:
  /// Throws InputError for a signal that is not logged.
  explicit Expectations(const Cell& cell);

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

  void addMonitors(const Expectation& expectation);
  CheckResult checkSignal(const Expectation& it) const;
  static CheckResult checkSignal(const SignalMonitor& monitor);

  const Cell& cell_;
  ObjectChecks objects_;
  std::vector<SignalMonitor> monitors_;
  bool needsRefresh_ = false;
};

/// Why a check failed, in words.
std::string describeFailure(const CheckResult& check);

}  // namespace workcell
