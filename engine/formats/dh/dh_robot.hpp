#pragma once

#include "formats/dh/dh_table.hpp"

namespace workcell {

/// `base_link` is DH frame 0. Row i's joint moves `link{i}`, and its DH frame is `frame{i}`, the last being `tool0`.
/// Links get shapes, and what the table leaves out of their inertias is estimated from those.
/// Throws InputError for a symbol that has no value.
RobotDescription robotFromDh(const DhTable& table, const std::string& file);

}  // namespace workcell
