#pragma once

#include "record/summary.hpp"

namespace workcell {

/// The text of summary.json.
std::string summaryJson(const Summary& summary);

}  // namespace workcell
