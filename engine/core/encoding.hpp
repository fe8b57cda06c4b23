#pragma once

#include <optional>
#include <string>

namespace workcell {

/// The bytes of a text file as UTF-8 with LF line ends and no byte-order mark. UTF-16 and UTF-32 are known by their
/// mark or their zero bytes; what is not valid UTF-8 is read as Windows-1252. Throws InputError for binary data.
std::string decodeText(std::string bytes);

/// Valid UTF-8, from that or Windows-1252. In text that is mostly UTF-8, only the stray bytes are taken for the latter.
std::string asUtf8(std::string bytes);

/// Between encodings as iconv names them. None if the bytes are not valid, or a character has no place in the result.
std::optional<std::string> convertEncoding(std::string bytes, const char* from, const char* to = "UTF-8");

}  // namespace workcell
