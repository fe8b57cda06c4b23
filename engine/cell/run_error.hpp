#pragma once

#include <stdexcept>
#include <string>
#include "record/cause.hpp"

namespace workcell {

/// Ends a run as failed.
class RunError : public std::runtime_error {
 public:
  /// Without a line, that of the step that is running is used.
  RunError(Cause why, const std::string& message, int sceneLine = 0)
      : std::runtime_error(message), cause(why), line(sceneLine) {}

  Cause cause;
  int line;
};

}  // namespace workcell
