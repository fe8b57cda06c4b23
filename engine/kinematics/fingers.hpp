#pragma once

#include "kinematics/hand.hpp"

namespace workcell {

/// A hand over its whole stroke. Its `closure` runs from 0 (open) to 1 (closed).
/// Lengths are in the grasp frame G, at the TCP with z out of the tool and y along the closing direction.
class Fingers {
 public:
  /// The space between the pads at one closure.
  struct Jaw {
    double gap = 0;
    Vec3 tip = Vec3::Zero();  ///< midway between the pads' far ends
    double padLength = 0;
  };

  /// None unless Hand::find finds a hand beyond `flangeBody`.
  static std::optional<Fingers> find(const Robot& robot, int flangeBody, int tcp, const std::vector<int>& joints,
                                     const std::vector<int>& padLinks = {});

  const std::vector<Pad>& pads() const { return hand_.pads(); }
  std::optional<int> fixedSide() const { return hand_.fixedSide(); }
  bool swings() const { return hand_.swings(); }
  const Mat3& axes() const { return hand_.axes(); }  ///< R_TG

  /// Those that move a pad.
  const std::vector<int>& joints() const { return joints_; }

  /// From open to closed, for the i-th of `joints`.
  double stroke(size_t i) const { return hand_.drives()[i].closed - hand_.drives()[i].open; }
  int side(size_t i) const { return hand_.drives()[i].side; }
  void pose(double closure, VecX& q) const { hand_.pose(closure, q); }
  double closureOf(const VecX& q) const;
  double closureAtGap(double gap) const;

  Jaw jaw(double closure) const;

  /// The z in G of the palm or the knuckles, which a part cannot pass.
  double palm() const { return palm_; }

  /// G moved to between the half-closed pads, in the TCP's frame.
  Pose centrePoint() const;

 private:
  Hand hand_;
  std::vector<int> joints_;
  std::vector<Jaw> table_;
  double palm_ = 0;
};

}  // namespace workcell
