#pragma once

#include <nlohmann/json_fwd.hpp>

#include "core/diagnostic.hpp"

namespace workcell {

using Table = std::vector<std::vector<std::string>>;

/// Aligned columns on standard output: the first `textColumns` to the left, the others to the right.
void printTable(const Table& rows, size_t textColumns = 1);

/// On standard error.
void printWarnings(const Warnings& warnings);

/// One document on standard output; numbers that are not finite become null.
void printJson(const nlohmann::ordered_json& document);

}  // namespace workcell
