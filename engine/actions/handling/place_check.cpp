#include "actions/handling/place_check.hpp"

#include <fmt/format.h>
#include "cell/supports.hpp"

namespace workcell {

PlaceCheck::PlaceCheck(Actor& actor, const PlaceStep& step, const Pose& X_WO, const Pose& X_TO)
    : cell_(actor.cell()), robot_(actor.name()), step_(step), part_(*actor.robot().payload.part()), goal_(X_WO) {
  // Without a tolerance of the scene's own, the error of a sighting is the sensor's and not this step's.
  if (!step.within)
    goal_ = X_WO * X_TO.inverse() * actor.robot().tools.inUse().X_WT.inverse() * cell_.world.pose(part_);
}

void PlaceCheck::beforeRelease() {
  compare(goal_, "is about to be let go");
  belt_ = beltUnder(cell_, part_);
  if (belt_ == nullptr) support_ = groundUnder(cell_, part_);
  goal_ = cell_.world.pose(support_).inverse() * goal_;
}

/// Taken by a sink or another robot, or carried off the end of its belt.
bool PlaceCheck::isGone() const {
  if (!cell_.bodies.isPresent(part_) || cell_.bodies.isHeld(part_)) return true;
  return belt_ != nullptr && belt_->speed != 0 && beltUnder(cell_, part_) != belt_;
}

bool PlaceCheck::isMoving() const {
  constexpr double kStillSpeed = 0.002;  // m/s
  constexpr double kStillTurn = 0.02;    // rad/s
  const Vec3& centre = cell_.world.pose(part_).p;
  const Vec6 twist = cell_.world.velocity(part_, centre) - cell_.world.velocity(support_, centre);
  return (belt_ == nullptr && twist.head<3>().norm() > kStillSpeed) || twist.tail<3>().norm() > kStillTurn;
}

Task PlaceCheck::afterRetreat() {
  constexpr double kLongestSettling = 2;  // s
  for (const double deadline = cell_.time() + kLongestSettling; !isGone() && isMoving() && cell_.time() < deadline;)
    co_await kNextStep;
  if (isGone()) co_return;
  Pose X_WO = cell_.world.pose(support_) * goal_;
  if (belt_ != nullptr) X_WO.p += belt_->direction.dot(cell_.world.pose(part_).p - X_WO.p) * belt_->direction;
  compare(X_WO, "ends");
}

void PlaceCheck::compare(const Pose& X_WO, const char* when) const {
  constexpr double kUsualTolerance = 0.005;
  const CellBody& part = cell_.bodies[part_];
  const Pose& actual = cell_.world.pose(part_);
  const double distance = (actual.p - X_WO.p).norm();
  const bool round = part.collisions.size() == 1 && std::holds_alternative<Sphere>(part.collisions[0].shape);
  const double tilt = std::acos(std::clamp(actual.R.row(2).dot(X_WO.R.row(2)), -1.0, 1.0));
  const bool mayTurn = !step_.at.rpy || step_.at.free != FreeTurn::None;
  const double angle = round ? 0 : mayTurn ? tilt : angleBetween(actual.R, X_WO.R);
  const double within = step_.within.value_or(kUsualTolerance);
  if (distance <= within && angle <= step_.withinAngle) return;
  const double rise = actual.p.z() - X_WO.p.z();
  const bool mostlyVertical = distance > within && std::abs(rise) > 0.9 * distance;
  throw RunError(
      Cause::Misplaced,
      fmt::format("'{}' misplaced '{}': it {} {:.1f} mm {} its place and {:.1f}° off; 'within' is {:g} mm and "
                  "'within_angle' {:.3g}°",
                  robot_, part.name, when, 1000 * distance,
                  !mostlyVertical ? "from"
                  : rise > 0      ? "above"
                                  : "below",
                  angle / kDegree, 1000 * within, step_.withinAngle / kDegree))
      .at({{part_}, X_WO.p, {{part_, X_WO}}, actual.p});
}

}  // namespace workcell
