#pragma once

#include <string>
#include <vector>

namespace workcell {

/// What a robot's joints did, row by row, in SI units.
struct JointLog {
  /// Rows without a break, in the order of their times. A gap, a jump or a clock that starts again begins a new one.
  struct Piece {
    size_t begin = 0;
    size_t end = 0;
    int line = 0;  ///< of its first row in the file

    size_t size() const { return end - begin; }
  };

  std::string file;
  std::vector<double> time;
  std::vector<std::vector<double>> q;    ///< a column for each coordinate of the robot; empty if it is not logged
  std::vector<std::vector<double>> tau;  ///< likewise
  std::vector<Piece> pieces;
  double period = 0;  ///< the mean time between rows, without gaps and repeats
};

}  // namespace workcell
