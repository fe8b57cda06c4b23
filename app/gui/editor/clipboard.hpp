#pragma once

#include "gui/session.hpp"

namespace workcell {

// What is copied is YAML, so it can be pasted into another scene, another window or a text editor.

/// The chosen step or expectation, else the selection.
void copyChosen(Session& session);

/// Steps follow the chosen one. Things get free names, and land in view as they stood to each other.
void paste(Session& session, const std::string& text);

}  // namespace workcell
