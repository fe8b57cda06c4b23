#pragma once

#include "kinematics/workspace.hpp"

namespace workcell {

/// An SVG file of a reach envelope, from the side and from above. `note` says what it leaves out.
std::string envelopeSvg(const Workspace& space, const std::string& title, const std::string& note);

}  // namespace workcell
