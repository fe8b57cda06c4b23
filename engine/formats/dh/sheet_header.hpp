#pragma once

#include <string>

namespace workcell {

/// What the heading of a spreadsheet's column says.
struct SheetColumn {
  std::string heading;
  std::string field;          ///< "theta", "com_x", "ixx"...; "note" for a column that only labels; empty if unknown
  std::string unit;           ///< as core/units spells it; empty if none is given
  bool ofLinkBefore = false;  ///< it has the index i-1 of the modified convention
};

/// Reads headings such as "θ (deg)", "alpha_i-1 [°]", "Link length r, mm" and "com_x".
SheetColumn readHeading(const std::string& heading);

/// With plain ASCII for Greek letters, subscripts, typeset minus signs and no-break spaces.
std::string plainSpelling(std::string text);

}  // namespace workcell
