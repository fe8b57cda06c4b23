#pragma once

#include "model/robot.hpp"

namespace workcell {

/// A two-finger gripper, known from its geometry alone. Its `closure` runs from 0 (open) to 1 (closed).
/// Lengths are in the grasp frame G, at the TCP with z out of the tool and y along the closing direction.
class Fingers {
 public:
  /// The space between the pads at one closure.
  struct Jaw {
    double gap = 0;
    Vec3 tip = Vec3::Zero();  ///< midway between the pads' far ends
    double padLength = 0;
  };

  /// None unless `joints` open and close two branches of links beyond `flangeBody`.
  static std::optional<Fingers> find(const Robot& robot, int flangeBody, int tcp, const std::vector<int>& joints);

  const std::array<int, 2>& pads() const { return pads_; }
  const std::vector<int>& joints() const { return joints_; }
  const Mat3& axes() const { return axes_; }  ///< R_TG

  /// From open to closed, for the i-th of `joints`.
  double stroke(size_t i) const { return closed_[i] - open_[i]; }
  double position(size_t i, double closure) const { return open_[i] + closure * stroke(i); }
  void pose(double closure, VecX& q) const;
  double closureOf(const VecX& q) const;
  double closureAtGap(double gap) const;

  Jaw jaw(double closure) const;

  /// The z in G of the palm or the knuckles, which a part cannot pass.
  double palm() const { return palm_; }

 private:
  Jaw measure(const Robot& robot, int tcp, const VecX& q) const;

  /// The farthest z of the other finger links that lie between the pads.
  double knuckleReach(const Robot& robot, int tcp, const VecX& q, const Jaw& jaw) const;

  std::array<int, 2> pads_{};
  std::vector<int> joints_;
  std::vector<double> open_, closed_;
  Mat3 axes_;
  std::vector<Jaw> table_;
  double palm_ = 0;
};

}  // namespace workcell
