#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace workcell {

/// The scene format as a JSON Schema, draft 7. It leaves units, and rules between fields, to the reader.
nlohmann::ordered_json sceneSchema();

/// The scene format as Markdown, with a table for each record.
std::string referenceTables();

}  // namespace workcell
