#include "actions/planning_scene.hpp"

#include <utility>
#include "actions/mechanism.hpp"
#include "scene/mounting.hpp"

namespace workcell {

PlanningScene::PlanningScene(const Cell& cell, const CellRobot& robot, const Tool& tool, CollisionChecker& checker)
    : cell_(cell), robot_(robot), tool_(tool), checker_(checker), obstacles_{CollisionChecker::kFloor} {}

void PlanningScene::update() {
  for (BodyId id = 1; id < cell_.bodies.count(); ++id) {
    const CellBody& body = cell_.bodies[id];
    if (id == std::ssize(obstacles_)) {
      const std::string& owner = cell_.bodies[cell_.bodies.linkOf(id)].owner;
      const bool counts =
          !isMountedOn(cell_.scene(), owner, robot_.spec()) && !body.collisions.empty() && cell_.bodies.isPresent(id);
      obstacles_.push_back(counts ? checker_.addObstacle(body.name, body.collisions, cell_.world.pose(id)) : -1);
    } else if (obstacles_[id] >= 0 && !cell_.bodies.isPresent(id)) {
      checker_.removeObstacle(std::exchange(obstacles_[id], -1));
    }
  }
  listPairs();
}

/// A door in its hand, and a robot that tracks it, will not be where they stand now. Only the physics can tell whether
/// they are hit.
std::vector<BodyId> PlanningScene::bodiesMovingAlong() const {
  std::vector<BodyId> bodies = mechanismInHand(cell_, robot_);
  for (const auto& [root, link] : cell_.bodies.tracked()) {
    const std::string& tracker = cell_.bodies[root].owner;
    const auto isOfTracker = [&](BodyId id) { return cell_.bodies[cell_.bodies.linkOf(id)].owner == tracker; };
    for (BodyId id = 0; robot_.plant.owns(link) && id < cell_.bodies.count(); ++id) {
      if (id != root && (isOfTracker(id) || std::ranges::any_of(cell_.bodies.holders(id), isOfTracker)))
        bodies.push_back(id);
    }
  }
  return bodies;
}

void PlanningScene::listPairs() {
  listed_.clear();
  const std::vector<BodyId> movingAlong = bodiesMovingAlong();
  for (BodyId own = robot_.plant.root(); own < cell_.bodies.count(); ++own) {
    if (!robot_.plant.carries(own)) continue;
    const int index = cell_.bodies.linkOf(own) - robot_.plant.root();
    for (const BodyId other : movingAlong) listed_.emplace_back(index, other);
    const bool mounted = cell_.bodies.isMounted(own);
    for (BodyId other = 0; (mounted || !cell_.scene().allow.empty()) && other < cell_.bodies.count(); ++other) {
      if (cell_.bodies.isPresent(other) &&
          ((mounted && cell_.world.passThrough(own, other)) || cell_.allows(own, other)))
        listed_.emplace_back(index, other);
    }
  }
}

void PlanningScene::suppose(const SupposedWorld& world) {
  checker_.setRootPose(world.X_WR);
  checker_.release();
  checker_.clearAllowances();
  for (BodyId id = 1; id < std::ssize(world.poses); ++id) {
    if (obstacles_[id] >= 0) checker_.moveObstacle(obstacles_[id], world.poses[id]);
  }
  const BodyId root = robot_.plant.root();
  const Placement& tcp = robot_.spec().robot->placement(tool_.spec.tcp);
  const auto carry = [&](BodyId part, int body, const Pose& X_BO) {
    if (obstacles_[part] >= 0) checker_.carry(obstacles_[part], body, X_BO);
  };
  if (world.held) carry(world.held->body, tcp.body, tcp.X_BL * world.held->X_TO);
  for (const auto& [part, carrier, X_CO] : world.riders) {
    // What rides on the root stands still as the arm sees it, and stays an obstacle.
    if (world.held && carrier == world.held->body) carry(part, tcp.body, tcp.X_BL * world.held->X_TO * X_CO);
    if (robot_.plant.owns(carrier) && carrier != root) carry(part, carrier - root, X_CO);
  }
}

void PlanningScene::allow(int own, BodyId other, Allowance allowance) {
  if (robot_.plant.carries(other)) checker_.allowOwn(own, cell_.bodies.linkOf(other) - robot_.plant.root(), allowance);
  if (obstacles_[other] >= 0) checker_.allow(own, obstacles_[other], allowance);
}

bool PlanningScene::isOn(Permit::Side side, int body) const {
  if (body == CollisionChecker::kHeldPart) return side == Permit::Side::Load;
  return side == Permit::Side::Tool && robot_.plant.isTool(robot_.plant.root() + body);
}

void PlanningScene::allowWork(const SupposedWorld& world, Allowance allowance) {
  checker_.allow(CollisionChecker::kHeldPart, CollisionChecker::kEveryObstacle, allowance);
  // A wheeled base may have a deck or slots of its own to set parts on.
  if (robot_.spec().isWheeled()) allow(CollisionChecker::kHeldPart, robot_.plant.root(), allowance);
  if (tool_.gripper && tool_.gripper->touchesFirst()) {
    for (const BodyId part : cell_.bodies.parts()) {
      if (part < std::ssize(obstacles_)) allow(robot_.plant.tip() - robot_.plant.root(), part, allowance);
    }
  }
  for (const BodyId body : world.pressed) allow(robot_.plant.tip() - robot_.plant.root(), body, Allowance::Press);
  for (const Permit& permit : world.permits) {
    for (int own = CollisionChecker::kHeldPart; own < robot_.spec().robot->bodyCount(); ++own) {
      for (const BodyId other : permit.bodies) {
        if (isOn(permit.side, own)) allow(own, other, Allowance::Any);
      }
    }
  }
}

std::vector<PlanningScene::Pair> PlanningScene::listedPairs(const SupposedWorld& world) const {
  std::vector<Pair> pairs = listed_;
  for (BodyId other = 0; world.held && !cell_.scene().allow.empty() && other < std::ssize(obstacles_); ++other) {
    if (cell_.allows(world.held->body, other)) pairs.emplace_back(CollisionChecker::kHeldPart, other);
  }
  return pairs;
}

void PlanningScene::allowListed(const SupposedWorld& world, std::span<const BodyId> avoided) {
  for (const auto& [own, other] : listedPairs(world)) {
    if (std::ranges::count(avoided, other) == 0) allow(own, other, Allowance::Any);
  }
}

std::vector<BodyId> PlanningScene::listedBodies(const SupposedWorld& world) const {
  std::vector<BodyId> bodies;
  for (const auto& [own, other] : listedPairs(world)) {
    if (obstacles_[other] >= 0 && std::ranges::count(bodies, other) == 0) bodies.push_back(other);
  }
  return bodies;
}

BodyId PlanningScene::bodyOf(int obstacle) const {
  return static_cast<BodyId>(std::ranges::find(obstacles_, obstacle) - obstacles_.begin());
}

}  // namespace workcell
