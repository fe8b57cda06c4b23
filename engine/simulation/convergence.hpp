#pragma once

#include "cell/cell.hpp"

namespace workcell {

/// Logs what the contact solver leaves unmet, and tells the user where that was enough to matter.
class ConvergenceMonitor {
 public:
  explicit ConvergenceMonitor(Cell& cell);

  /// Once a step is solved.
  void observe();

  /// Gives one warning for the whole run, if any is due.
  void finish() const;

 private:
  Cell& cell_;
  int64_t steps_ = 0;
  double travel_ = 0;  ///< what the residuals of those steps add up to
  double first_ = 0;
  double last_ = 0;
  Residual worst_;
  double worstTime_ = 0;
};

}  // namespace workcell
