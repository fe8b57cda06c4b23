#include "actions/fault_site.hpp"

#include "cell/proximity.hpp"
#include "kinematics/forward.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {
namespace {

std::vector<BodyPose> ghostAt(const Cell& cell, const CellRobot& robot, const Pose& X_WR, const VecX& q) {
  BodyPoses poses;
  forwardKinematics(*robot.spec().robot, q, poses);
  std::vector<BodyPose> ghost;
  for (BodyId id = 0; id < cell.bodies.count(); ++id) {
    if (!robot.plant.carries(id) && !robot.payload.contains(id)) continue;
    const BodyId link = robot.plant.carries(id) ? cell.bodies.linkOf(id) : robot.plant.tip();
    const Pose X_LB = cell.world.pose(link).inverse() * cell.world.pose(id);
    ghost.push_back({id, X_WR * poses[link - robot.plant.root()] * X_LB});
  }
  return ghost;
}

std::optional<BodyId> linkNamed(const CellRobot& robot, const std::string& name) {
  const std::optional<int> link = robot.spec().robot->findLink(name);
  return link ? std::optional(robot.plant.root() + robot.spec().robot->placement(*link).body) : std::nullopt;
}

std::optional<BodyId> obstacleNamed(const Cell& cell, const std::string& name) {
  for (BodyId id = 0; id < cell.bodies.count(); ++id) {
    if (cell.bodies.isPresent(id) && (id == kFloorBody ? CollisionChecker::kFloorName : cell.bodies[id].name) == name)
      return id;
  }
  return std::nullopt;
}

}  // namespace

FailureSite siteOfFault(const Cell& cell, const CellRobot& robot, const Pose& X_WR, const MotionFault& fault) {
  FailureSite site{.point = fault.goal};
  if (fault.q.size() != robot.spec().robot->dof() || !fault.q.allFinite()) return site;
  site.ghost = ghostAt(cell, robot, X_WR, fault.q);
  const Vec3 tcp = X_WR * linkPose(*robot.spec().robot, fault.q, robot.tools.inUse().spec.tcp).p;
  (fault.goal ? site.nearest : site.point) = tcp;

  // A link and an object may have the same name.
  const auto bodyNamed = [&](const std::string& name, bool linkFirst) {
    const std::optional<BodyId> link = linkNamed(robot, name);
    const std::optional<BodyId> obstacle = obstacleNamed(cell, name);
    return link && (linkFirst || !obstacle) ? link : obstacle;
  };
  const std::optional<BodyId> mover = bodyNamed(fault.mover, true);
  const std::optional<BodyId> other = bodyNamed(fault.other, fault.ofOwnLinks);
  if (!mover || !other) return site;
  site.bodies = {*mover, *other};
  const auto inGhost = [&](BodyId id) { return std::ranges::find(site.ghost, id, &BodyPose::body); };
  if (inGhost(*mover) == site.ghost.end()) return site;  // a part that is yet to be picked
  const Pose& X_WO = inGhost(*other) == site.ghost.end() ? cell.world.pose(*other) : inGhost(*other)->pose;
  const BodySurface obstacle =
      *other == kFloorBody ? BodySurface::floor() : BodySurface(cell.bodies[*other].collisions);
  Gap nearest;
  for (const auto& [id, X_WB] : site.ghost) {
    if (cell.bodies.linkOf(id) != *mover) continue;
    const Gap gap = BodySurface(cell.bodies[id].collisions).gapTo(X_WB, obstacle, X_WO, nearest.distance);
    if (gap.distance >= nearest.distance) continue;
    nearest = gap;
    site.bodies[0] = id;
    site.point = (gap.onFirst + gap.onSecond) / 2;
  }
  return site;
}

}  // namespace workcell
