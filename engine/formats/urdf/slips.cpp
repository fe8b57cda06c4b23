#include "formats/urdf/slips.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/suspect_values.hpp"
#include "formats/urdf/urdf_schema.hpp"

namespace workcell {

void warnOfSlips(const XmlElement& element, Warnings& warnings) {
  const auto check = [&](const XmlElement& owner, std::string_view key, bool (*suspect)(double),
                         std::string_view hint) {
    if (!owner.attribute(key) || std::ranges::none_of(numbersOf(owner, key), suspect)) return false;
    warnings.push_back(describe(owner.where, fmt::format("{}=\"{}\" is read as {}", key, owner.required(key), hint)));
    return true;
  };
  constexpr std::string_view kDegrees = "radians; were degrees meant?";
  for (const char* key : {"xyz", "size", "radius", "length"}) {
    if (element.name == "axis") break;
    check(
        element, key, [](double metres) { return std::abs(metres) > kSuspectLength; },
        "metres; were millimetres meant?");
  }
  check(element, "rpy", isSuspectAngle, kDegrees);
  if (element.attribute("type") == "revolute") {
    const XmlElement& limit = element.requiredChild("limit");
    if (!check(limit, "upper", isSuspectAngleLimit, kDegrees)) check(limit, "lower", isSuspectAngleLimit, kDegrees);
  }
  for (const XmlElement& child : element.children) warnOfSlips(child, warnings);
}

}  // namespace workcell
