#include "actions/drive/floor_survey.hpp"

#include "cell/supports.hpp"
#include "scene/mounting.hpp"

namespace workcell {

FloorSurvey::FloorSurvey(const Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), aboard_(cell.bodies.count()) {
  findLoad();
  std::vector<StandingBody> aboard;
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    if (!aboard_[id]) continue;
    aboard.push_back(standing(id));
    inertia_ = inertia_ + robot.base()->frame().inverse() * cell.world.pose(id) * cell.bodies[id].inertia;
  }
  footprint_ = footprintOf(aboard, robot.base()->frame());
}

StandingBody FloorSurvey::standing(BodyId id) const {
  return {cell_.bodies[id].name, &cell_.bodies[id].collisions, cell_.world.pose(id)};
}

void FloorSurvey::findLoad() {
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    aboard_[id] = isMountedOn(cell_.scene(), cell_.bodies[cell_.bodies.linkOf(id)].owner, robot_.spec());
  }
  std::vector<BodyId> carriers;
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    const auto isAboard = [&](BodyId tool) { return aboard_[tool]; };
    if (aboard_[id] || std::ranges::any_of(cell_.bodies.holders(id), isAboard)) carriers.push_back(id);
  }
  for (const BodyId id : carriers) aboard_[id] = true;
  for (const BodyId part : partsRestingOn(cell_, carriers)) aboard_[part] = true;
  for (const Riders::Rider& rider : robot_.riders.all()) aboard_[rider.part] = true;
}

std::vector<FloorObstacle> FloorSurvey::mappedBetween(double low, double high) const {
  std::vector<StandingBody> mapped;
  for (BodyId id = kFloorBody + 1; id < std::ssize(aboard_); ++id) {
    if (aboard_[id] || !cell_.bodies.isPresent(id) || isAmong(robot_.spec().drive.unmapped, cell_.bodies[id].owner))
      continue;
    if (!cell_.allows(robot_.plant.root(), id)) mapped.push_back(standing(id));
  }
  return obstaclesBetween(mapped, low, high);
}

}  // namespace workcell
