#include "program/mobile/floor_survey.hpp"

#include "program/robot_setup.hpp"

namespace workcell {

FloorSurvey::FloorSurvey(const Cell& cell, const CellRobot& robot)
    : cell_(cell), robot_(robot), aboard_(cell.bodies().size()) {
  findLoad();
  const Pose X_BW = robot.base()->frame().inverse();
  std::vector<Vec2> corners;
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    const Geometries& shapes = cell.body(id).collisions;
    if (!aboard_[id] || shapes.empty()) continue;
    for (const FloorOutline& outline : outlinesBetween(shapes, X_BW * cell.world.pose(id), -kInfinity, kInfinity)) {
      corners.insert(corners.end(), outline.begin(), outline.end());
    }
    top_ = std::max(top_, bounds(shapes, cell.world.pose(id)).max().z());
  }
  footprint_ = convexOutline(std::move(corners));
}

void FloorSurvey::findLoad() {
  for (BodyId id = 0; id < std::ssize(aboard_); ++id) {
    aboard_[id] = ridesOn(cell_.scene(), cell_.body(id).owner, robot_.spec());
  }
  const std::vector<Contact> contacts = cell_.world.allContacts();
  for (bool grew = true; grew;) {
    grew = false;
    for (const Contact& contact : contacts) {
      if (aboard_[contact.a] == aboard_[contact.b]) continue;
      const BodyId other = aboard_[contact.a] ? contact.b : contact.a;
      if (cell_.body(other).kind == CellBody::Kind::Part && contact.forceOn(other).z() > 0)
        aboard_[other] = grew = true;
    }
  }
  if (const auto held = robot_.held()) aboard_[*held] = true;
}

std::vector<FloorObstacle> FloorSurvey::mappedBetween(double low, double high) const {
  std::vector<FloorObstacle> found;
  for (BodyId id = kFloorBody + 1; id < std::ssize(aboard_); ++id) {
    const CellBody& body = cell_.body(id);
    if (aboard_[id] || !cell_.isPresent(id) || isAmong(robot_.spec().drive.unmapped, body.owner)) continue;
    if (cell_.allows(robot_.articulation().body(0), id)) continue;
    for (FloorOutline& outline : outlinesBetween(body.collisions, cell_.world.pose(id), low, high)) {
      // Things on a shelf add nothing to its outline.
      const auto hides = [&](const FloorObstacle& other) { return encloses(other.outline, outline); };
      if (std::ranges::none_of(found, hides)) found.push_back({"'" + body.name + "'", std::move(outline)});
    }
  }
  return found;
}

std::vector<FloorObstacle> FloorSurvey::obstacles() const {
  constexpr double kHighestSill = 0.01;
  constexpr double kHeadroom = 0.02;
  return mappedBetween(robot_.base()->frame().p.z() + kHighestSill, top_ + kHeadroom);
}

}  // namespace workcell
