#pragma once

#include "formats/yaml/yaml.hpp"
#include "scene_file/scope.hpp"

namespace workcell {

struct WrittenValue {
  YamlNode node;
};

/// Reads YAML into a declared field. Throws InputError; likely slips become warnings. A number that depends on what
/// the scope does not know yet is NaN.
void readField(const YamlNode& node, const Field& field, Warnings& warnings, const Scope& scope = {});

/// Throws InputError for `[0,5, 1]`, which mixes commas with and without a space. `[1,2,3]` is taken for a slip only
/// where its length is wrong, or a number has a leading zero.
void rejectDecimalCommas(const YamlNode& list, bool wrongLength = false);

/// The end of an error about an entry that a setting has added to a map, perhaps by misspelling another's name.
std::string newNameHint(const YamlNode& map, const std::string& name);

/// Whether a number under this key may be written as `true` or `false`, as a signal's value may.
inline bool takesFlagAsNumber(std::string_view key) { return key == "value"; }

}  // namespace workcell
