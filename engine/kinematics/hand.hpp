#pragma once

#include <span>

#include "kinematics/forward.hpp"
#include "model/solid/triangle_tree.hpp"

namespace workcell {

/// A body that a hand grips with. Directions are in the grasp frame G: z out of the hand, y the way that it closes.
struct Pad {
  int body = 0;
  int side = 0;                ///< 0 if it lies towards −y, 1 towards +y
  Vec3 inward = Vec3::Zero();  ///< the way that it presses
};

/// Which shapes of a hand face each other, and which joints bring them together. Known from geometry alone.
class Hand {
 public:
  /// A joint that moves a pad. Any other, such as an idle gear's, is none of the hand's business.
  struct Drive {
    int coordinate = 0;
    double open = 0;
    double closed = 0;
    int side = 0;  ///< of the pad that it moves
  };

  /// The space between the pads' far ends, in G.
  struct Opening {
    std::array<double, 2> faces{};  ///< the y of each side
    double x = 0;
    double reach = 0;  ///< the z of the farthest tip

    double gap() const { return faces[1] - faces[0]; }
  };

  /// None unless some of `joints` close shapes beyond the body `palm` on each other, or on a jaw that is fixed to it.
  /// G is at the link `tcp`. The pads are `padLinks` if any are given, else the shapes that reach farthest out.
  static std::optional<Hand> find(const Robot& robot, int palm, int tcp, std::span<const int> joints,
                                  std::span<const int> padLinks = {});

  const Mat3& axes() const { return axes_; }  ///< R_TG
  const std::vector<Pad>& pads() const { return pads_; }
  const std::vector<Drive>& drives() const { return drives_; }

  /// The side whose pad is part of the palm, if one is.
  std::optional<int> fixedSide() const;

  /// Whether a pad turns as it closes, so that it meets a flat part with its tip or on an edge.
  bool swings() const { return swings_; }

  /// Sets the drives' coordinates for a closure from 0 (open) to 1 (closed).
  void pose(double closure, VecX& q) const;
  Opening opening(const Robot& robot, const VecX& q) const;

  /// The z in G back to which the pads are clear of what stands out between them, such as a rack or the palm.
  /// Minus infinity if nothing does.
  double throat(const Robot& robot, const VecX& q) const;

  /// Of the shortest moving pad, along z.
  double padLength() const { return padLength_; }

 private:
  friend class HandSearch;

  Pose poseInGrasp(const Robot& robot, const BodyPoses& poses, int body) const;
  Bounds tipOf(size_t pad, const Pose& X_GB) const;

  int palm_ = 0;
  int tcp_ = 0;
  Mat3 axes_;
  std::vector<Pad> pads_;
  std::vector<std::vector<Triangle>> surfaces_;  ///< of each pad, in its body's frame
  std::vector<Drive> drives_;
  double padLength_ = 0;
  bool swings_ = false;
  std::optional<Vec2> centre_;  ///< the x and y that fingers close on from all round; none if they close along y
};

}  // namespace workcell
