#include <fmt/format.h>

#include "formats/log/joint_log_file.hpp"
#include "formats/loose_path.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

/// Drops the pieces, and the rows of pieces, that lie outside the step's times.
void cutToTimes(JointLog& log, const PlayStep& play) {
  const double first = log.time.front();
  constexpr double kRounding = 1e-6;
  for (JointLog::Piece& piece : log.pieces) {
    while (piece.size() > 0 && log.time[piece.begin] - first < play.from.value_or(-kInfinity) - kRounding)
      ++piece.begin;
    while (piece.size() > 0 && log.time[piece.end - 1] - first > play.to.value_or(kInfinity) + kRounding) --piece.end;
  }
  std::erase_if(log.pieces, [](const JointLog::Piece& piece) { return piece.size() == 0; });
  if (!log.pieces.empty()) return;
  throw InputError(
      fmt::format("'from' and 'to' leave nothing of the log, which lasts {:g} s", log.time.back() - first));
}

void requirePlayable(const JointLog& log, const RobotSpec& robot) {
  constexpr double kStill = 1e-3;  // rad or m
  for (const int j : robot.armJoints) {
    const Joint& joint = robot.robot->joint(j);
    const std::vector<double>& q = log.q[j];
    for (size_t i = 0; i < log.pieces.size() && !q.empty(); ++i) {
      const JointLog::Piece& piece = log.pieces[i];
      if (i > 0 && std::abs(q[piece.begin] - q[log.pieces[i - 1].end - 1]) > kStill) {
        throw InputError({log.file, piece.line},
                         fmt::format("the log breaks off before this row, at {:g} s, and does not say how joint '{}' "
                                     "got here; play the parts on their own, with 'from' and 'to'",
                                     log.time[piece.begin] - log.time.front(), joint.name));
      }
      for (size_t row = piece.begin; row < piece.end; ++row) {
        if (q[row] >= joint.lower - kStill && q[row] <= joint.upper + kStill) continue;
        throw InputError(fmt::format("at {:g} s the log has joint '{}' at {:.5g}, outside its range {:.5g} to {:.5g}",
                                     log.time[row] - log.time.front(), joint.name, q[row], joint.lower, joint.upper));
      }
    }
  }
}

}  // namespace

void resolvePlay(PlayStep& play, const RobotSpec& robot, const Path& folder, Warnings& warnings) {
  const Path file = resolveLoosely(folder, play.log.text);
  const LogRequest request{.joints = robot.armJoints,
                           .needed = robot.armJoints,
                           .owner = play.columns.empty() ? robot.name.text : play.columns};
  locatingErrors(play.log.where, [&] {
    JointLog log = readJointLog(file, *robot.robot, request, warnings);
    cutToTimes(log, play);
    requirePlayable(log, robot);
    play.rows = std::make_shared<const JointLog>(std::move(log));
  });
}

}  // namespace workcell
