#pragma once

#include "cell/cell.hpp"

namespace workcell {

/// A way to take hold of a part.
struct Grasp {
  Pose X_OT;                      ///< the TCP in the part's frame
  Vec3 approach = Vec3::UnitZ();  ///< the way that the tool moves in, in the TCP's frame
  double depth = 0;               ///< how far the tool reaches past the part's near side
  double width = 0;               ///< of the part between the fingers
  double cost = 0;                ///< 0 for the firmest hold; 1 weighs as much as coming from the side
  Vec3 centre = Vec3::Zero();     ///< the middle of the hold, in the TCP's frame
  double room = kInfinity;        ///< the widest that fingers may open without reaching round more of the part
};

/// A tool that holds parts.
class Gripper {
 public:
  virtual ~Gripper() = default;

  /// Given a `part`, an array switches on only the cups that lie on it.
  virtual void close(std::optional<double> force, const Location& where, std::optional<BodyId> part) = 0;
  virtual void open(std::optional<double> width) = 0;

  /// Sends each finger joint to its own place in `q`, whatever the pads meet on the way.
  virtual void moveFingers(const VecX& /*q*/) {}
  virtual bool isSqueezing() const { return false; }

  /// Whether the last `close` or `open` has done what it can.
  virtual bool isSettled() const = 0;

  /// Before the physics is solved, and after. `observe` throws RunError when a held part is lost.
  virtual void act() = 0;
  virtual void observe() = 0;

  virtual std::optional<BodyId> held() const = 0;

  /// The heaviest part that the present hold could bear.
  virtual double holdableMass() const = 0;

  /// The acceleration in any direction that would just break the hold, once the tool is turned so from how it now
  /// hangs.
  virtual double breakingAcceleration(const Mat3& turn) const = 0;

  /// How far the tool may be tipped from how it now hangs, within the margin that a careful move leaves.
  virtual double safeTilt() const { return kInfinity; }

  /// Whether this contact of one of the robot's links is on a face that the tool grasps with.
  virtual bool isOnGraspingFace(const Contact& contact, BodyId link) const = 0;

  /// Whether it must touch a part before it is told to take it.
  virtual bool touchesFirst() const { return false; }

  /// What the held part puts on the tool other than through contacts, at the TCP in world axes.
  virtual Vec6 attachedWrench() const { return Vec6::Zero(); }

  /// The grasps to choose from. `facing` is the way that the tool would best come in, in the part's frame.
  virtual std::vector<Grasp> grasps(const CellBody& part, const Vec3& facing) const = 0;

  /// The way out of the tool, in the TCP's frame.
  virtual Vec3 outward() const { return Vec3::UnitZ(); }

  /// The way that fingers close, in the TCP's frame. None for a tool that is round, as a cup is.
  virtual std::optional<Vec3> closingAxis() const { return std::nullopt; }

  /// The shift of the tool, in the TCP's frame, that takes a fixed pad off the part. Zero if all pads open.
  virtual Vec3 sidestep() const { return Vec3::Zero(); }

  /// The openings to try around a part of this width, the best first.
  virtual std::vector<double> openings(double /*width*/) const { return {0}; }
  virtual double opening() const { return 0; }

  /// Sets the tool's own coordinates to what they are at this opening, for planning.
  virtual void poseAt(double /*opening*/, VecX& /*q*/) const {}
};

}  // namespace workcell
