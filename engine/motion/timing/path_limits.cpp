#include "motion/timing/path_limits.hpp"

#include <fmt/format.h>

#include "core/units.hpp"
#include "dynamics/drivetrain_dynamics.hpp"
#include "motion/motion_error.hpp"
#include "motion/timing/spare_torque.hpp"

namespace workcell {
namespace {

constexpr double kFallbackTurnSpeed = kPi;
constexpr double kFallbackSlideSpeed = 1;
/// Times to reach full speed: for a joint whose effort is unknown, and at the very least, for one that moves no mass.
constexpr double kFallbackRiseTime = 0.3;
constexpr double kShortestRiseTime = 0.005;

constexpr int kPolygonEdges = 16;

/// |rate u + bend x| ≤ limit, as the half of a polygon inside that circle on which x is positive.
void addNormRows(const Vec3& rate, const Vec3& bend, double limit, LimitKind kind, LimitRows& rows) {
  static const auto normals = [] {
    std::array<Vec2, kPolygonEdges> result;
    for (int i = 0; i < kPolygonEdges; ++i) {
      const double angle = kPi * (i + 0.5) / kPolygonEdges;
      result[i] = Vec2(std::cos(angle), std::sin(angle)) / std::cos(kPi / (2 * kPolygonEdges));
    }
    return result;
  }();
  const double along = rate.normalized().dot(bend);
  const double across = std::sqrt(std::max(0.0, bend.squaredNorm() - square(along)));
  const Vec3 scaled = Vec3(rate.norm(), along, across) / limit;
  for (const Vec2& n : normals) rows.add(n.x() * scaled[0], n.x() * scaled[1] + n.y() * scaled[2], {kind});
}

/// Timing slows a move by its share and by a margin. What the move states is to be met exactly, so it is raised by so
/// much beforehand.
double slowdownOf(const Move& move) { return kAimedSlowdown / move.share.value_or(1); }

void capSpeed(double slowness, ActiveLimit limit, PointLimits& point) {
  if (slowness <= point.slowness) return;
  point.slowness = slowness;
  point.speedLimit = limit;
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

PathLimits::PathLimits(const PlacedArm& arm, const MotionLimits& limits, std::span<const Move> moves)
    : arm_(arm),
      limits_(limits),
      speeds_(arm.robot.dof()),
      accelerations_(arm.robot.dof()),
      decelerations_(arm.robot.dof()),
      limitsTool_(std::isfinite(limits.toolAcceleration) ||
                  std::ranges::any_of(moves, [](const Move& move) { return move.acceleration.has_value(); })),
      chain_(arm.robot.chain(arm.tip)),
      gravity_{.acceleration = kGravity * arm.X_WR.R.row(2).transpose()},
      scratch_(arm.robot),
      zero_(VecX::Zero(arm.robot.dof())) {
  const auto known = [](double limit, double otherwise) { return std::isfinite(limit) ? limit : otherwise; };
  for (int i = 0; i < arm.robot.dof(); ++i) {
    const Joint& joint = arm.robot.joint(i);
    speeds_[i] = known(joint.velocity, joint.slides() ? kFallbackSlideSpeed : kFallbackTurnSpeed);
    accelerations_[i] =
        known(joint.acceleration, speeds_[i] / (std::isfinite(joint.effort) ? kShortestRiseTime : kFallbackRiseTime));
    decelerations_[i] = known(joint.deceleration, accelerations_[i]);
  }
}

bool PathLimits::dependsOnSpeed() const {
  const Robot& robot = arm_.robot;
  return !robot.coupledShafts().empty() || std::ranges::any_of(chain_, [&](int i) {
    return robot.shafts()[i].damping > 0 || !robot.joint(i).motor.torqueCurve.empty();
  });
}

PointLimits PathLimits::at(const Knot& knot, const Move& move, double expectedSpeed) {
  PointLimits point{.s = knot.s};
  point.rows.reserve(4 * knot.q.size() + 2L * kPolygonEdges);
  addJointRows(knot, move, point);
  addToolRows(knot, move, point);
  addTorqueRows(knot, expectedSpeed * slowdownOf(move), point);
  return point;
}

/// A limit that is only our fallback gives way to one that the move states.
void PathLimits::addJointRows(const Knot& knot, const Move& move, PointLimits& point) const {
  for (int i = 0; i < knot.q.size(); ++i) {
    const Joint& joint = arm_.robot.joint(i);
    const double rate = std::abs(knot.dq[i]);
    const double speed = move.jointSpeed.size() > 0 ? move.jointSpeed[i] * slowdownOf(move) : kInfinity;
    if (std::isinf(speed) || std::isfinite(joint.velocity))
      capSpeed(rate / speeds_[i] / (1 - limits_.speedMargin), {LimitKind::JointSpeed, i}, point);
    capSpeed(rate / speed, {LimitKind::GivenSpeed}, point);

    const double stated =
        move.jointAcceleration.size() > 0 ? move.jointAcceleration[i] * square(slowdownOf(move)) : kInfinity;
    for (const double side : {1.0, -1.0}) {
      const bool slows = side * knot.dq[i] < 0;
      const double own = slows ? decelerations_[i] : accelerations_[i];
      const bool isStated = std::isfinite(stated) && stated < (slows ? joint.deceleration : joint.acceleration);
      const double limit = side * (isStated ? stated : own);
      point.rows.add(
          knot.dq[i] / limit, knot.ddq[i] / limit,
          isStated ? ActiveLimit{LimitKind::GivenAcceleration} : ActiveLimit{LimitKind::JointAcceleration, i});
    }
  }
}

/// Putting q̇ and q̈ along the path into τ = M q̈ + C(q, q̇) q̇ + g + friction + damping q̇ gives
///   τ = M q' u + (M q'' + C(q, q') q') x + g + friction + damping q' √x
/// Three calls of inverse dynamics give the first three terms. On each side of |τ| ≤ effort, what the last three leave
/// is a SpareTorque, and each line under that gives one row.
void PathLimits::addTorqueRows(const Knot& knot, double expectedSpeed, PointLimits& point) {
  const Robot& robot = arm_.robot;
  const RootMotion weightless{.acceleration = Vec3::Zero()};
  inverseDynamics(robot, scratch_, knot.q, zero_, knot.dq, inertial_, weightless);
  inverseDynamics(robot, scratch_, knot.q, knot.dq, knot.ddq, centripetal_, weightless);
  inverseDynamics(robot, scratch_, knot.q, zero_, zero_, holding_, gravity_);
  addRotorTorque(robot, knot.dq, inertial_);
  addRotorTorque(robot, knot.ddq, centripetal_);
  friction_ = drag_ = zero_;
  for (const Shaft& shaft : robot.shafts()) {
    const double rate = shaft.along(knot.dq);
    if (rate != 0) shaft.load(std::copysign(shaft.friction, rate), friction_);
    shaft.load(shaft.damping * rate, drag_);
  }
  for (const int i : chain_) {
    const Joint& joint = robot.joint(i);
    if (!std::isfinite(joint.effort)) continue;
    for (const double side : {1.0, -1.0}) {
      // Friction is counted where it hinders, and not relied on where it helps.
      const double friction = std::max(side * friction_[i], 0.0);
      const double load = side * holding_[i] + friction;
      if (load >= joint.effortAt(0)) throw tooWeak(joint, load, friction);
      const SpareTorque spare(joint, load, std::max(side * drag_[i], 0.0), std::abs(knot.dq[i]), limits_.torqueMargin);
      const std::array lines = spare.linesUnder(expectedSpeed, 1 / point.slowness);
      for (const auto& [atRest, fall] : std::span(lines).first(joint.motor.torqueCurve.empty() ? 1 : 2)) {
        point.rows.add(side * inertial_[i] / atRest, (side * centripetal_[i] + fall) / atRest,
                       {LimitKind::JointTorque, i});
      }
    }
  }
}

[[gnu::flatten]] void PathLimits::addToolRows(const Knot& knot, const Move& move, PointLimits& point) const {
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
  const double slowdown = slowdownOf(move);
  capSpeed(point.toolRate / limits_.toolSpeed / (1 - limits_.speedMargin), {LimitKind::ToolSpeed}, point);
  capSpeed(point.toolRate / (move.speed.value_or(kInfinity) * slowdown), {LimitKind::GivenSpeed}, point);
  capSpeed(point.toolRate / (move.approachSpeed * slowdown), {LimitKind::ApproachSpeed}, point);

  const auto holds = [&](LimitKind source) {
    return source == LimitKind::ToolAcceleration || !move.statesAcceleration();
  };
  const double stated = move.acceleration.value_or(kInfinity) * square(slowdown);
  const double linear = holds(limits_.linearSource) ? limits_.toolAcceleration : kInfinity;
  if (limitsTool_) {
    addNormRows(velocity, acceleration, std::min(stated, linear),
                stated < linear ? LimitKind::GivenAcceleration : limits_.linearSource, point.rows);
  }
  if (std::isinf(limits_.toolAngularAcceleration)) return;
  // A move that states only the tip's acceleration may well turn the tool in place, so that default grows with it.
  const double factor = holds(limits_.angularSource) ? 1 : std::max(stated / limits_.toolAcceleration, 1.0);
  addNormRows(spin, spinRate, factor * limits_.toolAngularAcceleration, limits_.angularSource, point.rows);
}

}  // namespace workcell
