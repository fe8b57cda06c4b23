#include <fmt/format.h>

#include <charconv>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/ik_twist.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "kinematics/inverse.hpp"
#include "kinematics/partial_ik.hpp"

namespace workcell {
namespace {

struct IkOptions : RobotOptions {
  TwistOptions speeds;
  std::optional<std::string> xyz;
  std::optional<std::string> rpy;
  std::optional<std::string> quat;
  std::optional<std::string> near;
  std::string seed = "0";
  bool allTurns = false;
};

uint64_t parseIkSeed(const std::string& text) {
  uint64_t seed = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw InputError({"--seed"}, fmt::format("expected a whole number from 0 up, not '{}'", text));
  }
  return seed;
}

std::optional<Mat3> givenRotation(const IkOptions& options) {
  if (options.rpy && options.quat) throw InputError({"--quat"}, "give --rpy or --quat, not both");
  if (options.rpy) return rotationFromRpy(parseVector("--rpy", *options.rpy, std::vector(3, Dimension::Angle)));
  if (!options.quat) return std::nullopt;
  const VecX xyzw = parseVector("--quat", *options.quat, std::vector(4, Dimension::Number));
  return locatingErrors({"--quat"}, [&] { return rotationFromQuaternion({xyzw.data(), 4}); });
}

nlohmann::ordered_json ikResultJson(const IkResult& result) {
  return {
      {"q", vectorJson(result.q)}, {"position_error", result.positionError}, {"rotation_error", result.rotationError}};
}

void printIkResults(const Robot& robot, const std::vector<IkResult>& results) {
  Table table = {robot.jointNames(), {}};
  for (int i = 0; i < robot.dof(); ++i) table[1].push_back(jointUnit(robot.joint(i), JointQuantity::Position));
  table[0].insert(table[0].end(), {"position error", "rotation error"});
  table[1].insert(table[1].end(), {"m", "rad"});
  for (const IkResult& result : results) {
    auto& row = table.emplace_back();
    for (const double position : result.q) row.push_back(decimalText(position));
    row.insert(row.end(), {fmt::format("{:.1e}", result.positionError), fmt::format("{:.1e}", result.rotationError)});
  }
  printTable(table, 0);
}

int runIk(const IkOptions& options) {
  if (options.speeds.q || options.speeds.twist || options.speeds.damping) {
    if (options.xyz || options.rpy || options.quat || options.near || options.allTurns)
      throw InputError("give a pose to find joint positions, or --q and --twist to find joint speeds, not both");
    return runTwistIk(options, options.speeds);
  }
  if (!options.xyz) throw InputError("--xyz is required, or --q and --twist to find joint speeds");
  const Robot robot = options.load();
  const int tip = options.tip(robot);
  const std::string& tipName = robot.links()[tip].name;
  Pose goal = translation(parseVector("--xyz", *options.xyz, std::vector(3, Dimension::Length)));
  const std::optional<Mat3> rotation = givenRotation(options);
  goal.R = rotation.value_or(Mat3::Identity());
  VecX near = parseJointValues("--near", options.near, robot, JointQuantity::Position);
  for (int i = 0; i < robot.dof(); ++i)
    near[i] = std::min(std::max(near[i], robot.joint(i).lower), robot.joint(i).upper);
  const uint64_t seed = parseIkSeed(options.seed);

  InverseKinematics ik(robot, tip);
  std::vector<IkResult> solutions;
  for (const VecX& q : ik.solveAll(goal, near, seed, options.allTurns ? Turns::All : Turns::Nearest)) {
    const Vec6 error = poseError(linkPose(robot, q, tip), goal);
    solutions.push_back({q, error.head<3>().norm(), error.tail<3>().norm(), true});
  }
  std::optional<IkResult> closest;
  if (solutions.empty()) {
    solutions = {ik.closest(goal, near, seed)};
    if (!solutions[0].converged && !rotation && robot.chain(tip).size() < 6) {
      solutions =
          PartialIk(robot, tip, {PoseFreedom::Kind::Rotation}).search(goal, near, seed, InverseKinematics::kMostStarts);
    }
    if (const IkResult best = solutions[0]; !best.converged) {
      solutions.clear();
      closest = best;
      fmt::print(stderr, "The pose is out of reach: the nearest that {} can take is {:.4g} m and {:.4g}° away.\n",
                 tipName, best.positionError, best.rotationError / kDegree);
    }
  }

  const std::string method = ik.closedForm() ? "closed-form" : "numeric";
  if (options.json) {
    auto list = nlohmann::ordered_json::array();
    for (const IkResult& solution : solutions) list.push_back(ikResultJson(solution));
    printJson({{"format", 1},
               {"joints", robot.jointNames()},
               {"tip", tipName},
               {"ik", method},
               {"solutions", list},
               {"closest", closest ? ikResultJson(*closest) : nullptr}});
  } else if (closest) {
    fmt::print("No solution. The nearest pose:\n");
    printIkResults(robot, {*closest});
  } else {
    fmt::print("{} {} solution{} for {}\n", solutions.size(), method, solutions.size() == 1 ? "" : "s", tipName);
    printIkResults(robot, solutions);
  }
  return closest ? kExitFailed : kExitPassed;
}

}  // namespace

Command ikCommand() {
  const auto options = std::make_shared<IkOptions>();
  return {
      "ik", "Inverse kinematics: the joint positions that put the tip at a pose, or the speeds for a twist",
      "workcell ik ur20 --xyz=1,0.3,500mm --rpy=180deg,0,0",
      options->with(
          {{"--xyz", &options->xyz, "The tip's position in the root link's frame", "X,Y,Z"},
           {"--rpy", &options->rpy,
            "The tip's roll, pitch and yaw, as in URDF; default zero, or any for an arm with under six joints",
            "R,P,Y"},
           {"--quat", &options->quat, "The rotation as a quaternion, in place of --rpy", "X,Y,Z,W"},
           {"--near", &options->near, "List solutions by their distance from these joint positions; default zero", "Q"},
           {"--all-turns", &options->allTurns, "Also list solutions that differ by whole turns of a joint"},
           {"--seed", &options->seed, "The seed for the restarts of the numeric search", "N"},
           {"--twist", &options->speeds.twist,
            "The tip's velocity and, if it counts, its angular velocity, in the root's axes; in place of a pose",
            "VX,VY,VZ,WX,WY,WZ"},
           {"--q", &options->speeds.q, "The joint positions at which to give --twist", "Q"},
           {"--damping", &options->speeds.damping,
            "Trades the twist's accuracy for lower speeds near a singular pose; default 0", "L"}}),
      [options] { return runIk(*options); }};
}

}  // namespace workcell
