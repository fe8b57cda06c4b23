#pragma once

#include "core/inertia.hpp"
#include "core/quad.hpp"

namespace workcell {

/// A motion or a force, about some origin.
struct Spatial {
  WORKCELL_INLINE Spatial operator+(const Spatial& other) const {
    return {angular + other.angular, linear + other.linear};
  }
  WORKCELL_INLINE Spatial operator*(double factor) const { return {angular * factor, linear * factor}; }
  WORKCELL_INLINE double dot(const Spatial& other) const {
    return sum(angular * other.angular + linear * other.linear);
  }

  /// The motion of a joint about or along the z axis of this frame, for a unit speed.
  WORKCELL_INLINE static Spatial ofJoint(const QuadPose& X, bool slides) {
    return slides ? Spatial{Quad{}, X.R.z} : Spatial{X.R.z, cross(X.p, X.R.z)};
  }

  Quad angular{}, linear{};
};

/// An inertia about some origin. Those about the same one add without any transform.
struct QuadInertia {
  /// Of a body at this pose: R I Rᵀ + m (|c|² − c cᵀ).
  WORKCELL_INLINE static QuadInertia of(const QuadPose& X, const Inertia& body) {
    const Quad com = X.p + X.R.times(body.com);
    const Quad moment = body.mass * com;
    const QuadMatrix RI = X.R * body.tensor;
    return {moment,
            QuadMatrix::outer(RI.x, X.R.x) + QuadMatrix::outer(RI.y, X.R.y) + QuadMatrix::outer(RI.z, X.R.z) +
                (QuadMatrix::diagonal(dot(moment, com)) - QuadMatrix::outer(moment, com)),
            body.mass};
  }

  WORKCELL_INLINE void operator+=(const QuadInertia& other) {
    firstMoment += other.firstMoment;
    tensor = tensor + other.tensor;
    mass += other.mass;
  }

  /// The momentum at this motion.
  WORKCELL_INLINE Spatial operator*(const Spatial& motion) const {
    return {tensor.times(motion.angular) + cross(firstMoment, motion.linear),
            mass * motion.linear - cross(firstMoment, motion.angular)};
  }

  Quad firstMoment{};
  QuadMatrix tensor{};
  double mass = 0;
};

}  // namespace workcell
