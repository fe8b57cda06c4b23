#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/log_dynamics.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "dynamics/coriolis.hpp"
#include "dynamics/forward_dynamics.hpp"
#include "kinematics/jacobian.hpp"

namespace workcell {
namespace {

struct DynamicsOptions : RobotOptions {
  std::optional<std::string> q, qd, qdd, tau, wrench;
  LogDynamicsOptions along;
};

/// tau = M qdd + C qd + g - external
struct EquationOfMotion {
  VecX q, qd, qdd, tau, g, external;
  MatX M, C;
};

EquationOfMotion solveEquationOfMotion(const Robot& robot, const DynamicsOptions& options) {
  using enum Dimension;
  if (options.qdd && options.tau)
    throw InputError("give --qdd to find the torques or --tau to find the accelerations, not both");
  EquationOfMotion terms{.q = parseJointValues("--q", options.q, robot, JointQuantity::Position),
                         .qd = parseJointValues("--qd", options.qd, robot, JointQuantity::Speed),
                         .qdd = parseJointValues("--qdd", options.qdd, robot, JointQuantity::Acceleration),
                         .tau = parseJointValues("--tau", options.tau, robot, JointQuantity::Effort)};
  BodyPoses poses;
  Jacobian J;
  forwardKinematics(robot, terms.q, poses);
  linkJacobian(robot, poses, options.tip(robot), J);
  terms.external = wrenchTorques(J, parseVector("--wrench", options.wrench.value_or("0,0,0,0,0,0"),
                                                {Force, Force, Force, Torque, Torque, Torque}));

  NewtonEulerScratch newtonEuler(robot);
  CompositeBodyScratch composite(robot);
  const VecX zero = VecX::Zero(robot.dof());
  inverseDynamics(robot, newtonEuler, terms.q, zero, zero, terms.g);
  massMatrix(robot, composite, terms.q, terms.M);
  terms.C = coriolisMatrix(robot, terms.q, terms.qd);
  if (options.tau) {
    ArticulatedBodyScratch articulated(robot);
    if (!forwardDynamics(robot, articulated, terms.q, terms.qd, terms.tau + terms.external, terms.qdd)) {
      throw InputError({"--tau"}, "the accelerations are undefined, because a joint moves no inertia");
    }
  } else {
    inverseDynamics(robot, newtonEuler, terms.q, terms.qd, terms.qdd, terms.tau);
    terms.tau -= terms.external;
  }
  return terms;
}

void printEquationOfMotion(const Robot& robot, const EquationOfMotion& terms, bool forward) {
  const std::vector<std::string> names = robot.jointNames();
  fmt::print("tau = M qdd + C qd + g − Jᵀ wrench{}\n",
             robot.description().estimated ? " (estimates: see the warnings about the model)" : "");
  Table table = {{"joint", "unit", "tau", "M qdd", "C qd", "g", "Jᵀ wrench", "limit"}};
  for (int i = 0; i < robot.dof(); ++i) {
    table.push_back({names[i], jointUnit(robot.joint(i), JointQuantity::Effort), decimalText(terms.tau[i]),
                     decimalText(terms.M.row(i).dot(terms.qdd)), decimalText(terms.C.row(i).dot(terms.qd)),
                     decimalText(terms.g[i]), decimalText(terms.external[i]), decimalText(robot.joint(i).effort, 1)});
  }
  printTable(table, 2);
  if (forward) printMatrix("Accelerations, rad/s² (m/s² for a slide)", names, {"qdd"}, terms.qdd);
  printMatrix("M, kg·m² (kg·m or kg where a joint slides)", names, names, terms.M);
  printMatrix("C, the units of M per second", names, names, terms.C);
}

int runDynamics(const DynamicsOptions& options) {
  const LogDynamicsOptions& along = options.along;
  if (along.log && (options.q || options.qd || options.qdd || options.tau || options.wrench))
    throw InputError("--log gives the whole motion, so it takes no --q, --qd, --qdd, --tau or --wrench");
  if (along.log) return runLogDynamics(options, along);
  if (!options.q) throw InputError("--q is required for one state, or --log for a recorded motion");
  if (along.drivetrain || along.out || along.cutoffText || !along.columns.empty())
    throw InputError("--drivetrain, --out, --columns and --cutoff go with --log");
  const Robot robot = options.load();
  const EquationOfMotion terms = solveEquationOfMotion(robot, options);
  Warnings warnings = warnAboutLimits(robot, terms.q);
  if (!options.json) {
    printEquationOfMotion(robot, terms, options.tau.has_value());
    return kExitPassed;
  }
  warnings.insert(warnings.begin(), robot.description().warnings.begin(), robot.description().warnings.end());
  printJson({{"format", 1},
             {"joints", robot.jointNames()},
             {"tau", vectorJson(terms.tau)},
             {"qdd", vectorJson(terms.qdd)},
             {"M", matrixJson(terms.M)},
             {"C", matrixJson(terms.C)},
             {"g", vectorJson(terms.g)},
             {"estimated", robot.description().estimated},
             {"warnings", warnings}});
  return kExitPassed;
}

}  // namespace

Command dynamicsCommand() {
  const auto options = std::make_shared<DynamicsOptions>();
  return {
      "dynamics", "Joint torques with M, C and g for one state, or along a recorded motion",
      "workcell dynamics ur20 --q=0,-1,1,0,1,0 --qd=elbow=90deg/s --wrench=0,0,-200,0,0,0",
      options->with(options->along.after(
          {{"--q", &options->q, kJointListHelp, "Q"},
           {"--qd", &options->qd, "Joint speeds; default zero", "Q"},
           {"--qdd", &options->qdd, "Joint accelerations; default zero", "Q"},
           {"--tau", &options->tau, "Joint torques: find the accelerations that they cause", "Q"},
           {"--wrench", &options->wrench, "The force and torque that act on the tip, in the root's axes",
            "FX,FY,FZ,TX,TY,TZ"},
           {"--log", &options->along.log, "In place of one state, a table with time and joint positions", "CSV"},
           {"--drivetrain", &options->along.drivetrain, "With --log: ideal (the default), typical, or a file", "NAME"},
           {"--out", &options->along.out, "With --log: the table of torques to write", "FILE.csv"}})),
      [options] { return runDynamics(*options); }};
}

}  // namespace workcell
