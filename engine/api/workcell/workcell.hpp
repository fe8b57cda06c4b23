// Workcell's C++ library: a robot's mechanics, and simulations that code can watch and command. Include this header
// alone. Numbers are in SI units and radians.
#pragma once

#include <workcell/simulation.hpp>

namespace workcell {
using namespace v1;
}
