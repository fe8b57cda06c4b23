#include "formats/dh/dh_csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/dh/formula.hpp"
#include "formats/dh/sheet.hpp"
#include "formats/suspect_values.hpp"

namespace workcell {
namespace {

/// Gives each bare number the unit of its column, else that of the other angles or lengths, else the likely one.
class SheetUnits {
 public:
  SheetUnits(const Sheet& sheet, Warnings& warnings) : sheet_(sheet), warnings_(warnings) {
    angle_ = sharedUnit({"theta", "offset", "alpha"}, isSuspectAngle, "deg", "rad");
    length_ = sharedUnit(
        {"d", "a"}, [](double value) { return std::abs(value) > kSuspectLength; }, "mm", "m");
  }

  std::string withUnit(const SheetCell& cell, const std::string& field, bool slides) {
    if (cell.constant.empty() || parseNumber(cell.constant) == 0.0) return "0";
    if (!cell.isBare()) return cell.constant;
    const SheetColumn& column = sheet_.columns[sheet_.columnOf.at(field)];
    // Left bare, so that 90 under "alpha (rad)" gets the warning that any bare angle does.
    if (column.unit == "rad" && !slides) return cell.constant;
    if (!column.unit.empty()) return cell.constant + " " + column.unit;
    const std::string unit = assumedUnit(field, slides);
    if (unit.empty() || parseQuantity("1 " + unit).value == 1) return cell.constant;
    if (said_.insert(field + unit).second) {
      warnings_.push_back(describe({sheet_.file, sheet_.headerLine},
                                   fmt::format("the column '{0}' has no unit, and is read as {1}; head it '{0} ({1})' "
                                               "or with the unit you mean",
                                               column.heading, spoken(unit))));
    }
    return cell.constant + " " + unit;
  }

  /// A formula's bare numbers are SI, so beside a column of millimetres they would be misread.
  void checkFormula(const std::string& text, const std::string& field, const Location& where) const {
    const std::string& stated = sheet_.columns[sheet_.columnOf.at(field)].unit;
    const std::string unit = stated.empty() ? assumedUnit(field, false) : stated;
    const std::optional<Quantity> one = quantityIn("1 " + unit);
    if (!one || one->value == 1 || one->dimension == Dimension::Angle || text.find(unit) != std::string::npos) return;
    if (locatingErrors(where, [&] { return parseFormula(text, one->dimension); }).terms.contains({}))
      throw InputError(where, fmt::format("in '{}', write the unit after the number, as in 20 {}", text, unit));
  }

 private:
  static std::string spoken(const std::string& unit) {
    return unit == "deg" ? "degrees" : unit == "mm" ? "millimetres" : unit;
  }

  std::string sharedUnit(const std::vector<std::string>& fields, bool (*tooLarge)(double), const char* small,
                         const char* si) const {
    std::string unit = si;
    for (const std::string& field : fields) {
      if (!sheet_.columnOf.contains(field)) continue;
      if (const std::string& stated = sheet_.columns[sheet_.columnOf.at(field)].unit; !stated.empty()) return stated;
      for (const CsvRow& row : sheet_.rows) {
        std::string number = sheet_.cell(row, field).constant;
        std::erase(number, ' ');
        if (tooLarge(parseNumber(number).value_or(0))) unit = small;
      }
    }
    return unit;
  }

  std::string assumedUnit(const std::string& field, bool slides) const {
    if (field == "theta" || field == "offset" || field == "alpha") return angle_;
    if (field == "d" || field == "a" || field.starts_with("com")) return length_;
    if (field == "lower" || field == "upper") return slides ? length_ : angle_;
    if (field == "velocity") return (slides ? length_ : angle_) + "/s";
    return "";
  }

  const Sheet& sheet_;
  Warnings& warnings_;
  std::string angle_;
  std::string length_;
  std::set<std::string> said_;
};

std::string typeNamed(const std::string& cell) {
  const std::string word = lowerCase(cell);
  if (word == "r" || word == "0" || word.starts_with("rot") || word.starts_with("rev") || word == "continuous")
    return "revolute";
  if (word == "p" || word == "1" || word.starts_with("pris") || word == "linear") return "prismatic";
  return word == "f" || word == "-" || word.starts_with("fix") ? "fixed" : "";
}

/// Whether it could as well be the symbol of a length, as `d1` is in a row that turns.
bool isLengthName(const std::string& variable) { return lowerCase(variable).starts_with('d'); }

/// From the type column; else from where the row's variable stands, rows without one being fixed if others have one.
std::string rowType(const Sheet& sheet, const CsvRow& row, bool sheetHasVariables) {
  const std::string turning = sheet.cell(row, "theta").variable;
  const std::string sliding = sheet.cell(row, "d").variable;
  std::string type = sheet.text(row, "type");
  if (!typeNamed(type).empty()) type = typeNamed(type);
  for (size_t i = 0; i < row.cells.size() && type.empty(); ++i) {
    const bool inJointColumn = lowerCase(sheet.columns[i].heading) == "joint" && !parseNumber(row.cells[i]);
    if (inJointColumn && words(row.cells[i]).size() == 1) type = typeNamed(row.cells[i]);
  }
  if (type.empty())
    type = !turning.empty() ? "revolute" : !sliding.empty() ? "prismatic" : sheetHasVariables ? "fixed" : "revolute";
  for (const std::string field : {"theta", "d", "a", "alpha"}) {
    const std::string variable = sheet.cell(row, field).variable;
    if (field != "theta" && field != "alpha" && isLengthName(variable)) continue;
    if (variable.empty() || field == (type == "revolute" ? "theta" : type == "prismatic" ? "d" : "")) continue;
    throw InputError({sheet.file, row.line},
                     fmt::format("'{}' is not the variable of this {} row; write its number", variable, type));
  }
  return type;
}

YamlNode sheetNode(YamlNode::Kind kind, const std::string& key, const Location& where, const std::string& text = "") {
  return {.kind = kind, .text = text, .where = where, .key = key, .keyWhere = where};
}

YamlNode rowNode(const Sheet& sheet, const CsvRow& row, const std::string& type, SheetUnits& units) {
  using Kind = YamlNode::Kind;
  const Location where{sheet.file, row.line};
  YamlNode node = sheetNode(Kind::Map, "", where);
  const auto filled = [&](const std::string& field) { return !sheet.cell(row, field).whole.empty(); };
  const auto number = [&](const std::string& key, const std::string& field, const SheetCell& cell) {
    const bool isSymbol = isLengthName(cell.variable) && key != "theta" && (key != "d" || type != "prismatic");
    if (const std::string& text = isSymbol ? cell.whole : cell.constant; isFormula(text)) {
      units.checkFormula(text, field, where);
      return sheetNode(Kind::Scalar, key, where, text);
    }
    if (!cell.variable.empty() && key != "theta" && key != "d")
      throw InputError(where, "'" + cell.variable + "' is not a number");
    return sheetNode(Kind::Scalar, key, where, units.withUnit(cell, field, type == "prismatic"));
  };
  node.items = {sheetNode(Kind::Scalar, "type", where, type),
                sheetNode(Kind::Scalar, "name", where, sheet.text(row, "name"))};
  const auto isOffset = [&](const char* field) {
    const std::string constant = sheet.cell(row, field).constant;
    return !constant.empty() && parseNumber(constant) != 0.0;
  };
  if (isOffset("offset") && isOffset("theta"))
    throw InputError(where, "both theta and its offset are given; leave one at 0");
  const std::string theta = isOffset("offset") ? "offset" : "theta";
  node.items.push_back(number("theta", theta, sheet.cell(row, theta)));
  for (const char* field : {"d", "a", "alpha", "mass", "velocity", "effort"}) {
    if (filled(field)) node.items.push_back(number(field, field, sheet.cell(row, field)));
  }
  if (filled("lower") != filled("upper"))
    throw InputError(where, "give both the lower and the upper limit, or neither");
  for (const auto& [key, fields] :
       {std::pair{"com", "com_x com_y com_z"}, {"inertia", "ixx iyy izz ixy ixz iyz"}, {"limits", "lower upper"}}) {
    if (std::ranges::none_of(words(fields), filled)) continue;
    YamlNode& list = node.items.emplace_back(sheetNode(Kind::List, key, where));
    for (const std::string& field : words(fields)) list.items.push_back(number("", field, sheet.cell(row, field)));
  }
  if (const std::vector<std::string> parts = vectorParts(sheet.text(row, "com"));
      !parts.empty() && node.find("com") == nullptr) {
    YamlNode& list = node.items.emplace_back(sheetNode(Kind::List, "com", where));
    for (const std::string& part : parts) {
      list.items.push_back(number("", "com", locatingErrors(where, [&] { return readCell(part, {true, true}); })));
    }
  }
  return node;
}

bool isTotalRow(const CsvRow& row) {
  return std::ranges::any_of(row.cells, [](const std::string& cell) {
    return std::ranges::count(words("total totals total: sum summe gesamt"), lowerCase(trim(cell))) > 0;
  });
}

std::string conventionOf(const Sheet& sheet, Warnings& warnings) {
  const auto says = [&](const char* word) { return sheet.title.find(word) != std::string::npos; };
  const auto indexed = [&](const char* field) { return sheet.columns[sheet.columnOf.at(field)].ofLinkBefore; };
  if (says("modified") || says("craig") || indexed("a") || indexed("alpha")) return "modified";
  if (!says("standard") && !says("classic")) {
    warnings.push_back(
        describe({sheet.file, sheet.headerLine},
                 "read as a standard DH table; a title with 'standard' or 'modified' above the header says which"));
  }
  return "standard";
}

}  // namespace

YamlNode dhDocumentFromCsv(std::string_view text, const std::string& file, Warnings& warnings) {
  constexpr size_t kLargestKilobytes = 256;
  if (text.size() > kLargestKilobytes << 10)
    throw InputError({file}, fmt::format("the limit for a DH table is {} kB", kLargestKilobytes));
  const Sheet sheet = readSheet(plainSpelling(std::string(text)), file, warnings);
  const Location header{file, sheet.headerLine};
  const bool hasVariables =
      std::ranges::any_of(sheet.rows, [&](const CsvRow& row) { return !sheet.cell(row, "theta").variable.empty(); });
  SheetUnits units(sheet, warnings);
  YamlNode links = sheetNode(YamlNode::Kind::List, "links", header);
  for (const CsvRow& row : sheet.rows) {
    if (&row == &sheet.rows.back() && isTotalRow(row)) {
      warnings.push_back(describe({file, row.line}, "this row of totals is left out"));
    } else {
      links.items.push_back(rowNode(sheet, row, rowType(sheet, row, hasVariables), units));
    }
  }
  YamlNode document = sheetNode(YamlNode::Kind::Map, "", header);
  document.items = {sheetNode(YamlNode::Kind::Scalar, "dh", header, conventionOf(sheet, warnings)), links};
  return document;
}

}  // namespace workcell
