#pragma once

#include <stdexcept>
#include <string>
#include "record/cause.hpp"
#include "record/failure_site.hpp"

namespace workcell {

/// Ends a run as failed.
class RunError : public std::runtime_error {
 public:
  /// Without a line, that of the step that is running is used.
  RunError(Cause why, const std::string& message, int sceneLine = 0)
      : std::runtime_error(message), cause(why), line(sceneLine) {}

  RunError at(FailureSite where) && {
    site = std::move(where);
    return std::move(*this);
  }

  Cause cause;
  int line;
  FailureSite site;
};

}  // namespace workcell
