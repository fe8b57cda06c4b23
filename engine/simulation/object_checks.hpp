#pragma once

#include "cell/cell.hpp"
#include "record/summary.hpp"

namespace workcell {

/// The expectations about where objects end. One that names several gives the result of the worst.
class ObjectChecks {
 public:
  explicit ObjectChecks(const Cell& cell) : cell_(cell) {}

  /// Call it once a step, to note where new parts begin.
  void observe();

  /// Throws RunError if what it names is not there.
  void check(const Expectation& it, std::vector<CheckResult>& results) const;

 private:
  struct Start {
    Bounds box;
    Pose X_WO;
  };

  std::vector<Name> named(const Name& glob) const;
  std::vector<CheckResult> checkOne(const Expectation& it, const Name& object) const;
  CheckResult checkResting(const Expectation& it, BodyId body) const;
  CheckResult checkInside(const Expectation& it, BodyId body) const;
  CheckResult checkStayed(const Expectation& it) const;
  void checkFills(const Expectation& it, std::vector<CheckResult>& results) const;

  const Cell& cell_;
  std::map<std::string, Start> made_;  ///< of the parts of sources
  BodyId observed_ = 0;
};

}  // namespace workcell
