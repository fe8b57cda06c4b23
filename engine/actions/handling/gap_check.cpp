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

Task checkGap(Program& program, const PlaceStep& place) {
  CellRobot& robot = program.robot();
  const Cell& cell = program.cell();
  const RangeSensor sensor(cell, robot.name());
  const CellBody& part = cell.body(*robot.held());
  const Pose X_WO = program.planner().resolve(place.at);
  const Pose X_WT = X_WO * cell.world.pose(*robot.held()).inverse() * robot.tcpPose();

  // S is the sensor as it would stand with the part in its place.
  const Pose X_WS = X_WT * robot.tcpPose().inverse() * sensor.pose();
  const Bounds box = bounds(part.collisions, X_WS.inverse() * X_WO);
  const double back = box.sizes().z() + kStandOff;
  const double half = *place.gap / 2 + kSweepMargin;
  const auto beamAt = [&](double offset) { return shifted(X_WT, X_WS.R * Vec3(0, box.center().y() + offset, -back)); };

  program.planner().look();
  MotionPlan approach(robot.reference());
  Move travel = withSpeed({.goal = beamAt(-half)}, place.handling.speed);
  travel.clearance = place.handling.clearance.value_or(travel.clearance);
  approach.add(program.planner(), travel);
  co_await follow(program, approach);

  program.planner().look();
  MotionPlan across(robot.reference());
  across.add(program.planner(), {.kind = MoveKind::Line, .goal = beamAt(half), .speed = kSweepSpeed});
  FreeSpan free{-half, half};
  for (Task sweep = follow(program, across); !sweep.advance();) {
    const double range = back + box.max().z();
    const std::optional<RayHit> hit = sensor.measure(range);
    const Pose beam = sensor.pose();
    if (hit) free.block((X_WS.inverse() * (beam * Vec3(0, 0, hit->distance))).y() - box.center().y(), hit->body);
    program.trace().rays.assign(1, {beam.p, beam * Vec3(0, 0, hit ? hit->distance : range)});
    co_await kNextStep;
  }
  const double width = 2 * std::min(-free.low, free.high);
  if (width >= *place.gap) co_return;
  throw RunError("no room",
                 fmt::format("'{}' finds no room for '{}': its range sensor measures a gap of {:.0f} mm where "
                             "{:.0f} mm is needed; '{}' is in the way",
                             robot.name(), part.name, 1000 * width, 1000 * *place.gap, cell.body(free.nearest).name));
}

}  // namespace workcell
