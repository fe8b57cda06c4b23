#include "cli/log_dynamics.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/robot_numbers.hpp"
#include "core/output_file.hpp"
#include "dynamics/logged_motion.hpp"
#include "formats/drivetrain_file.hpp"
#include "model/typical_drivetrain.hpp"
#include "record/sizing.hpp"

namespace workcell {
namespace {

DrivenRobot withDrivetrain(const Robot& robot, int tip, const std::string& drivetrain) {
  if (drivetrain == kIdealDrivetrain) return DrivenRobot(robot.description());
  if (drivetrain == kTypicalDrivetrain) return DrivenRobot(withTypicalDrivetrain(robot, robot.chain(tip)));
  const Path file = findDrivetrain(drivetrain);
  return parseDrivetrain(readText(file), file, robot);
}

struct TorquesAlong {
  std::vector<int> joints;  ///< those in the log
  VecX peaks, rms;
};

/// Writes a row for each of the log's, if there is a file.
TorquesAlong torquesAlong(const DrivenRobot& driven, const LoggedMotion& logged, OutputFile* file) {
  const JointLog& log = logged.log();
  const Robot robot = driven.loaded();
  TorquesAlong result{{}, VecX::Zero(robot.dof()), VecX::Zero(robot.dof())};
  std::string row = "time";
  for (int j = 0; j < robot.dof(); ++j) {
    if (log.q[j].empty()) continue;
    result.joints.push_back(j);
    row += fmt::format(",tau{}", j + 1);
  }
  if (file != nullptr) file->write(row += '\n');
  NewtonEulerScratch scratch(robot);
  JointMotion motion;
  VecX tau;
  for (size_t piece = 0; piece < log.pieces.size(); ++piece) {
    for (size_t i = log.pieces[piece].begin; i < log.pieces[piece].end; ++i) {
      logged.evaluate(piece, log.time[i], motion);
      driveTorques(robot, scratch, motion, tau);
      tau += driven.torqueOffsets;
      result.peaks = result.peaks.cwiseMax(tau.cwiseAbs());
      result.rms += tau.cwiseAbs2();
      if (file == nullptr) continue;
      row = fmt::format("{:.15g}", log.time[i]);
      for (const int j : result.joints) fmt::format_to(std::back_inserter(row), ",{:.7g}", tau[j] + 0.0);
      file->write(row += '\n');
    }
  }
  result.rms = (result.rms / static_cast<double>(log.time.size())).cwiseSqrt();
  return result;
}

void printTorquesAlong(const Robot& robot, const LoggedMotion& logged, const TorquesAlong& torques) {
  fmt::print("Torques along {} rows, filtered at {:.3g} Hz\n", logged.log().time.size(), logged.cutoff());
  Table table = {{"joint", "unit", "peak", "RMS", "limit"}};
  for (const int j : torques.joints) {
    const Joint& joint = robot.joint(j);
    table.push_back({joint.name, effortUnit(joint.slides()), decimalText(torques.peaks[j], 2),
                     decimalText(torques.rms[j], 2), decimalText(joint.effort, 1)});
  }
  printTable(table, 2);
  const RobotDescription& description = robot.description();
  if (!description.estimates.empty()) fmt::print("  estimated: {}\n", description.estimates);
  if (description.drivetrain.empty()) fmt::print("  {}\n", kLinkSideNote);
}

}  // namespace

int runLogDynamics(const RobotOptions& robotOptions, const LogDynamicsOptions& options) {
  const Robot robot = robotOptions.load();
  const int tip = robotOptions.tip(robot);
  const std::string drivetrain = options.drivetrain.value_or(kIdealDrivetrain);
  const DrivenRobot driven = locatingErrors({"--drivetrain"}, [&] { return withDrivetrain(robot, tip, drivetrain); });
  if (options.out) refuseToOverwrite(*options.out, {*options.log, robotOptions.robot, drivetrain});
  Warnings warnings;
  const JointLog log = options.read(*options.log, robot, tip, /*torques=*/false, warnings);
  printWarnings(warnings);
  const LoggedMotion logged(log, robot.home(), options.cutoff());

  TorquesAlong torques;
  if (options.out) {
    const FileDraft draft(*options.out);
    OutputFile file(draft.path());
    torques = torquesAlong(driven, logged, &file);
    file.close();
    draft.commit();
  } else {
    torques = torquesAlong(driven, logged, nullptr);
  }
  if (!robotOptions.json) {
    printTorquesAlong(driven.robot, logged, torques);
    if (options.out) fmt::print("Wrote {}\n", *options.out);
    return kExitPassed;
  }
  nlohmann::ordered_json joints = nlohmann::ordered_json::array();
  for (const int j : torques.joints)
    joints.push_back(
        {{"name", robot.joint(j).name}, {"peak_torque", torques.peaks[j]}, {"rms_torque", torques.rms[j]}});
  warnings.insert(warnings.begin(), robot.description().warnings.begin(), robot.description().warnings.end());
  printJson({{"format", 1},
             {"rows", log.time.size()},
             {"cutoff", logged.cutoff()},
             {"drivetrain", drivetrain},
             {"joints", joints},
             {"estimated", driven.robot.description().estimated},
             {"warnings", warnings}});
  return kExitPassed;
}

}  // namespace workcell
