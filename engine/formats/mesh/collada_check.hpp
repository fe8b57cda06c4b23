#pragma once

#include <string>

namespace workcell {

/// Throws InputError for what Assimp does not survive: nodes that hold themselves or multiply without end, and arrays
/// with fewer numbers than they claim.
void checkCollada(const std::string& text, const std::string& file);

}  // namespace workcell
