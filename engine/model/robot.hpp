#pragma once

#include "model/robot_description.hpp"

namespace workcell {

/// Links that are fixed together, as one rigid body whose joint moves about or along its own z axis.
struct Body {
  int parent = -1;
  int link = 0;  ///< the link whose joint moves it
  Pose X_PB;     ///< in its parent body, at position 0
  bool slides = false;
  int coordinate = -1;  ///< its position is multiplier * q[coordinate] + offset
  double multiplier = 1;
  double offset = 0;
  Inertia inertia;
  Vec3 firstMoment = Vec3::Zero();        ///< of `inertia`, kept for the dynamics
  Mat3 tensorAboutOrigin = Mat3::Zero();  ///< likewise

  double position(const VecX& q) const { return multiplier * q[coordinate] + offset; }
};

/// Where a link sits on its body.
struct Placement {
  int body = 0;
  Pose X_BL;
};

/// An immutable tree of links, from which both the physics and the controllers are built.
/// Its coordinates `q` are the independent movable joints, in link order. Body 0 is the root, in the root link's frame.
class Robot {
 public:
  /// Throws InputError for a mimic joint without a movable leader, a coupling to no earlier joint, or too many joints.
  explicit Robot(RobotDescription description);

  const RobotDescription& description() const { return description_; }
  const std::vector<Link>& links() const { return description_.links; }
  const std::vector<Body>& bodies() const { return bodies_; }
  const Placement& placement(int link) const { return placements_[link]; }

  int bodyCount() const { return static_cast<int>(bodies_.size()); }
  int dof() const { return static_cast<int>(coordinateBodies_.size()); }
  int bodyOf(int coordinate) const { return coordinateBodies_[coordinate]; }
  int linkOf(int coordinate) const { return bodies_[bodyOf(coordinate)].link; }
  const Joint& joint(int coordinate) const { return jointOfBody(bodyOf(coordinate)); }
  const Joint& jointOfBody(int body) const { return links()[bodies_[body].link].joint; }

  /// Its drive train: first each coordinate's own shaft, then those that couple two coordinates.
  const std::vector<Shaft>& shafts() const { return shafts_; }
  std::span<const Shaft> coupledShafts() const { return std::span(shafts_).subspan(dof()); }

  std::optional<int> findLink(std::string_view name) const;
  /// Throws InputError, with the nearest name, if there is none.
  int link(std::string_view name) const;
  std::vector<std::string> jointNames() const;

  /// `tool0`, else the end of the longest chain.
  int defaultTip() const;
  /// The coordinates that move this link, from the root outwards.
  std::vector<int> chain(int link) const;
  /// Whether `body` is `ancestor` or hangs from it.
  bool carries(int ancestor, int body) const;

  /// The collision shapes of a body that could be read, in its frame.
  Geometries collisions(int body) const;

  /// What is drawn of a body, in its frame. A link with no visual shape that could be read shows its collision shapes.
  Geometries visuals(int body) const;
  double mass() const;
  /// The home pose, else zero; within the limits.
  VecX home() const;

  /// This robot with a load, given in the frame of `link`, fixed to that link.
  Robot withPayload(int link, const Inertia& payload) const;

 private:
  void mergeFixedLinks();
  void followLeader(Body& body) const;
  void listShafts();

  RobotDescription description_;
  std::vector<Body> bodies_;
  std::vector<Placement> placements_;
  std::vector<int> coordinateBodies_;
  std::vector<Shaft> shafts_;
};

}  // namespace workcell
