#pragma once

#include "core/files.hpp"
#include "formats/dh/dh_table.hpp"

namespace workcell {

/// Whether its ending is that of a DH table, in YAML or from a spreadsheet.
bool isDhFile(const Path& file);

/// The table as it is written, symbols included. Throws InputError.
DhTable loadDhTable(const Path& file, Warnings& warnings);

}  // namespace workcell
