#pragma once

#include <string>
#include <vector>

namespace workcell {

struct ProcessResult {
  int status = -1;
  std::string out;
  std::string err;
};

/// The path of the built program.
std::string workcellProgram();

ProcessResult runProcess(const std::vector<std::string>& command);
ProcessResult runWorkcell(std::vector<std::string> arguments);

}  // namespace workcell
