#include "formats/svg/attributes.hpp"

#include <fmt/format.h>

#include <map>

#include "core/text.hpp"
#include "formats/svg/scanner.hpp"

namespace workcell::svg {
namespace {

/// In user units; none for a word that is no unit of length.
std::optional<double> lengthUnit(const std::string& unit, double whole) {
  constexpr double kInch = 96;
  static const std::map<std::string, double> kUnits = {{"", 1},
                                                       {"px", 1},
                                                       {"in", kInch},
                                                       {"cm", kInch / 2.54},
                                                       {"mm", kInch / 25.4},
                                                       {"q", kInch / 101.6},
                                                       {"pt", kInch / 72},
                                                       {"pc", kInch / 6},
                                                       {"em", 16},
                                                       {"rem", 16},
                                                       {"ex", 8}};
  if (unit == "%") return whole / 100;
  return kUnits.contains(unit) ? std::optional(kUnits.at(unit)) : std::nullopt;
}

/// A number of a transform, with the unit that CSS puts after it, in user units or degrees.
double transformArgument(Scanner& in, const std::string& name, double whole) {
  static const std::map<std::string, double> kAngles = {{"deg", 1}, {"rad", 1 / kDegree}, {"grad", 0.9}, {"turn", 360}};
  const double value = in.number();
  const std::string unit = lowerCase(in.word());
  if (kAngles.contains(unit)) return value * kAngles.at(unit);
  const std::optional<double> factor = lengthUnit(unit, name.starts_with("scale") ? 1 : whole);
  if (!factor) in.fail("a unit such as px or deg");
  return value * *factor;
}

std::optional<PlaneTransform> namedTransform(const std::string& name, const std::vector<double>& v) {
  PlaneTransform result = PlaneTransform::Identity();
  const size_t count = v.size();
  if (name == "matrix" && count == 6) {
    result.affine() << v[0], v[2], v[4], v[1], v[3], v[5];
  } else if (name == "translate" && (count == 1 || count == 2)) {
    result.translate(Vec2(v[0], count == 2 ? v[1] : 0));
  } else if ((name == "translatex" || name == "translatey" || name == "translatez") && count == 1) {
    result.translate(Vec2(name.back() == 'x' ? v[0] : 0, name.back() == 'y' ? v[0] : 0));
  } else if (name == "scale" && (count == 1 || count == 2)) {
    result.scale(Vec2(v[0], v.back()));
  } else if ((name == "scalex" || name == "scaley") && count == 1) {
    result.scale(name.back() == 'x' ? Vec2(v[0], 1) : Vec2(1, v[0]));
  } else if ((name == "rotate" && (count == 1 || count == 3)) || (name == "rotatez" && count == 1)) {
    const Vec2 pivot = count == 3 ? Vec2(v[1], v[2]) : Vec2(0, 0);
    result.translate(pivot).rotate(v[0] * kDegree).translate(-pivot);
  } else if (((name == "skewx" || name == "skew") && count == 1) || (name == "skew" && count == 2)) {
    result(0, 1) = std::tan(v[0] * kDegree);
    result(1, 0) = count == 2 ? std::tan(v[1] * kDegree) : 0;
  } else if (name == "skewy" && count == 1) {
    result(1, 0) = std::tan(v[0] * kDegree);
  } else {
    return std::nullopt;
  }
  return result;
}

double lengthIn(const std::string& text, const XmlElement& element, const char* name, double whole) {
  Scanner in(text, fmt::format("'{}'", name));
  const double value = in.number();
  const std::optional<double> unit = lengthUnit(lowerCase(in.word()), whole);
  if (!in.atEnd() || !unit)
    element.fail(fmt::format("{}=\"{}\" is not a length, such as 12, 30mm, 2in or 50%", name, text));
  return value * *unit;
}

Vec2 transformOrigin(const XmlElement& element, const Eigen::AlignedBox2d& box) {
  static const std::map<std::string, std::string> kKeywords = {
      {"left", "0"}, {"top", "0"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
  std::vector<std::string> parts = words(propertyOf(element, "transform-origin"));
  if (parts.empty()) return box.min();
  parts.resize(2, "center");
  if (parts[0] == "top" || parts[0] == "bottom" || parts[1] == "left" || parts[1] == "right")
    std::swap(parts[0], parts[1]);
  const auto along = [&](int axis) {
    const std::string& part = parts[axis];
    return lengthIn(kKeywords.contains(part) ? kKeywords.at(part) : part, element, "transform-origin",
                    box.sizes()[axis]);
  };
  return box.min() + Vec2(along(0), along(1));
}

}  // namespace

std::string_view tagOf(const XmlElement& element) {
  return std::string_view(element.name).substr(element.name.starts_with("svg:") ? 4 : 0);
}

std::string propertyOf(const XmlElement& element, std::string_view name) {
  const std::string value = lowerCase(trim(element.attribute(name).value_or("")));
  return value == "inherit" || value == "unset" ? "" : value;
}

std::optional<double> lengthOf(const XmlElement& element, const char* name, double whole) {
  const std::string text = element.attribute(name).value_or("");
  if (trim(text).empty() || trim(text) == "auto") return std::nullopt;
  return lengthIn(text, element, name, whole);
}

Vec2 lengthsOf(const XmlElement& element, const char* x, const char* y, const Vec2& viewport) {
  return {lengthOf(element, x, viewport.x()).value_or(0), lengthOf(element, y, viewport.y()).value_or(0)};
}

PlaneTransform transformOf(const XmlElement& element, const Eigen::AlignedBox2d& box) {
  const std::string text = propertyOf(element, "transform");
  if (text.empty() || text == "none" || text == "initial") return PlaneTransform::Identity();
  const Vec2 origin = transformOrigin(element, box);
  PlaneTransform result(Eigen::Translation2d{origin});
  for (Scanner in(text, "transform"); !in.atEnd(); in.expect(')')) {
    const std::string name(in.word());
    in.expect('(');
    std::vector<double> values;
    while (in.atNumber())
      values.push_back(transformArgument(in, name, box.sizes()[name == "translatey" || !values.empty() ? 1 : 0]));
    const auto next = namedTransform(name, values);
    if (!next) element.fail(fmt::format("there is no transform '{}' of {} numbers", name, values.size()));
    result = result * *next;
  }
  return result.translate(-origin);
}

std::optional<Eigen::AlignedBox2d> viewBoxOf(const XmlElement& element) {
  const std::string text = element.attribute("viewBox").value_or("");
  Scanner in(text, "viewBox");
  if (in.atEnd()) return std::nullopt;
  const Vec2 low = in.pair();
  const Eigen::AlignedBox2d box(low, low + in.pair());
  if (!in.atEnd()) in.fail("no more than four numbers");
  if (box.sizes().minCoeff() <= 0) element.fail("the width and height of a viewBox must be above zero");
  return box;
}

PlaneTransform viewTransform(const XmlElement& element, const Eigen::AlignedBox2d& view, const Vec2& size) {
  const std::string rule = element.attribute("preserveAspectRatio").value_or("");
  const auto says = [&](const char* word) { return rule.find(word) != std::string::npos; };
  Vec2 scale = size.cwiseQuotient(view.sizes());
  if (!says("none")) scale.setConstant(says("slice") ? scale.maxCoeff() : scale.minCoeff());
  const auto alignment = [&](const char* low, const char* high) { return says(low) ? 0 : (says(high) ? 1 : 0.5); };
  const Vec2 spare = size - scale.cwiseProduct(view.sizes());
  const Vec2 offset = spare.cwiseProduct(Vec2(alignment("xMin", "xMax"), alignment("YMin", "YMax")));
  return PlaneTransform(Eigen::Translation2d(offset)).scale(scale).translate(-view.min());
}

}  // namespace workcell::svg
