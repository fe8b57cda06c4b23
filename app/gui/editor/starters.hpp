#pragma once

#include "scene_file/declarations.hpp"

namespace workcell {

/// What a new value may start from.
struct StarterHints {
  std::string name;  ///< for a field that names something
  YamlNode pose;     ///< for a field that is a pose
};

/// A first value for a field: its default, or with a record the fields that it requires. Null where none can be made
/// up.
YamlNode starterValue(const Declared& declared, const StarterHints& hints = {});

/// A step or a device of one kind. With `firstField`, the kind's first field is filled in even if it is not required.
YamlNode starterOfKind(const DeclaredRecord& choice, const Declared& kind, const StarterHints& hints, bool firstField);

bool isPose(const Declared& declared);

}  // namespace workcell
