#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace workcell {

using Path = std::filesystem::path;

// Each of these throws InputError, naming the file and the cause.

std::string readBytes(const Path& file);

/// The text as UTF-8 with LF line ends, whether it was saved as UTF-8, UTF-16 or Windows-1252.
std::string readText(const Path& file);

/// Replaces the file in one step, so a crash or a full disk leaves the old one whole.
void writeFile(const Path& file, std::string_view content);

void createFolder(const Path& folder);

/// Whether the name ends in `ending` (lower case, such as ".dh.yaml"), in any case.
bool hasEnding(const Path& file, std::string_view ending);

}  // namespace workcell
