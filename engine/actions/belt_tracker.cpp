#include "actions/belt_tracker.hpp"

#include <utility>

namespace workcell {
namespace {

constexpr double kBeltRampTime = 0.25;

}  // namespace

double BeltTracker::rampLead(const BeltState& belt) { return belt.speed * kBeltRampTime / 2; }

void BeltTracker::begin(const BeltState& belt, double lead) {
  belt_ = &belt;
  origin_ = belt.travel + lead;
  ramp_ = rampLead(belt);
  shift_ = speed_ = 0;
}

bool BeltTracker::isInStep() const { return belt_ == nullptr || ramp_ == 0 || (belt_->travel - origin_) / ramp_ >= 1; }

Vec3 BeltTracker::frameShift() const {
  return belt_ == nullptr ? Vec3::Zero() : Vec3((belt_->travel - origin_) * belt_->direction);
}

void BeltTracker::update() {
  if (belt_ == nullptr) return;
  double shift = belt_->travel + belt_->speed * cell_.step() - origin_;
  if (ramp_ != 0 && shift / ramp_ < 1) {
    // The integral of a smooth step in speed.
    const double progress = std::max((shift / ramp_ + 1) / 2, 0.0);
    shift = 2 * ramp_ * progress * progress * progress * (1 - progress / 2);
  }
  speed_ = (shift - shift_) / cell_.step();
  shift_ = shift;
  robot_.servo.shiftTool(shift_ * belt_->direction);
}

Task BeltTracker::end() {
  if (belt_ == nullptr) co_return;
  const Vec3 direction = std::exchange(belt_, nullptr)->direction;
  for (double progress = 0; progress < 1 && speed_ != 0;) {
    progress = std::min(progress + cell_.step() / kBeltRampTime, 1.0);
    shift_ += speed_ * (1 - smoothStep(progress)) * cell_.step();
    robot_.servo.shiftTool(shift_ * direction);
    co_await kNextStep;
  }
  robot_.servo.endShift();
}

}  // namespace workcell
