#include "simulation/failure_sites.hpp"

namespace workcell {

FailureSite siteAtRobot(const Cell& cell, const CellRobot& robot, Cause cause) {
  using enum Cause;
  if (cause == TippedOver || cause == Lost) return {{robot.plant.root()}, robot.plant.rootPose().p};
  constexpr std::array kOfTheTool{PartLost, HandsFull, NothingHeld, CannotFollow,
                                  Overload, NoSurface, NoRoom,      Collision};
  if (std::ranges::count(kOfTheTool, cause) == 0 || robot.spec().armJoints.empty()) return {};
  const Placement& tcp = robot.spec().robot->placement(robot.tools.inUse().spec.tcp);
  return {robot.payload.parts(), cell.world.pose(robot.plant.root() + tcp.body) * tcp.X_BL.p};
}

FailureSite siteOfExpectation(const Cell& cell, const CheckResult& check) {
  for (const Expectation& it : cell.scene().expect) {
    if (it.where.line != check.line || it.object.empty() || !check.name.starts_with(it.object.text + ' ')) continue;
    if (!cell.frames.exists(it.object.text)) break;
    const BodyId body = cell.frames.body(it.object);
    const Pose X_WO = cell.frames.pose(it.object);
    if (!it.at || !check.name.ends_with("its target") || !cell.frames.exists(it.at->frame.text))
      return {{body}, X_WO.p};
    Pose wanted = cell.frames.resolve(*it.at);
    if (!it.at->rpy) wanted.R = X_WO.R;
    return {{body}, wanted.p, {{body, wanted * X_WO.inverse() * cell.world.pose(body)}}, X_WO.p};
  }
  return {};
}

}  // namespace workcell
