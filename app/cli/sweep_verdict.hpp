#pragma once

#include "cli/command.hpp"
#include "sweep/results.hpp"

namespace workcell {

/// --out, --require and --json, which `sweep` and `merge` share.
struct SweepVerdict {
  std::string out;
  std::optional<std::string> required;
  bool json = false;

  /// The command's own options, followed by these, which point into this object.
  std::vector<Option> after(std::vector<Option> own);

  /// From 0 to 1. Throws InputError.
  double requiredRate() const;

  /// Prints how the sweep went, and returns the exit status.
  int announce(const SweepResults& results) const;
};

}  // namespace workcell
