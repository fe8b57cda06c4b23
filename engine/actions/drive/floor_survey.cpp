#include "actions/drive/floor_survey.hpp"

#include "robot/mounting.hpp"

namespace workcell {

FloorSurvey::FloorSurvey(const Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), aboard_(cell.bodies.count()) {
  findLoad();
  std::vector<StandingBody> aboard;
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    if (aboard_[id]) aboard.push_back(standing(id));
  }
  footprint_ = footprintOf(aboard, robot.base()->frame());
}

StandingBody FloorSurvey::standing(BodyId id) const {
  return {cell_.bodies[id].name, &cell_.bodies[id].collisions, cell_.world.pose(id)};
}

void FloorSurvey::findLoad() {
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    aboard_[id] = isMountedOn(cell_.scene(), cell_.bodies[id].owner, robot_.spec());
  }
  const std::vector<Contact> contacts = cell_.world.allContacts();
  for (bool grew = true; grew;) {
    grew = false;
    for (const Contact& contact : contacts) {
      if (aboard_[contact.a] == aboard_[contact.b]) continue;
      const BodyId other = aboard_[contact.a] ? contact.b : contact.a;
      if (cell_.bodies[other].kind == CellBody::Kind::Part && contact.forceOn(other).z() > 0)
        aboard_[other] = grew = true;
    }
  }
  if (const auto held = robot_.payload.part()) aboard_[*held] = true;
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
