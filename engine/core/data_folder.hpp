#pragma once

#include <optional>
#include <vector>

#include "core/files.hpp"

namespace workcell {

/// The folder that holds robots/, assets/ and scenes/: share/workcell of an installed program, else the source tree.
const Path& dataFolder();

enum class Builtin { Robot, Asset, Scene };

/// Sorted.
std::vector<std::string> builtinNames(Builtin kind);
std::optional<Path> findBuiltin(Builtin kind, std::string_view name);

/// The built-in of that name, else that path from `folder`. Throws InputError when there is neither.
Path findBuiltinOrFile(Builtin kind, const std::string& nameOrPath, const Path& folder = {});

}  // namespace workcell
