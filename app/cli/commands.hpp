#pragma once

#include "cli/command.hpp"

namespace workcell {

// One file each.

}  // namespace workcell
