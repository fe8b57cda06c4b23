#pragma once

#include "cell/cell.hpp"

namespace workcell {

/// A robot's body in the physics: what its drives move, and which of the cell's bodies are its links.
class Plant {
 public:
  /// Adds it to the cell, where a robot that it is mounted on must be already.
  Plant(Cell& cell, const RobotSpec& spec);

  Articulation& articulation() const { return articulation_; }

  BodyId root() const { return root_; }
  const Pose& rootPose() const { return world_.pose(root_); }

  /// The body that the TCP is on.
  BodyId tip() const { return root_ + spec_.robot->placement(spec_.tcp).body; }

  bool owns(BodyId body) const { return body >= root_ && body < root_ + spec_.robot->bodyCount(); }

  /// Whether it is one of its links, or mounted on one.
  bool carries(BodyId body) const { return owns(bodies_.linkOf(body)); }

  /// What is mounted on the tool counts as a part of it.
  bool isTool(BodyId body) const {
    const BodyId link = bodies_.linkOf(body);
    return owns(link) && spec_.robot->carries(spec_.flangeBody, link - root_) && !isFurniture(link);
  }

  /// Whether one of its links is like a cupboard's: it has passive joints, and no drive can move this link.
  bool isFurniture(BodyId link) const { return furniture_[link - root_]; }
  bool isWheel(BodyId body) const;

 private:
  const World& world_;
  const Bodies& bodies_;
  const RobotSpec& spec_;
  Articulation& articulation_;
  BodyId root_;
  std::vector<bool> furniture_;  ///< by body
};

}  // namespace workcell
