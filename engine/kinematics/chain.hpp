#pragma once

#include "kinematics/jacobian.hpp"

namespace workcell {

/// The joints between a robot's root and one link, copied out of the robot. Its q holds the robot's full coordinates.
class Chain {
 public:
  /// A coordinate that moves the tip.
  struct Coordinate {
    int index = 0;  ///< in q
    double lower = -kInfinity;
    double upper = kInfinity;
    bool periodic = false;  ///< a whole turn of it leaves the tip where it was
    double unit = 1;        ///< a movement that counts like one radian: `size()` for a slide

    double clamp(double position) const { return std::min(std::max(position, lower), upper); }
    /// The position within the limits that equals this one up to whole turns and is nearest to `near`.
    std::optional<double> turnNearest(double position, double near) const;
    /// The span worth searching: the limits, but at most one turn, and finite for an endless slide.
    std::pair<double, double> span() const;
  };

  Chain(const Robot& robot, int tipLink);

  /// From the root outwards.
  const std::vector<Body>& bodies() const { return bodies_; }
  const std::vector<Coordinate>& coordinates() const { return coordinates_; }
  /// The tip on the last body.
  const Pose& tipPlacement() const { return X_BT_; }
  /// Roughly its stretched length, and never zero.
  double size() const { return size_; }

  /// Returns X_RT, and fills in X_RB for each of `bodies()`.
  Pose tipPose(const VecX& q, BodyPoses& poses) const;
  /// A column for each of `coordinates()`.
  void jacobian(const BodyPoses& poses, Jacobian& J) const;

 private:
  std::vector<Body> bodies_;
  std::vector<int> columns_;  ///< of each body
  std::vector<Coordinate> coordinates_;
  Pose X_BT_;
  double size_ = 0;
};

}  // namespace workcell
