#include "actions/contact_plan.hpp"

#include <numeric>

namespace workcell {

std::vector<Permit> permitsFor(Actor& actor, const MotionPlan& plan) {
  constexpr double kSetDownRange = 0.01;  // m: a compliant arm sags, and a sighting errs
  constexpr double kSlideRange = 0.003;
  const CellRobot& robot = actor.robot();
  const bool loaded = plan.world.held || !plan.world.riders.empty();
  // The spare cups of an array may stand over the neighbours of its part.
  const bool cup = robot.gripper() != nullptr && robot.gripper()->touchesFirst() &&
                   (!plan.world.held || !robot.tools.inUse().spec.tool.cups.empty());
  Permit setDown{Permit::Side::Load, {}, Permit::Manner::SetDown};
  Permit slide{Permit::Side::Load};
  Permit meet{Permit::Side::Tool, {}, Permit::Manner::Grasp};
  const auto add = [&](Permit& permit, const JointPath& path, double range) {
    for (const auto& near : actor.planner().bodiesAlong(plan.world, path, permit.side, range))
      permit.bodies.push_back(near.body);
  };
  for (size_t i = 0; i < plan.paths.size(); ++i) {
    // A free move keeps its distance, except at its goal.
    const bool free = plan.moves[i].kind == MoveKind::Free;
    const JointPath& path = free ? JointPath{plan.paths[i].end()} : plan.paths[i];
    if (loaded) add(setDown, path, kSetDownRange);
    if (loaded && plan.slides && !free) add(slide, path, kSlideRange);
    if (cup) add(meet, path, kSetDownRange);
  }
  std::erase_if(meet.bodies, [&](BodyId body) { return !actor.cell().bodies.isPart(body); });
  if (robot.spec().isWheeled()) (plan.slides ? slide : setDown).bodies.push_back(robot.plant.root());
  return {setDown, slide, meet};
}

std::vector<Permit> permitsToProbe(Actor& actor, const MotionPlan& plan) {
  constexpr double kGraze = 0.001;
  constexpr double kSameSurface = 0.005;  // m of travel: a flat tool may land on two boards at once
  const JointPath& path = plan.paths[0];
  const Vec3 start = actor.planner().tcpAt(path.start).p;
  std::vector<Permit> permits{{Permit::Side::Tool}, {Permit::Side::Load}};
  std::array<std::vector<CellPlanner::NearBody>, 2> met;
  double first = kInfinity;
  for (size_t side = 0; side < 2; ++side) {
    met.at(side) = actor.planner().bodiesAlong(plan.world, path, permits[side].side, kGraze);
    for (const auto& near : met.at(side)) {
      // What it stands beside or slides along from the start is not what it is looking for.
      if (const double travel = (near.tcp - start).norm(); travel > 0) first = std::min(first, travel);
    }
  }
  for (size_t side = 0; side < 2; ++side) {
    for (const auto& near : met.at(side)) {
      if ((near.tcp - start).norm() < first + kSameSurface) permits[side].bodies.push_back(near.body);
    }
  }
  return permits;
}

Permit permitToGrasp(const Actor& actor) {
  constexpr double kLeastRange = 0.01;
  const Plant& plant = actor.robot().plant;
  const double range = kLeastRange + actor.gripper().openings(0).front();
  Permit permit{Permit::Side::Tool, {}, Permit::Manner::Grasp};
  for (BodyId link = plant.root(); plant.owns(link); ++link) {
    if (!plant.isTool(link)) continue;
    for (const Neighbour& near : actor.cell().world.neighbours(link, range)) permit.bodies.push_back(near.body);
  }
  return permit;
}

std::vector<BodyId> allBodies(const Cell& cell) {
  std::vector<BodyId> bodies(cell.bodies.count());
  std::iota(bodies.begin(), bodies.end(), 0);
  return bodies;
}

}  // namespace workcell
