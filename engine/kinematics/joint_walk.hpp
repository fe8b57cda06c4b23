#pragma once

#include <utility>

#include "core/quad.hpp"
#include "kinematics/spin.hpp"
#include "model/robot.hpp"

namespace workcell {

/// Where a joint stands: a slide's travel, or a hinge's turn.
struct JointPlace {
  double position = 0;
  Spin turn;
};

/// Spin::by of four angles at once, for angles under a million.
WORKCELL_INLINE void spinsBy(const Quad& angle, Quad& cosine, Quad& sine) {
  const Quad shifted = angle * (2 / kPi) + Spin::kRounder;
  const Quad quarters = shifted - Spin::kRounder;
  const Quad r = (angle - quarters * Spin::kHead) - quarters * Spin::kTail;
  const Quad z = r * r;
  const Quad z2 = z * z;
  const auto& k = kSpinSeries;
  const Quad c =
      z * (((z * k[2] + k[0]) + z2 * (z * k[6] + k[4])) + z2 * z2 * ((z * k[10] + k[8]) + z2 * (z * k[14] + k[12]))) +
      1;
  const Quad s = r + r * (z * (((z * k[3] + k[1]) + z2 * (z * k[7] + k[5])) +
                               z2 * z2 * ((z * k[11] + k[9]) + z2 * (z * k[15] + k[13]))));
  // An odd number of quarter turns swaps the two, and the second bit of that number gives the signs.
  const auto turns = reinterpret_cast<FourWords>(shifted.values);
  const auto bitsOfC = reinterpret_cast<FourWords>(c.values);
  const auto bitsOfS = reinterpret_cast<FourWords>(s.values);
  const FourWords swap = (bitsOfC ^ bitsOfS) & -(turns & 1);
  cosine = reinterpret_cast<FourDoubles>(bitsOfC ^ swap ^ (((turns + 1) & 2) << 62));
  sine = reinterpret_cast<FourDoubles>(bitsOfS ^ swap ^ ((turns & 2) << 62));
}

/// Calls `visit(index, body, place)` for the bodies from `first` on, each followed by `next(index)`, until that is 0.
/// The joints' sines and cosines are worked out four at a time.
template <class Next, class Visit>
WORKCELL_INLINE void walkJoints(const Robot& robot, const VecX& q, int first, const Next& next, const Visit& visit) {
  const Body* const bodies = robot.bodies().data();
  const double* const coordinates = q.data();
  for (int index = first; index != 0;) {
    int ahead = index;
    const auto take = [&] {
      if (ahead == 0) return 0.0;
      const Body& body = bodies[std::exchange(ahead, next(ahead))];
      const double position = body.multiplier * coordinates[body.coordinate] + body.offset;
      return std::abs(position) < Spin::kLargestQuick || body.slides ? position : wrapAngle(position);
    };
    const Quad positions = FourDoubles{take(), take(), take(), take()};
    Quad cosines;
    Quad sines;
    spinsBy(positions, cosines, sines);
    for (int lane = 0; index != ahead; index = next(index), ++lane)
      visit(index, bodies[index], JointPlace{positions[lane], {cosines[lane], sines[lane]}});
  }
}

/// Every body but the root, each after its parent.
template <class Visit>
WORKCELL_INLINE void walkOutwards(const Robot& robot, const VecX& q, const Visit& visit) {
  const auto next = [count = robot.bodyCount()](int index) { return index + 1 < count ? index + 1 : 0; };
  walkJoints(robot, q, next(0), next, visit);
}

/// A body, and all that carry it but the root.
template <class Visit>
WORKCELL_INLINE void walkInwards(const Robot& robot, const VecX& q, int body, const Visit& visit) {
  walkJoints(
      robot, q, body, [bodies = robot.bodies().data()](int index) { return bodies[index].parent; }, visit);
}

/// A joint's frame, moved about or along its own z.
WORKCELL_INLINE QuadPose movedBy(const QuadPose& X, const Body& body, const JointPlace& place) {
  if (body.slides) return {X.R, X.p + place.position * X.R.z};
  const auto [c, s] = place.turn;
  return {{c * X.R.x + s * X.R.y, c * X.R.y - s * X.R.x, X.R.z}, X.p};
}

/// X_RB of a body from its parent's.
WORKCELL_INLINE QuadPose childPose(const QuadPose& X_RP, const Body& body, const JointPlace& place) {
  return movedBy(X_RP * body.X_PB, body, place);
}

/// A link's pose in one frame after another on the way to the root, as the three rows of [R p].
struct PoseRows {
  WORKCELL_INLINE static PoseRows of(const Pose& X) {
    return {quadOf(X.R(0, 0), X.R(0, 1), X.R(0, 2), X.p.x()), quadOf(X.R(1, 0), X.R(1, 1), X.R(1, 2), X.p.y()),
            quadOf(X.R(2, 0), X.R(2, 1), X.R(2, 2), X.p.z())};
  }

  /// From a body's frame to its parent's.
  WORKCELL_INLINE PoseRows inParentOf(const Body& body, const JointPlace& place) const {
    const Quad origin = quadOf(0, 0, 0, 1);
    const auto [c, s] = place.turn;
    const QuadMatrix joint =
        body.slides ? QuadMatrix{x, y, z + place.position * origin} : QuadMatrix{c * x - s * y, s * x + c * y, z};
    const Pose& X = body.X_PB;
    return {joint.times(X.R.row(0)) + X.p.x() * origin, joint.times(X.R.row(1)) + X.p.y() * origin,
            joint.times(X.R.row(2)) + X.p.z() * origin};
  }

  WORKCELL_INLINE Pose pose() const {
    Pose X;
    for (int k = 0; k < 3; ++k) X.R.col(k) = Vec3(x[k], y[k], z[k]);
    X.p = {x[3], y[3], z[3]};
    return X;
  }

  Quad x, y, z;
};

}  // namespace workcell
