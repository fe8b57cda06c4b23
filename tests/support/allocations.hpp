#pragma once

#include <cstddef>

namespace workcell {

/// How many times this thread has called malloc, which both `new` and Eigen use.
size_t allocationCount();

}  // namespace workcell
