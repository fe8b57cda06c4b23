#pragma once

#include <gtest/gtest.h>

#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {

/// Runs Python that finds a derivation's source in `source`, and returns what it prints.
inline std::string runOnSource(const std::string& source, const std::string& program) {
  const ScratchFolder folder;
  const Path script = folder.write("check.py", "import sys\nsource = open(sys.argv[1]).read()\n" + program);
  // Debian's python3-sympy is for its own Python, which need not be the first on the path.
  const ProcessResult result = runProcess({"/usr/bin/python3", script, folder.write("source.txt", source)});
  EXPECT_EQ(result.status, 0) << result.err;
  return result.out;
}

}  // namespace workcell
