#include "identification/torque_model.hpp"

#include "identification/inertial_parameters.hpp"
#include "kinematics/chain.hpp"

namespace workcell {
namespace {

/// The weight of a belief that is there only to keep a number physical, and to settle what the data leave open.
constexpr double kWeakBelief = 0.05;

Robot withoutDrivetrain(const Robot& robot, const std::vector<Excitation>& joints) {
  RobotDescription description = robot.description();
  for (const Excitation& excited : joints) {
    Joint& joint = description.links[robot.linkOf(excited.coordinate)].joint;
    joint.friction = joint.damping = joint.rotorInertia = 0;
  }
  return Robot(std::move(description));
}

}  // namespace

std::vector<Excitation> measureExcitation(const Robot& robot, const LogSpans& spans) {
  constexpr size_t kRowsLookedAt = 50'000;
  constexpr double kLeastTurn = 0.02;    // rad
  constexpr double kLeastSlide = 0.004;  // m
  constexpr double kLeastTime = 0.25;    // s in motion
  const size_t stride = 1 + countRows(spans) / kRowsLookedAt;
  std::vector<Excitation> all;
  JointMotion motion;
  for (int j = 0; j < robot.dof(); ++j) {
    Excitation joint{j};
    double rows = 0;
    double moving = 0;
    for (const LogSpan& span : spans) {
      const JointLog& log = span.log();
      double low = kInfinity;
      double high = -kInfinity;
      for (size_t row = span.begin; row < span.end && !log.tau[j].empty(); row += stride, ++rows) {
        span.motion->evaluate(span.piece, log.time[row], motion);
        low = std::min(low, motion.q[j]);
        high = std::max(high, motion.q[j]);
        joint.peakSpeed = std::max(joint.peakSpeed, std::abs(motion.qd[j]));
        joint.rmsAcceleration += square(motion.qdd[j]);
        joint.rmsTorque += square(log.tau[j][row]);
        if (std::abs(motion.qd[j]) > motion.creep[j]) moving += log.period * static_cast<double>(stride);
      }
      joint.range = std::max(joint.range, high - low);
    }
    if (rows == 0) continue;
    joint.rmsAcceleration = std::sqrt(joint.rmsAcceleration / rows);
    joint.rmsTorque = std::sqrt(joint.rmsTorque / rows);
    joint.isExcited = joint.range >= (robot.joint(j).slides() ? kLeastSlide : kLeastTurn) && moving >= kLeastTime &&
                      joint.rmsTorque > 0;
    all.push_back(joint);
  }
  return all;
}

TorqueModel::TorqueModel(const Robot& robot, int tip, std::vector<Excitation> joints)
    : known_(withoutDrivetrain(robot, joints)), tip_(tip), joints_(std::move(joints)), scratch_(robot) {
  for (const Excitation& joint : joints_) addShaft(Term::Kind::Joint, {joint.coordinate}, joint);
  // Gears couple neighbours one to one, as in a wrist or a parallelogram. Smaller ratios add too little to find.
  for (size_t i = 1; i < joints_.size(); ++i) {
    const int own = joints_[i].coordinate;
    const int other = joints_[i - 1].coordinate;
    const bool neighbours = robot.bodies()[robot.bodyOf(own)].parent == robot.bodyOf(other);
    if (!neighbours || robot.joint(own).slides() || robot.joint(other).slides()) continue;
    for (const double ratio : {1.0, -1.0}) addShaft(Term::Kind::Coupling, {own, other, ratio}, joints_[i]);
  }
  addPayload();
  addLinks();
  Term offsets{Term::Kind::Offsets};
  for (const Excitation& joint : joints_)
    offsets.blocks.push_back({ParameterBlock::Kind::Free, VecX::Constant(1, joint.rmsTorque), 1});
  add(offsets);
}

void TorqueModel::add(Term term, const VecX& stated) {
  term.first = size();
  for (const ParameterBlock& block : term.blocks) term.size += static_cast<int>(block.prior.size());
  if (term.size == 0) return;
  stated_.conservativeResize(term.first + term.size);
  stated_.tail(term.size) = stated.size() > 0 ? stated : VecX::Zero(term.size);
  terms_.push_back(std::move(term));
}

/// The priors are a modest share of the joint's torque, at a brisk pace if the log has none.
void TorqueModel::addShaft(Term::Kind kind, const Shaft& shaft, const Excitation& joint) {
  constexpr double kShare = 0.3;
  constexpr double kBriskSpeed = 1;
  constexpr double kBriskAcceleration = 5;
  Term term{kind, shaft};
  for (const double scale :
       {1.0, std::max(joint.peakSpeed, kBriskSpeed), std::max(joint.rmsAcceleration, kBriskAcceleration)})
    term.blocks.push_back(
        {ParameterBlock::Kind::Positive, VecX::Constant(1, kShare * joint.rmsTorque / scale), kWeakBelief});
  add(term);
}

void TorqueModel::addPayload() {
  constexpr double kMassShare = 0.03;  // of the robot's
  constexpr double kSizeShare = 0.05;  // of its length
  const Placement& tip = known_.placement(tip_);
  if (tip.body == 0) return;
  const double mass = kMassShare * known_.mass();
  const Inertia likely{mass, tip.X_BL.p, 2 * mass * square(kSizeShare * Chain(known_, tip_).size()) * Mat3::Identity()};
  add({.kind = Term::Kind::Payload,
       .bodies = {tip.body},
       .blocks = {{ParameterBlock::Kind::RigidBody, parametersOf(likely), kWeakBelief}}});
}

void TorqueModel::addLinks() {
  constexpr double kThickness = 0.005;  // m, so that a plate or a point is a solid too
  Term term{Term::Kind::Links};
  VecX stated;
  for (int body = 1; body < known_.bodyCount(); ++body) {
    bool estimated = false;
    for (int link = 0; link < std::ssize(known_.links()); ++link)
      estimated = estimated || (known_.placement(link).body == body && known_.links()[link].massIsEstimated);
    const Inertia& inertia = known_.bodies()[body].inertia;
    const auto loads = [&](const Excitation& joint) { return known_.carries(known_.bodyOf(joint.coordinate), body); };
    if (!estimated || inertia.mass <= 0 || std::ranges::none_of(joints_, loads)) continue;
    InertialParameters prior = parametersOf(inertia);
    stated.conservativeResize(stated.size() + kInertialParameters);
    stated.tail<kInertialParameters>() = prior;
    prior.segment<3>(4).array() += inertia.mass * square(kThickness) + 1e-3 * inertia.tensor.trace();
    term.bodies.push_back(body);
    term.blocks.push_back({ParameterBlock::Kind::RigidBody, prior, 1});
  }
  add(term, stated);
}

void TorqueModel::evaluate(const JointMotion& motion, MatX& Y) {
  Y.setZero(known_.dof(), size() + 1);
  driveTorques(known_, scratch_, motion, tau_);
  Y.col(size()) = tau_;
  for (const Term& term : terms_) {
    int column = term.first;
    for (const int body : term.bodies) {
      addInertialRegressor(known_, scratch_, body, Y.middleCols(column, kInertialParameters));
      column += kInertialParameters;
    }
    if (term.kind == Term::Kind::Offsets) {
      for (const Excitation& joint : joints_) Y(joint.coordinate, column++) = 1;
    } else if (term.bodies.empty()) {
      const Shaft& shaft = term.shaft;
      const double speed = shaft.along(motion.qd);
      shaft.load(std::clamp(speed / creepSpeedOf(shaft, motion), -1.0, 1.0), Y.col(column));
      shaft.load(speed, Y.col(column + 1));
      shaft.load(shaft.along(motion.qdd), Y.col(column + 2));
    }
  }
}

DrivenRobot TorqueModel::fitted(const std::vector<bool>& chosen, const VecX& theta) const {
  RobotDescription description = known_.description();
  std::optional<DrivenRobot::Load> payload;
  VecX offsets = VecX::Zero(known_.dof());
  for (size_t i = 0; i < terms_.size(); ++i) {
    if (!chosen[i]) continue;
    const Term& term = terms_[i];
    const double* values = theta.data() + term.first;
    const auto bodyAt = [&](size_t k) { return inertiaOf(InertialParameters(values + k * kInertialParameters)); };
    Joint& joint = description.links[known_.linkOf(term.shaft.coordinate)].joint;
    switch (term.kind) {
      case Term::Kind::Joint:
        std::tie(joint.friction, joint.damping, joint.rotorInertia) = std::tuple(values[0], values[1], values[2]);
        break;
      case Term::Kind::Coupling:
        joint.coupling = {known_.joint(term.shaft.other).name, term.shaft.ratio, values[0], values[1], values[2]};
        break;
      case Term::Kind::Payload:
        payload = {tip_, known_.placement(tip_).X_BL.inverse() * bodyAt(0)};
        break;
      case Term::Kind::Links:
        // Links that are fixed together cannot be told apart, so the first gets the mass of all.
        for (int link = 0; link < std::ssize(description.links); ++link) {
          const auto [body, X_BL] = known_.placement(link);
          const auto k = static_cast<size_t>(std::ranges::find(term.bodies, body) - term.bodies.begin());
          if (k == term.bodies.size()) continue;
          description.links[link].inertia = known_.bodies()[body].link == link ? X_BL.inverse() * bodyAt(k) : Inertia{};
        }
        break;
      case Term::Kind::Offsets:
        for (size_t k = 0; k < joints_.size(); ++k) offsets[joints_[k].coordinate] = values[k];
    }
  }
  DrivenRobot driven(std::move(description));
  driven.payload = payload;
  driven.torqueOffsets = offsets;
  return driven;
}

}  // namespace workcell
