#pragma once

#include <string>
#include <string_view>

namespace workcell {

/// The document without what tinyxml2 cannot read: processing instructions and the DOCTYPE are left out, and the
/// entities that this declares are written out. Each line keeps its number. Throws InputError.
std::string withoutDeclarations(std::string_view text, const std::string& file);

}  // namespace workcell
