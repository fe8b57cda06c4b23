#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "kinematics/manipulability.hpp"

namespace workcell {
namespace {

struct FkOptions : RobotOptions {
  std::string q;
};

int runFk(const FkOptions& options) {
  const Robot robot = options.load();
  const int tip = options.tip(robot);
  const VecX q = parseJointValues("--q", options.q, robot, JointQuantity::Position);
  const Warnings warnings = warnAboutLimits(robot, q);
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  const Pose X = linkPose(robot, poses, tip);
  const Vec3 rpy = rpyFromRotation(X.R);
  Jacobian J;
  linkJacobian(robot, poses, tip, J);
  const Manipulability ease = manipulability(J, static_cast<int>(robot.chain(tip).size()));
  if (options.json) {
    printJson({{"format", 1},
               {"joints", robot.jointNames()},
               {"tip", robot.links()[tip].name},
               {"position", vectorJson(X.p)},
               {"rotation", matrixJson(X.R)},
               {"rpy", vectorJson(rpy)},
               {"jacobian", matrixJson(J)},
               {"manipulability", ease.volume},
               {"smallest_singular_value", ease.weakest},
               {"condition_number", ease.condition()},
               {"warnings", warnings}});
    return kExitPassed;
  }
  Mat3 pose;
  pose << X.p.transpose(), rpy.transpose(), rpy.transpose() / kDegree;
  fmt::print("{} in the frame of {}\n", robot.links()[tip].name, robot.links()[0].name);
  printMatrix("Pose", {"position, m", "rpy, rad", "rpy, °"}, {"x", "y", "z"}, pose);
  printMatrix("Rotation (its columns are the tip's axes)", {"x", "y", "z"}, {"tip x", "tip y", "tip z"}, X.R);
  printMatrix("Jacobian, for 1 rad/s or 1 m/s of each joint",
              {"vx, m/s", "vy, m/s", "vz, m/s", "ωx, rad/s", "ωy, rad/s", "ωz, rad/s"}, robot.jointNames(), J);
  fmt::print("\nManipulability {}, smallest singular value {}, condition number {:.4g}{}\n", decimalText(ease.volume),
             decimalText(ease.weakest), ease.condition(),
             ease.weakest < 1e-6 && !J.isZero() ? ": a singular pose" : "");
  return kExitPassed;
}

}  // namespace

Command fkCommand() {
  const auto options = std::make_shared<FkOptions>();
  return {"fk", "Forward kinematics: the tip's pose, Jacobian and manipulability",
          "workcell fk ur20 --q=0,-90deg,90deg,0,pi/2,0",
          options->with({{"--q", &options->q, kJointListHelp, "Q", true}}), [options] { return runFk(*options); }};
}

}  // namespace workcell
