#pragma once

#include "motion/paths/process_path.hpp"
#include "motion/paths/smooth_series.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// The TCP's poses along a `follow`, in the frame F of its points. With a force, they are laid onto the surface, sunk
/// in by as much as the sprung tip yields, and square to it.
class ToolPath {
 public:
  /// `X_WF` is where the frame truly is, and `R_FT` the tool's rotation at the start. Throws RunError if a force finds
  /// no surface.
  ToolPath(const Cell& cell, const CellRobot& robot, const FollowStep& step, const Pose& X_WF, const Mat3& R_FT);

  /// The parameter runs from 0 to this.
  double span() const { return curve_.span(); }
  double length() const { return length_; }

  /// A step of the parameter over which little changes.
  double pitch() const { return span() / stretches_; }

  Vec3 point(double u) const { return curve_.point(u) + offset_(u); }
  Pose pose(double u) const;

  /// The parameter of the point that lies a short `distance` on from that at `u`.
  double advance(double u, double distance) const;

  /// What the tip presses on or, without a force, all but touches.
  const std::vector<BodyId>& surfaces() const { return surfaces_; }

 private:
  struct Footing {
    Vec3 offset;  ///< from the curve to the surface
    Vec3 normal;
  };

  std::optional<RayHit> probe(const Vec3& from, const Vec3& to);
  std::vector<Footing> survey(const std::vector<Mat3>& rotations);
  void findTouched(const std::vector<Mat3>& rotations);

  const Cell& cell_;
  const CellRobot& robot_;
  Pose X_WF_;
  ProcessPath curve_;
  int stretches_;
  SmoothSeries<Vec3> offset_;
  SmoothSeries<Eigen::Vector4d> rotation_;  ///< of quaternions
  std::vector<BodyId> surfaces_;
  double length_ = 0;
};

}  // namespace workcell
