#pragma once

#include <optional>

#include "core/files.hpp"

namespace workcell {

/// With slashes for backslashes.
Path portablePath(std::string written);

/// The file or folder at a path that may have been written on Windows: with backslashes, or in the wrong case.
std::optional<Path> findLoosely(const Path& folder, const std::string& written);

/// The same, or the path as written if nothing is there, so that the error in reading it names that.
Path resolveLoosely(const Path& folder, const std::string& written);

/// What a folder holds, sorted; nothing if it cannot be read.
std::vector<Path> folderEntries(const Path& folder);

}  // namespace workcell
