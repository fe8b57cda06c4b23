#pragma once

#include <string>
#include <vector>

namespace workcell {

/// The `workcell run` command that repeats a run, quoted for a POSIX shell.
std::string replayCommand(const std::string& scene, int seed, const std::vector<std::string>& settings);

}  // namespace workcell
