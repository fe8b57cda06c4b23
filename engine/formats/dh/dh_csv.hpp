#pragma once

#include "formats/yaml/yaml.hpp"

namespace workcell {

/// A DH table saved by a spreadsheet, as the YAML document that says the same with every unit written out.
/// What had to be assumed is a warning. Throws InputError.
YamlNode dhDocumentFromCsv(std::string_view text, const std::string& file, Warnings& warnings);

}  // namespace workcell
