#pragma once

#include "gui/session.hpp"

namespace workcell {

/// What the window says of the open scene as a whole.
struct Verdict {
  enum class Kind { Pending, Idle, Passed, Warned, Failed };

  Kind kind = Kind::Pending;
  std::string text;
  std::string reason;
};

/// It is green only where there was something to judge, and the text on the screen is the one that was judged.
Verdict verdictOf(const Session& session);

}  // namespace workcell
