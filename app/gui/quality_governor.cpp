#include "gui/quality_governor.hpp"

namespace workcell {
namespace {

/// With the rest of the frame this leaves over 20 frames a second.
constexpr double kPictureBudget = 0.024;
/// What the next better quality costs against each one, as measured with software OpenGL and rounded up.
constexpr std::array kCostOfStepUp{1.4, 1.4, 2.5, 2.5};
constexpr int kSlowPicturesToStepDown = 2;
constexpr int kFastPicturesToStepUp = 12;

}  // namespace

void QualityGovernor::report(double seconds) {
  const int level = static_cast<int>(quality_);
  if (seconds > kPictureBudget && quality_ > Quality::Coarse) {
    streak_ = std::min(streak_, 0) - 1;
  } else if (quality_ < Quality::Fine && seconds * kCostOfStepUp[level] < kPictureBudget) {
    streak_ = std::max(streak_, 0) + 1;
  } else {
    streak_ = 0;
  }
  if (streak_ > -kSlowPicturesToStepDown && streak_ < kFastPicturesToStepUp) return;
  quality_ = static_cast<Quality>(level + (streak_ > 0 ? 1 : -1));
  streak_ = 0;
}

}  // namespace workcell
