#pragma once

#include "formats/yaml/yaml.hpp"

namespace workcell {

YamlNode yamlScalar(std::string text);
YamlNode yamlList(std::vector<YamlNode> items = {});
YamlNode yamlMap(const std::vector<std::pair<std::string, YamlNode>>& entries = {});

/// The same value, to be written with a line for each entry where its place allows that.
YamlNode inBlockStyle(YamlNode value);

/// A value as it is typed after `--set PATH=`, where `#` starts a colour and not a comment. Throws InputError.
YamlNode parseYamlValue(const std::string& text, const std::string& file = "");

/// In quotes if it could be misread without.
std::string scalarText(const std::string& text, bool quoted = false);

/// On one line.
std::string flowText(const YamlNode& value);

/// Whether it has entries, and asks for a line for each.
bool wantsBlock(const YamlNode& value);

/// An entry of a block list or map, from its dash or key, which stands at column `indent`. No line end follows.
std::string blockEntryText(const YamlNode& entry, bool inList, size_t indent);

/// All the entries of a list or map, likewise.
std::string blockText(const YamlNode& value, size_t indent);

}  // namespace workcell
