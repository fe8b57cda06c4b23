#pragma once

#include "render/renderer.hpp"

namespace workcell {

/// Finds the best quality at which a moving picture is drawn within its time budget.
class QualityGovernor {
 public:
  explicit QualityGovernor(Quality first) : quality_(first) {}

  Quality quality() const { return quality_; }
  /// How long the last picture at `quality()` took.
  void report(double seconds);

 private:
  Quality quality_;
  int streak_ = 0;  ///< of pictures with time to spare, or if negative, of slow ones
};

}  // namespace workcell
