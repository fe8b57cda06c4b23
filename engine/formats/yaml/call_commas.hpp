#pragma once

#include <string>
#include <string_view>

namespace workcell {

/// YAML would cut `[min(a, b), 0]` into three items. This gives the text with each comma between the brackets of
/// `min`, `max` and `mod` replaced by kHiddenComma, which is as long and means nothing to YAML.
std::string hideCallCommas(std::string_view text);

inline constexpr char kHiddenComma = '`';

/// Puts them back into a scalar, given its stretch of the text with and without them hidden.
void restoreCallCommas(std::string& scalar, std::string_view hidden, std::string_view written);

}  // namespace workcell
