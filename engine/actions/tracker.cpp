#include "actions/tracker.hpp"

#include <utility>

namespace workcell {
namespace {

constexpr double kBeltRampTime = 0.25;

}  // namespace

double Tracker::rampLead(const BeltState& belt) { return belt.speed * kBeltRampTime / 2; }

void Tracker::begin(const BeltState& belt, double lead) {
  belt_ = &belt;
  origin_ = belt.travel + lead;
  ramp_ = rampLead(belt);
  shift_ = speed_ = 0;
  robot_.sensors.measureSpeedAgainst(belt.body);
}

Task Tracker::moveWith(const Name& tracked) {
  const BeltState* belt = cell_.encoders.find(tracked.text);
  if (frame_.follows(tracked)) {
    co_await lockOnto(tracked);
  } else if (belt == nullptr || belt != belt_) {
    co_await end();
    if (belt != nullptr) begin(*belt, rampLead(*belt));
    if (belt == nullptr && !tracked.empty()) frame_.begin(tracked, /*hasItsSpeed=*/false);
  }
}

Task Tracker::lockOnto(const Name& tracked) {
  if (belt_ != nullptr && belt_ == cell_.encoders.find(tracked.text) && isInStep()) {
    belt_ = nullptr;
    frame_.begin(tracked, /*hasItsSpeed=*/true);
  } else if (!frame_.follows(tracked)) {
    co_await end();
    if (tracked.empty()) co_return;
    frame_.begin(tracked, /*hasItsSpeed=*/false);
  }
  while (!frame_.isInStep()) co_await kNextStep;
  frame_.rebase();
}

void Tracker::abandon() {
  belt_ = nullptr;
  frame_.abandon();
  robot_.sensors.measureSpeedAgainst(kFloorBody);
}

bool Tracker::isInStep() const { return belt_ == nullptr || ramp_ == 0 || (belt_->travel - origin_) / ramp_ >= 1; }

Vec3 Tracker::frameShift() const {
  return belt_ == nullptr ? Vec3::Zero() : Vec3((belt_->travel - origin_) * belt_->direction);
}

void Tracker::update() {
  frame_.update();
  if (belt_ == nullptr) return;
  double shift = belt_->travel + belt_->speed * cell_.step() - origin_;
  if (ramp_ != 0 && shift / ramp_ < 1) {
    const double progress = std::max((shift / ramp_ + 1) / 2, 0.0);
    shift = 2 * ramp_ * smoothStepIntegral(progress);
  }
  speed_ = (shift - shift_) / cell_.step();
  shift_ = shift;
  robot_.servo.shiftTool(shift_ * belt_->direction);
}

Task Tracker::end() {
  robot_.sensors.measureSpeedAgainst(kFloorBody);
  if (frame_.isActive()) co_await frame_.end();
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
