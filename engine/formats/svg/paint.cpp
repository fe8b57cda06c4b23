#include "formats/svg/paint.hpp"

#include <algorithm>
#include "core/text.hpp"
#include "formats/svg/attributes.hpp"

namespace workcell::svg {
namespace {

/// With any unit, or as a percentage.
bool isZeroOrLess(std::string_view value) {
  return parseNumber(value.substr(0, value.find_last_of("0123456789") + 1)).value_or(1) <= 0;
}

bool isTransparent(std::string colour) {
  if (colour == "none" || colour == "transparent") return true;
  if (colour.starts_with('#'))
    return colour.size() == 5 ? colour.back() == '0' : colour.size() == 9 && colour.ends_with("00");
  if (!colour.starts_with("rgb") && !colour.starts_with("hsl")) return false;
  std::ranges::replace_if(
      colour, [](char c) { return c == '(' || c == ')' || c == ',' || c == '/'; }, ' ');
  const std::vector<std::string> parts = words(colour);
  return parts.size() == 5 && isZeroOrLess(parts.back());
}

}  // namespace

bool Paint::Ink::shows(const std::string& currentColour) const {
  return opaque && !isTransparent(colour == "currentcolor" ? currentColour : colour);
}

void Paint::inherit(const XmlElement& element) {
  constexpr size_t kLongestColour = 100;
  const auto take = [&](const char* name, auto& target, auto convert) {
    if (const std::string value = propertyOf(element, name); !value.empty()) target = convert(value);
  };
  const auto asColour = [&](const std::string& value) { return value.substr(0, kLongestColour); };
  take("color", colour_, asColour);
  take("fill", fill_.colour, asColour);
  take("stroke", stroke_.colour, asColour);
  if (stroke_.colour == "initial") stroke_.colour = "none";
  take("fill-opacity", fill_.opaque, std::not_fn(isZeroOrLess));
  take("stroke-opacity", stroke_.opaque, std::not_fn(isZeroOrLess));
  take("stroke-width", hasWidth_, std::not_fn(isZeroOrLess));
  take("visibility", visible_, [](const std::string& value) { return value != "hidden" && value != "collapse"; });
  take("stroke-dasharray", dashed_,
       [](const std::string& value) { return value.find_first_of("123456789") != std::string::npos; });
}

bool isHidden(const XmlElement& element) {
  return propertyOf(element, "display") == "none" || isZeroOrLess(propertyOf(element, "opacity"));
}

bool meetsConditions(const XmlElement& element) {
  const auto isEnglish = [](const std::string& language) { return language == "en" || language.starts_with("en-"); };
  return !element.attribute("requiredExtensions") &&
         std::ranges::any_of(split(element.attribute("systemLanguage").value_or("en"), ','), isEnglish);
}

}  // namespace workcell::svg
