#include "actions/handling/gap_check.hpp"

#include <fmt/format.h>

#include "actions/handling/handling.hpp"
#include "cell/run_error.hpp"
#include "robot/range_sensor.hpp"

namespace workcell {
namespace {

constexpr double kSweepSpeed = 0.1;
constexpr double kSweepMargin = 0.01;  // past each side of the gap
constexpr double kStandOff = 0.04;

/// The free stretch about the middle of the sweep.
struct FreeSpan {
  void block(double offset, BodyId body) {
    if (std::abs(offset) < std::min(-low, high)) nearest = body;
    if (offset <= 0) low = std::max(low, offset);
    if (offset >= 0) high = std::min(high, offset);
  }

  double low = 0;
  double high = 0;
  BodyId nearest = kFloorBody;
};

}  // namespace

Task checkGap(Actor& actor, const PlaceStep& place) {
  CellRobot& robot = actor.robot();
  const Cell& cell = actor.cell();
  const RangeSensor sensor(cell, robot.spec(), robot.tools.inUse().spec);
  const CellBody& part = cell.bodies[*robot.payload.part()];
  const Pose X_WO = actor.planner().resolve(place.at);
  const Pose X_WT = X_WO * actor.planner().snapshot().held->X_TO.inverse();

  // S is the sensor as it would stand with the part in its place.
  const Pose X_WS = X_WT * robot.tools.inUse().X_WT.inverse() * sensor.pose();
  const Bounds box = bounds(part.collisions, X_WS.inverse() * X_WO);
  const double back = box.sizes().z() + kStandOff;
  const double half = *place.gap / 2 + kSweepMargin;
  const auto beamAt = [&](double offset) { return shifted(X_WT, X_WS.R * Vec3(0, box.center().y() + offset, -back)); };

  MotionPlan approach = planFromHere(actor);
  Move travel = withSpeed({.goal = beamAt(-half)}, place.handling.speed);
  travel.clearance = place.handling.clearance.value_or(travel.clearance);
  approach.add(actor.planner(), travel);
  co_await follow(actor, approach);

  MotionPlan across = planFromHere(actor);
  across.add(actor.planner(), {.kind = MoveKind::Line, .goal = beamAt(half), .speed = kSweepSpeed});
  FreeSpan free{-half, half};
  for (Task sweep = follow(actor, across); !sweep.advance();) {
    const double range = back + box.max().z();
    const std::optional<RayHit> hit = sensor.measure(range);
    const Pose beam = sensor.pose();
    if (hit) free.block((X_WS.inverse() * (beam * Vec3(0, 0, hit->distance))).y() - box.center().y(), hit->body);
    actor.trace().rays.assign(1, {beam.p, beam * Vec3(0, 0, hit ? hit->distance : range)});
    co_await kNextStep;
  }
  const double width = 2 * std::min(-free.low, free.high);
  if (width >= *place.gap) co_return;
  throw RunError(Cause::NoRoom,
                 fmt::format("'{}' finds no room for '{}': its range sensor measures a gap of {:.0f} mm where "
                             "{:.0f} mm is needed; '{}' is in the way",
                             robot.name(), part.name, 1000 * width, 1000 * *place.gap, cell.bodies[free.nearest].name));
}

}  // namespace workcell
