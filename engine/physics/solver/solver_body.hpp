#pragma once

#include "core/math.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {

/// A loose body or a robot, as the constraint solver sees it: speeds, and how impulses change them.
class SolverBody {
 public:
  /// One way to move, in world axes. Its speed is multiplier * velocity[coordinate].
  struct Axis {
    Vec3 angular = Vec3::Zero();
    Vec3 linear = Vec3::Zero();  ///< of the point at `origin`
    int parent = -1;
    int coordinate = 0;
    double multiplier = 1;
  };

  /// Bounds the impulse on one coordinate, which aims for a speed: a motor, a limit or dry friction.
  /// J picks out that coordinate, plus `ratio` times another where a gear couples the two.
  struct JointRow {
    int coordinate = 0;
    double speed = 0;
    double low = 0;
    double high = 0;
    double* impulse = nullptr;  ///< the last step's, and then this one's
    int other = 0;
    double ratio = 0;

    double speedIn(const VecX& speeds) const { return speeds[coordinate] + ratio * speeds[other]; }
    double compliance(const MatX& inverse) const {
      return inverse(coordinate, coordinate) + ratio * (2 * inverse(coordinate, other) + ratio * inverse(other, other));
    }
  };

  virtual ~SolverBody() = default;

  virtual bool isAwake() const = 0;
  virtual void wake() = 0;

  /// Marks it as ready to sleep if it has been still for long enough. It sleeps once its whole island is ready.
  virtual void sleepIfStill(double step) = 0;

  /// Sets `velocity` to what it would be after a step with no contact, and adds its own rows.
  virtual void predict(double step, std::vector<JointRow>& rows) = 0;

  virtual const MatX& inverseMass() = 0;
  virtual const MatX& mass() = 0;

  /// Hands the solved `velocity` to Bullet.
  virtual void commit(double step) = 0;

  /// Reads the new poses back, once Bullet has moved it.
  virtual void readState() = 0;

  /// Linear then angular, for a unit speed of an axis, at a point of the world.
  EIGEN_ALWAYS_INLINE std::pair<Vec3, Vec3> motion(const Axis& axis, const Vec3& point) const {
    return {axis.multiplier * (axis.linear + axis.angular.cross(point - origin)), axis.multiplier * axis.angular};
  }

  /// The error in the speed of its constraints at which it has converged.
  double tolerance() const { return std::max(kSolverSettings.velocityTolerance, kSolverSettings.slipTolerance * slip); }

  Vec3 origin = Vec3::Zero();
  std::vector<Axis> axes;
  VecX velocity;
  int number = 0;        ///< its index among the awake bodies, for finding its island
  int lastChange = 0;    ///< the last Gauss–Seidel pass that changed it
  double residual = 0;   ///< the most that this pass changed the speed of one of its constraints
  double slip = 0;       ///< the fastest that it slides on anything or runs into it
  bool isStiff = false;  ///< its island took several Newton steps in the last step
  int offset = -1;       ///< of its coordinates in the island that NewtonSolver works on; negative outside it

 protected:
  /// The six axes of a free body, angular first as in Bullet.
  void addFreeAxes() {
    for (int i = 0; i < 6; ++i) {
      Axis axis{.parent = i - 1, .coordinate = i};
      (i < 3 ? axis.angular : axis.linear)[i % 3] = 1;
      axes.push_back(axis);
    }
  }
};

}  // namespace workcell
