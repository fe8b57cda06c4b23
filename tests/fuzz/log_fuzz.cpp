#include <algorithm>

#include "core/data_folder.hpp"
#include "formats/log/joint_log_file.hpp"
#include "formats/robot_file.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesLogs = fuzzWith([](const std::string& text) {
  static const Robot robot(loadRobot(findBuiltinOrFile(Builtin::Robot, "ur20")));
  Warnings warnings;
  const JointLog log = parseJointLog(text, "log", robot, {{0, 1, 2, 3, 4, 5}, {}, true}, warnings);
  for (const JointLog::Piece& piece : log.pieces) {
    if (piece.size() == 0 || !std::ranges::is_sorted(std::span(log.time).subspan(piece.begin, piece.size())))
      throw std::logic_error("a piece is empty or out of order");
  }
  if (!(log.period > 0) || log.pieces.back().end != log.time.size()) throw std::logic_error("the log is not whole");
});

}  // namespace workcell
