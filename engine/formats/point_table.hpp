#pragma once

#include "core/diagnostic.hpp"
#include "core/math.hpp"

namespace workcell {

inline constexpr size_t kMostTablePoints = 100'000;

/// The points of a CSV text, one a row, in metres. Commas, semicolons, tabs or spaces part the cells, and a row that
/// starts with
/// `#` is a comment. Without a header a row is x, y and z. A header names those three among any other columns, and may
/// give their unit, as `x (mm)` or `x_mm` does. Throws InputError.
std::vector<Vec3> parsePointTable(std::string_view text, const std::string& file);

}  // namespace workcell
