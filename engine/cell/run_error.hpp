#pragma once

#include <stdexcept>
#include <string>

namespace workcell {

/// Ends a run as failed.
class RunError : public std::runtime_error {
 public:
  /// `cause` is a few fixed words to group failures by. Without a line, that of the step that is running is used.
  RunError(std::string kind, const std::string& message, int sceneLine = 0)
      : std::runtime_error(message), cause(std::move(kind)), line(sceneLine) {}

  std::string cause;
  int line;
};

}  // namespace workcell
