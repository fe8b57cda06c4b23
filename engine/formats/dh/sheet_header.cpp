#include "formats/dh/sheet_header.hpp"

#include <algorithm>
#include <map>

#include "core/text.hpp"

namespace workcell {
namespace {

bool replaceAll(std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  size_t start = 0;
  for (size_t at = 0; (at = text.find(from, start)) != std::string::npos; start = at + from.size()) {
    result.append(text, start, at - start).append(to);
  }
  text = result.append(text, start);
  return start > 0;
}

using Spellings = std::vector<std::pair<std::string, std::string>>;

/// The meaning whose space-separated spellings include the word.
std::string meaningOf(const std::string& word, const Spellings& table) {
  for (const auto& [meaning, spellings] : table) {
    if (std::ranges::count(words(spellings), word) > 0) return meaning;
  }
  return "";
}

std::string unitNamed(const std::string& word) {
  static const Spellings units{{"deg", "deg degs degree degrees grad"},
                               {"rad", "rad rads radian radians"},
                               {"mm", "mm millimeter millimeters millimetre millimetres"},
                               {"cm", "cm"},
                               {"m", "m meter meters metre metres"},
                               {"in", "in inch inches"},
                               {"kg", "kg"},
                               {"g", "g"},
                               {"lb", "lb lbs"},
                               {"N", "n"},
                               {"Nm", "nm"},
                               {"deg/s", "degs/s deg/s deg/sec"},
                               {"rad/s", "rad/s rad/sec"},
                               {"rpm", "rpm"},
                               {"m/s", "m/s"},
                               {"mm/s", "mm/s"},
                               {"kg m^2", "kgm2"}};
  return meaningOf(word, units);
}

std::string fieldNamed(const std::string& word) {
  // è and á are θ and α saved in the Greek code page.
  static const Spellings fields{
      {"theta", "theta th q jointangle angle è"},
      {"offset", "offset thetaoffset offsettheta jointoffset qoffset theta0 q0"},
      {"d", "d linkoffset"},
      {"a", "a r linklength length"},
      {"alpha", "alpha alfa twist linktwist twistangle á"},
      {"type", "type jointtype kind sigma"},
      {"name", "name jointname"},
      {"mass", "mass m linkmass weight"},
      {"com", "com cog centerofmass centreofmass"},
      {"com_x", "comx cx cogx cgx xc rx"},
      {"com_y", "comy cy cogy cgy yc ry"},
      {"com_z", "comz cz cogz cgz zc rz"},
      {"ixx", "ixx"},
      {"iyy", "iyy"},
      {"izz", "izz"},
      {"ixy", "ixy"},
      {"ixz", "ixz"},
      {"iyz", "iyz"},
      {"lower", "lower min qmin thetamin lowerlimit limitlower minangle"},
      {"upper", "upper max qmax thetamax upperlimit limitupper maxangle"},
      {"velocity", "velocity speed vmax maxspeed maxvelocity velocitylimit"},
      {"effort", "effort torque maxtorque torquelimit effortlimit"},
      {"note", "i j n no nr # row index id joint link axis frame note notes comment comments description remarks"}};
  return meaningOf(word, fields);
}

/// The words of a heading, with a unit such as "kg·m²" or "°/s" as one.
std::vector<std::string> headingWords(std::string text) {
  for (const auto& [from, to] :
       Spellings{{"°", " deg"}, {"º", " deg"}, {"²", "2"}, {"^", ""}, {"·", ""}, {"*", ""}, {".", ""}}) {
    replaceAll(text, from, to);
  }
  std::ranges::replace_if(
      text, [](char c) { return std::string_view("()[]{}_,:$\\-").find(c) != std::string::npos; }, ' ');
  text = join(words(text), " ");
  for (const auto& [from, to] :
       Spellings{{"/s", "\t"}, {"/", " "}, {"\t", "/s"}, {" kg m2", " kgm2"}, {" n m ", " nm "}}) {
    replaceAll(text += ' ', from, to);
  }
  return words(text);
}

std::string fieldOfWords(const std::vector<std::string>& parts) {
  const std::string whole = join(parts, "");
  if (!fieldNamed(whole).empty()) return fieldNamed(whole);
  const auto isSymbol = [](const std::string& field) {
    return field == "theta" || field == "d" || field == "a" || field == "alpha";
  };
  // "ai" has its index attached, and in "Link length a" each half says the same.
  if (whole.ends_with('i') && isSymbol(fieldNamed(whole.substr(0, whole.size() - 1))))
    return fieldNamed(whole.substr(0, whole.size() - 1));
  if (parts.size() < 2) return "";
  // "θ,z" and "a along x" name the axis, which is z for the joint and x for the link.
  const std::string first = fieldNamed(parts.front());
  const bool namesAxis = parts.size() == 2 || (parts.size() == 3 && (parts[1] == "about" || parts[1] == "along"));
  if (isSymbol(first) && namesAxis && parts.back() == (first == "theta" || first == "d" ? "z" : "x")) return first;
  const std::string tail = join({parts.begin() + 1, parts.end()}, "");
  const std::string head = join({parts.begin(), parts.end() - 1}, "");
  for (const auto& [symbol, gloss] :
       {std::pair{fieldNamed(parts.front()), fieldNamed(tail)}, {fieldNamed(parts.back()), fieldNamed(head)}}) {
    if (isSymbol(symbol) && (gloss == symbol || gloss == "offset")) return symbol;
  }
  return "";
}

}  // namespace

std::string plainSpelling(std::string text) {
  static const Spellings plain{{"θ", "theta"}, {"Θ", "theta"}, {"ϑ", "theta"},  {"𝜃", "theta"}, {"α", "alpha"},
                               {"Α", "alpha"}, {"𝛼", "alpha"}, {"ɑ", "alpha"},  {"σ", "sigma"}, {"π", "pi"},
                               {"ᵢ", "_i"},    {"₋", "-"},     {"₀", "0"},      {"₁", "1"},     {"₂", "2"},
                               {"₃", "3"},     {"₄", "4"},     {"₅", "5"},      {"₆", "6"},     {"₇", "7"},
                               {"₈", "8"},     {"₉", "9"},     {"−", "-"},      {"–", "-"},     {"—", "-"},
                               {"（", "("},    {"）", ")"},    {"\u00a0", " "}, {"\u202f", " "}};
  for (const auto& [from, to] : plain) replaceAll(text, from, to);
  return text;
}

SheetColumn readHeading(const std::string& heading) {
  constexpr size_t kLongestHeading = 100;
  SheetColumn column{.heading = heading};
  std::string text = lowerCase(heading.substr(0, kLongestHeading));
  replaceAll(text, " - ", "-");
  for (const char* index : {"i-1", "j-1", "n-1", "k-1"}) column.ofLinkBefore |= replaceAll(text, index, " ");
  std::vector<std::string> parts = headingWords(text);
  if (parts.size() > 1 && !unitNamed(parts.back()).empty()) {
    column.unit = unitNamed(parts.back());
    // In "a_n" the last word is an index, not newtons.
    if (column.unit == "N" && fieldNamed(parts[0]) != "effort") column.unit.clear();
    parts.pop_back();
    if (parts.size() > 1 && parts.back() == "in") parts.pop_back();
  }
  if (parts.size() > 1)
    std::erase_if(parts, [](const std::string& word) { return word == "i" || word == "j" || word == "n"; });
  column.field = fieldOfWords(parts);
  return column;
}

}  // namespace workcell
