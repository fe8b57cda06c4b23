#include <fmt/format.h>

#include "api/boundary.hpp"
#include "api/robot_model.hpp"
#include "core/data_folder.hpp"
#include "dynamics/coriolis.hpp"
#include "dynamics/forward_dynamics.hpp"
#include "formats/robot_file.hpp"
#include "kinematics/flange.hpp"
#include "kinematics/inverse.hpp"

namespace workcell::v1 {
namespace {

/// What one thread computes in, so that calls do not allocate and threads can share a robot.
struct Scratch {
  explicit Scratch(const workcell::Robot& robot) : dynamics(robot) { inputs.fill(dynamics.zero); }

  static Scratch& of(const workcell::Robot& robot) {
    thread_local std::optional<Scratch> kept;
    const bool fits = kept && std::ssize(kept->dynamics.bodies) == robot.bodyCount() && kept->q().size() == robot.dof();
    return fits ? *kept : kept.emplace(robot);
  }

  const VecX& q() const { return inputs[0]; }
  const VecX& qd() const { return inputs[1]; }

  std::array<VecX, 3> inputs;
  ArticulatedBodyScratch dynamics;
  BodyPoses poses;
  Jacobian J;
  VecX vector;
  MatX matrix;
};

struct StateArgument {
  const char* name;
  const Robot::States& states;
};

/// Calls `compute` with each row of the arguments in the scratch's inputs, and with the place for its `rows` ×
/// `columns`.
template <class Compute>
void forEachState(const RobotModel& model, std::initializer_list<StateArgument> arguments, Robot::Results& results,
                  Eigen::Index rows, Eigen::Index columns, Compute compute) {
  const Eigen::Index count = arguments.begin()->states.rows();
  for (const auto& [name, states] : arguments) {
    if (states.rows() != count)
      throw InputError(fmt::format("'q' has {} rows, and '{}' has {}", count, name, states.rows()));
  }
  if (results.rows() != count || results.cols() != rows * columns) {
    throw InputError(fmt::format("the results take {} rows of {}, and there is room for {} rows of {}", count,
                                 rows * columns, results.rows(), results.cols()));
  }
  Scratch& scratch = Scratch::of(model.robot);
  for (Eigen::Index i = 0; i < count; ++i) {
    VecX* input = scratch.inputs.data();
    for (const auto& [name, states] : arguments) {
      const std::span state(states.data() + i * states.outerStride(), states.cols());
      bool valid = std::ssize(state) == input->size();
      for (size_t j = 0; valid && j < state.size(); ++j) valid = std::isfinite(input->data()[j] = state[j]);
      if (!valid) checkJointValues(name, state, model.joints);
      ++input;
    }
    compute(scratch, Eigen::Map<Matrix>(results.data() + i * results.outerStride(), rows, columns));
  }
}

Eigen::Map<const Matrix> asRow(const JointVector& values) { return {values.data(), 1, values.size()}; }

/// The result for one state, from the function for many.
template <class Value, class Fill>
Value singleResult(Eigen::Index rows, Eigen::Index columns, Fill fill) {
  Value value(rows, columns);
  fill(Eigen::Map<Matrix>(value.data(), 1, value.size()));
  return value;
}

Vector jointLimits(const workcell::Robot& robot, double Joint::*limit) {
  return Vector::NullaryExpr(robot.dof(), [&](Eigen::Index i) { return robot.joint(static_cast<int>(i)).*limit; });
}

/// Rounding in a pose that was typed is taken out.
Pose rigidPose(const Transform& X) {
  constexpr double kRounding = 2e-3;
  const Mat3 R = X.linear();
  if (!X.matrix().allFinite()) throw InputError("the pose holds a number that is not finite");
  if (!(R.transpose() * R).isIdentity(kRounding) || R.determinant() < 0 ||
      X.matrix().row(3) != Eigen::RowVector4d::UnitW())
    throw InputError("a pose holds a rotation in its top left, and has the last row 0, 0, 0, 1");
  return {Eigen::Quaterniond(R).normalized().toRotationMatrix(), X.translation()};
}

std::shared_ptr<const RobotModel> loadModel(const std::string& nameOrPath, const RobotOptions& options) {
  const Path file = findBuiltinOrFile(Builtin::Robot, nameOrPath);
  workcell::Robot robot(
      loadRobot(file, {.packagePaths = options.packagePath, .args = options.args, .visuals = Visuals::Skip}));
  const int tip = options.tip.empty() ? reportedTip(robot) : robot.link(options.tip);
  const auto model = std::make_shared<RobotModel>(std::move(robot), tip);
  model->source.emplace(absolute(file), options);
  return model;
}

}  // namespace

Robot::Robot(const std::string& nameOrPath, const RobotOptions& options)
    : model_(translatingErrors([&] { return loadModel(nameOrPath, options); })) {}

const std::string& Robot::name() const { return model_->robot.description().name; }
const std::vector<std::string>& Robot::joints() const { return model_->joints; }
const std::vector<std::string>& Robot::links() const { return model_->links; }
const std::string& Robot::tip() const { return model_->links[model_->tip]; }
const std::vector<std::string>& Robot::warnings() const { return model_->robot.description().warnings; }

Vector Robot::home() const { return model_->robot.home(); }
Vector Robot::lowerLimits() const { return jointLimits(model_->robot, &Joint::lower); }
Vector Robot::upperLimits() const { return jointLimits(model_->robot, &Joint::upper); }
Vector Robot::speedLimits() const { return jointLimits(model_->robot, &Joint::velocity); }
Vector Robot::torqueLimits() const { return jointLimits(model_->robot, &Joint::effort); }

void Robot::fk(const States& q, Results results, const std::string& link) const {
  const int target = model_->link(link);
  forEachState(*model_, {{"q", q}}, results, 4, 4, [&](Scratch& scratch, Eigen::Map<Matrix> result) {
    forwardKinematics(model_->robot, scratch.q(), scratch.poses);
    const Pose X = linkPose(model_->robot, scratch.poses, target);
    double* next = result.data();
    for (int i = 0; i < 3; ++i) next = std::ranges::copy(std::array{X.R(i, 0), X.R(i, 1), X.R(i, 2), X.p[i]}, next).out;
    std::ranges::copy(std::array{0.0, 0.0, 0.0, 1.0}, next);
  });
}

void Robot::jacobian(const States& q, Results results, const std::string& link) const {
  const workcell::Robot& robot = model_->robot;
  const int target = model_->link(link);
  forEachState(*model_, {{"q", q}}, results, 6, robot.dof(), [&](Scratch& scratch, Eigen::Map<Matrix> result) {
    forwardKinematics(robot, scratch.q(), scratch.poses);
    linkJacobian(robot, scratch.poses, target, scratch.J);
    result = scratch.J;
  });
}

void Robot::massMatrix(const States& q, Results results) const {
  const workcell::Robot& robot = model_->robot;
  forEachState(*model_, {{"q", q}}, results, robot.dof(), robot.dof(),
               [&](Scratch& scratch, Eigen::Map<Matrix> result) {
                 workcell::massMatrix(robot, scratch.dynamics.composite, scratch.q(), scratch.matrix);
                 result = scratch.matrix;
               });
}

void Robot::coriolis(const States& q, const States& qd, Results results) const {
  const workcell::Robot& robot = model_->robot;
  forEachState(
      *model_, {{"q", q}, {"qd", qd}}, results, robot.dof(), robot.dof(),
      [&](Scratch& scratch, Eigen::Map<Matrix> result) { result = coriolisMatrix(robot, scratch.q(), scratch.qd()); });
}

void Robot::gravity(const States& q, Results results) const {
  const workcell::Robot& robot = model_->robot;
  forEachState(*model_, {{"q", q}}, results, 1, robot.dof(), [&](Scratch& scratch, Eigen::Map<Matrix> result) {
    const VecX& rest = scratch.dynamics.zero;
    workcell::inverseDynamics(robot, scratch.dynamics.newtonEuler, scratch.q(), rest, rest, scratch.vector,
                              model_->root);
    std::ranges::copy(scratch.vector, result.data());
  });
}

void Robot::inverseDynamics(const States& q, const States& qd, const States& qdd, Results results) const {
  const workcell::Robot& robot = model_->robot;
  const auto compute = [&](Scratch& scratch, Eigen::Map<Matrix> result) {
    workcell::inverseDynamics(robot, scratch.dynamics.newtonEuler, scratch.q(), scratch.qd(), scratch.inputs[2],
                              scratch.vector, model_->root);
    std::ranges::copy(scratch.vector, result.data());
  };
  forEachState(*model_, {{"q", q}, {"qd", qd}, {"qdd", qdd}}, results, 1, robot.dof(), compute);
}

void Robot::forwardDynamics(const States& q, const States& qd, const States& tau, Results results) const {
  const workcell::Robot& robot = model_->robot;
  const auto compute = [&](Scratch& scratch, Eigen::Map<Matrix> result) {
    if (!workcell::forwardDynamics(robot, scratch.dynamics, scratch.q(), scratch.qd(), scratch.inputs[2],
                                   scratch.vector, model_->root))
      throw InputError(fmt::format("a joint of '{}' moves no inertia, so its acceleration has no value", name()));
    std::ranges::copy(scratch.vector, result.data());
  };
  forEachState(*model_, {{"q", q}, {"qd", qd}, {"tau", tau}}, results, 1, robot.dof(), compute);
}

Transform Robot::fk(const JointVector& q, const std::string& link) const {
  return Transform(singleResult<Matrix>(4, 4, [&](Results row) { fk(asRow(q), row, link); }).topLeftCorner<4, 4>());
}

Matrix Robot::jacobian(const JointVector& q, const std::string& link) const {
  return singleResult<Matrix>(6, model_->robot.dof(), [&](Results row) { jacobian(asRow(q), row, link); });
}

Matrix Robot::massMatrix(const JointVector& q) const {
  return singleResult<Matrix>(model_->robot.dof(), model_->robot.dof(),
                              [&](Results row) { massMatrix(asRow(q), row); });
}

Matrix Robot::coriolis(const JointVector& q, const JointVector& qd) const {
  return singleResult<Matrix>(model_->robot.dof(), model_->robot.dof(),
                              [&](Results row) { coriolis(asRow(q), asRow(qd), row); });
}

Vector Robot::gravity(const JointVector& q) const {
  return singleResult<Vector>(model_->robot.dof(), 1, [&](Results row) { gravity(asRow(q), row); });
}

Vector Robot::inverseDynamics(const JointVector& q, const JointVector& qd, const JointVector& qdd) const {
  return singleResult<Vector>(model_->robot.dof(), 1,
                              [&](Results row) { inverseDynamics(asRow(q), asRow(qd), asRow(qdd), row); });
}

Vector Robot::forwardDynamics(const JointVector& q, const JointVector& qd, const JointVector& tau) const {
  return singleResult<Vector>(model_->robot.dof(), 1,
                              [&](Results row) { forwardDynamics(asRow(q), asRow(qd), asRow(tau), row); });
}

Matrix Robot::ik(const Transform& pose, const JointVector& near) const {
  checkJointValues("near", {near.data(), static_cast<size_t>(near.size())}, joints());
  const VecX start = near.cwiseMax(lowerLimits()).cwiseMin(upperLimits());
  const std::vector<VecX> found = InverseKinematics(model_->robot, model_->tip).solveAll(rigidPose(pose), start);
  Matrix solutions(std::ssize(found), near.size());
  for (Eigen::Index i = 0; i < solutions.rows(); ++i) solutions.row(i) = found[i];
  return solutions;
}

}  // namespace workcell::v1
