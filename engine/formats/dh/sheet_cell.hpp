#pragma once

#include <string>
#include <vector>

namespace workcell {

/// A number as a spreadsheet holds it, perhaps with the joint's variable: "q2 - 90".
struct SheetCell {
  std::string constant;  ///< in the spelling of core/units; empty if there is none
  std::string variable;
  std::string whole;  ///< both, as they stand

  /// Whether it is a number with no unit, and no pi to show that it is in radians.
  bool isBare() const;
};

/// What the rest of the sheet suggests as its decimal mark.
struct DecimalMarks {
  bool comma = false;
  bool point = false;
};

/// Whether the cell holds this mark where it can only be decimal.
bool showsDecimalMark(const std::string& text, char mark);

/// The numbers of a cell such as "[0, -0.02, 0.1]".
std::vector<std::string> vectorParts(std::string text);

/// Throws InputError for a number such as "1,250" where the mark could as well set off thousands.
SheetCell readCell(const std::string& text, const DecimalMarks& likely);

}  // namespace workcell
