#pragma once

#include "core/pose.hpp"

namespace workcell {

/// The mass properties of a rigid body, in some frame.
struct Inertia {
  double mass = 0;
  Vec3 com = Vec3::Zero();
  Mat3 tensor = Mat3::Zero();  ///< about the centre of mass

  Vec3 firstMoment() const { return mass * com; }
  Mat3 tensorAboutOrigin() const { return tensor - mass * skew(com) * skew(com); }
};

/// An inertia given in frame B, in frame A.
Inertia operator*(const Pose& X_AB, const Inertia& inertia);

/// Two bodies joined; both are in the same frame.
Inertia operator+(const Inertia& a, const Inertia& b);

/// The same shape at another density.
Inertia operator*(double factor, const Inertia& inertia);

struct PrincipalAxes {
  Pose frame;  ///< at the centre of mass
  Vec3 moments;
};
PrincipalAxes principalAxes(const Inertia& inertia);

}  // namespace workcell
