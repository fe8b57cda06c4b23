#include "cli/ik_twist.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/robot_numbers.hpp"
#include "core/text.hpp"
#include "kinematics/manipulability.hpp"

namespace workcell {
namespace {

Warnings warnAboutSpeeds(const Robot& robot, const VecX& qd, bool fallsShort) {
  Warnings warnings;
  if (fallsShort) warnings.emplace_back("the joints cannot give this twist here; these speeds come nearest");
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    if (std::abs(qd[i]) <= joint.velocity) continue;
    warnings.push_back(fmt::format("'{}' at {:.4g} {} is past its speed limit of {:.4g}", joint.name, qd[i],
                                   jointUnit(joint, JointQuantity::Speed), joint.velocity));
  }
  printWarnings(warnings);
  return warnings;
}

}  // namespace

int runTwistIk(const RobotOptions& robotOptions, const TwistOptions& options) {
  using enum Dimension;
  constexpr double kReached = 1e-6;
  if (!options.q || !options.twist) throw InputError("joint speeds need both --q and --twist");
  const Robot robot = robotOptions.load();
  const int tip = robotOptions.tip(robot);
  const VecX q = parseJointValues("--q", options.q, robot, JointQuantity::Position);
  std::vector<Dimension> dimensions{Speed, Speed, Speed, AngularSpeed, AngularSpeed, AngularSpeed};
  if (split(*options.twist, ',').size() == 3) dimensions.resize(3);  // it may then turn as it will
  const auto asked = std::ssize(dimensions);
  Vec6 twist = Vec6::Zero();
  twist.head(asked) = parseVector("--twist", *options.twist, dimensions);
  const double damping = parseVector("--damping", options.damping.value_or("0"), {Number})[0];
  if (damping < 0) throw InputError({"--damping"}, "it cannot be negative");

  BodyPoses poses;
  Jacobian J;
  forwardKinematics(robot, q, poses);
  linkJacobian(robot, poses, tip, J);
  Jacobian task = J;
  task.bottomRows(6 - asked).setZero();
  const VecX qd = jointSpeedsFor(task, twist, damping);
  const Vec6 given = J.lazyProduct(qd);
  const double condition = manipulability(J, static_cast<int>(robot.chain(tip).size())).condition();
  Warnings warnings = warnAboutLimits(robot, q);
  for (const std::string& warning :
       warnAboutSpeeds(robot, qd, damping == 0 && (given - twist).head(asked).norm() > kReached * twist.norm())) {
    warnings.push_back(warning);
  }
  if (robotOptions.json) {
    printJson({{"format", 1},
               {"joints", robot.jointNames()},
               {"tip", robot.links()[tip].name},
               {"qd", vectorJson(qd)},
               {"twist", vectorJson(given)},
               {"condition_number", condition},
               {"warnings", warnings}});
    return kExitPassed;
  }
  fmt::print("Joint speeds for {}, at a condition number of {:.4g}\n", robot.links()[tip].name, condition);
  Table table = {{"joint", "unit", "qd", "limit"}};
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    table.push_back(
        {joint.name, jointUnit(joint, JointQuantity::Speed), decimalText(qd[i]), decimalText(joint.velocity)});
  }
  printTable(table, 2);
  MatX twists(2, 6);
  twists << twist.transpose(), given.transpose();
  twists.row(0).tail(6 - asked).setConstant(kInfinity);
  printMatrix("Twist, m/s and rad/s", {"asked for", "given"}, {"vx", "vy", "vz", "ωx", "ωy", "ωz"}, twists);
  return kExitPassed;
}

}  // namespace workcell
