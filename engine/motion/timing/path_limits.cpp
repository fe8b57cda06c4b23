#include "motion/timing/path_limits.hpp"

#include <fmt/format.h>

#include "core/units.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

constexpr double kFallbackTurnSpeed = kPi;
constexpr double kFallbackSlideSpeed = 1;
/// Times to reach full speed: for a joint whose effort is unknown, and at the very least, for one that moves no mass.
constexpr double kFallbackRiseTime = 0.3;
constexpr double kShortestRiseTime = 0.005;

constexpr int kPolygonEdges = 16;

/// |rate u + bend x| ≤ limit, as the half of a polygon inside that circle on which x is positive.
void addNormRows(const Vec3& rate, const Vec3& bend, double limit, std::vector<LimitRow>& rows) {
  static const auto normals = [] {
    std::array<Vec2, kPolygonEdges> result;
    for (int i = 0; i < kPolygonEdges; ++i) {
      const double angle = kPi * (i + 0.5) / kPolygonEdges;
      result[i] = Vec2(std::cos(angle), std::sin(angle)) / std::cos(kPi / (2 * kPolygonEdges));
    }
    return result;
  }();
  if (!std::isfinite(limit)) return;
  const double along = rate.normalized().dot(bend);
  const double across = std::sqrt(std::max(0.0, bend.squaredNorm() - square(along)));
  for (const Vec2& n : normals) rows.push_back({n.x() * rate.norm() / limit, (n.x() * along + n.y() * across) / limit});
}

/// `friction` is the part of `load` that the joint's own friction takes.
MotionError tooWeak(const Joint& joint, double load, double friction) {
  const char* unit = effortUnit(joint.slides());
  std::string message = fmt::format("{} needs {:.4g} {} just to carry its load on this path, and has {:.4g} {}",
                                    joint.name, load, unit, joint.effort, unit);
  if (friction > 0) message += fmt::format("; its friction takes {:.4g} {} of that", friction, unit);
  return MotionError(message, MotionError::Kind::TorqueLimit);
}

}  // namespace

PathLimits::PathLimits(const PlacedArm& arm, const MotionLimits& limits)
    : arm_(arm),
      limits_(limits),
      speeds_(arm.robot.dof()),
      accelerations_(arm.robot.dof()),
      chain_(arm.robot.chain(arm.tip)),
      gravity_{.acceleration = kGravity * arm.X_WR.R.row(2).transpose()},
      scratch_(arm.robot),
      zero_(VecX::Zero(arm.robot.dof())) {
  for (int i = 0; i < arm.robot.dof(); ++i) {
    const Joint& joint = arm.robot.joint(i);
    const double fallback = joint.slides() ? kFallbackSlideSpeed : kFallbackTurnSpeed;
    speeds_[i] = std::isfinite(joint.velocity) ? joint.velocity : fallback;
    accelerations_[i] = speeds_[i] / (std::isfinite(joint.effort) ? kShortestRiseTime : kFallbackRiseTime);
    if (limits.jointAcceleration.size() > 0 && std::isfinite(limits.jointAcceleration[i])) {
      accelerations_[i] = limits.jointAcceleration[i];
    }
  }
}

PointLimits PathLimits::at(const Knot& knot) {
  PointLimits point{.s = knot.s, .slowness = knot.dq.cwiseAbs().cwiseQuotient(speeds_).maxCoeff()};
  point.rows.reserve(4 * knot.q.size() + 2L * kPolygonEdges);
  for (int i = 0; i < knot.q.size(); ++i) {
    for (const double limit : {accelerations_[i], -accelerations_[i]}) {
      point.rows.push_back({knot.dq[i] / limit, knot.ddq[i] / limit});
    }
  }
  addToolRows(knot, point);
  addTorqueRows(knot, point);
  return point;
}

/// Putting q̇ and q̈ along the path into τ = M q̈ + C(q, q̇) q̇ + g + friction + damping q̇ gives
///   τ = M q' u + (M q'' + C(q, q') q') x + g + friction + damping q' √x
/// Three calls of inverse dynamics give the first three terms. Each side of |τ| ≤ effort is then one row, divided by
/// the torque that is spare at rest.
void PathLimits::addTorqueRows(const Knot& knot, PointLimits& point) {
  constexpr double kLeastSpareFraction = 0.25;  // of the torque that the load leaves
  const Robot& robot = arm_.robot;
  const RootMotion weightless{.acceleration = Vec3::Zero()};
  inverseDynamics(robot, scratch_, knot.q, zero_, knot.dq, inertial_, weightless);
  inverseDynamics(robot, scratch_, knot.q, knot.dq, knot.ddq, centripetal_, weightless);
  inverseDynamics(robot, scratch_, knot.q, zero_, zero_, holding_, gravity_);
  for (const int i : chain_) {
    const Joint& joint = robot.joint(i);
    if (!std::isfinite(joint.effort)) continue;
    const double rotor = limits_.rotorInertia.size() > 0 ? limits_.rotorInertia[i] : 0;
    for (const double side : {1.0, -1.0}) {
      // Friction is counted where it hinders, and not relied on where it helps.
      const bool hinders = side * knot.dq[i] > 0;
      const double load = side * holding_[i] + (hinders ? joint.friction : 0);
      if (load >= joint.effort) throw tooWeak(joint, load, hinders ? joint.friction : 0);
      // A load that reaches into the feedback margin must still leave some torque to move with.
      double spare =
          std::max((1 - limits_.torqueMargin) * joint.effort - load, kLeastSpareFraction * (joint.effort - load));
      double b = side * (centripetal_[i] + rotor * knot.ddq[i]);
      if (const double drag = hinders ? joint.damping * std::abs(knot.dq[i]) : 0; drag > 0) {
        // √x ≤ (v + x / v) / 2, which is exact at the top speed v.
        const double top = std::min(1 / point.slowness, spare / drag);
        spare -= drag * top / 2;
        b += drag / (2 * top);
      }
      point.rows.push_back({side * (inertial_[i] + rotor * knot.dq[i]) / spare, b / spare});
    }
  }
}

void PathLimits::addToolRows(const Knot& knot, PointLimits& point) const {
  // The tip's velocity and acceleration at ṡ = 1 are those of a body moving with qd = q' and qdd = q''.
  Vec3 velocity = Vec3::Zero();
  Vec3 spin = Vec3::Zero();
  Vec3 acceleration = Vec3::Zero();
  Vec3 spinRate = Vec3::Zero();
  Vec3 tip = arm_.robot.placement(arm_.tip).X_BL.p;
  for (int i = arm_.robot.placement(arm_.tip).body; i > 0; i = arm_.robot.bodies()[i].parent) {
    const Body& body = arm_.robot.bodies()[i];
    const Vec3 qd = body.multiplier * knot.dq[body.coordinate] * Vec3::UnitZ();
    const Vec3 qdd = body.multiplier * knot.ddq[body.coordinate] * Vec3::UnitZ();
    if (body.slides) {
      acceleration += qdd;
      velocity += qd;
    } else {
      acceleration += qdd.cross(tip) + qd.cross(qd.cross(tip) + 2 * velocity);
      velocity += qd.cross(tip);
      spinRate += qdd + qd.cross(spin);
      spin += qd;
    }
    Pose X_PB = body.X_PB;
    applyJoint(body, knot.q, X_PB);
    tip = X_PB * tip;
    for (Vec3* vector : {&velocity, &spin, &acceleration, &spinRate}) *vector = X_PB.R * *vector;
  }
  point.toolRate = velocity.norm();
  point.turnRate = spin.norm();
  point.slowness = std::max(point.slowness, point.toolRate / limits_.toolSpeed) / (1 - limits_.speedMargin);
  addNormRows(velocity, acceleration, limits_.toolAcceleration, point.rows);
  addNormRows(spin, spinRate, limits_.toolAngularAcceleration, point.rows);
}

}  // namespace workcell
