#pragma once

// Each running app keeps its unsaved text in a file of its own, which outlives it only if it is killed.

#include <optional>

#include "core/files.hpp"

namespace workcell {

struct RecoveryCopy {
  Path file;  ///< that the text stands for
  bool untitled = false;
  std::string text;
  Path keptIn;
};

/// Throws InputError.
void keepRecoveryCopy(const RecoveryCopy& copy);
void dropRecoveryCopy();

/// One that was left by an app which no longer runs.
std::optional<RecoveryCopy> abandonedCopy();
void discardCopy(const RecoveryCopy& copy);

}  // namespace workcell
