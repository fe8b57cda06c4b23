#pragma once

#include <optional>
#include "core/files.hpp"

namespace workcell {

enum class Typeface { Regular, Medium, Strong, Mono, Icons, Symbols };

/// The best file for it that is installed, in the system's folders, the user's, or a conda environment's.
/// WORKCELL_FONTS names a folder to search in place of those.
std::optional<Path> findFont(Typeface typeface);

}  // namespace workcell
