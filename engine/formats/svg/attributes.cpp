#include "formats/svg/attributes.hpp"

#include <fmt/format.h>

#include <map>

#include "core/text.hpp"
#include "formats/svg/scanner.hpp"

namespace workcell::svg {
namespace {

std::optional<PlaneTransform> namedTransform(std::string_view name, const std::vector<double>& v) {
  PlaneTransform result = PlaneTransform::Identity();
  const size_t count = v.size();
  if (name == "matrix" && count == 6) {
    result.affine() << v[0], v[2], v[4], v[1], v[3], v[5];
  } else if (name == "translate" && (count == 1 || count == 2)) {
    result.translate(Vec2(v[0], count == 2 ? v[1] : 0));
  } else if (name == "scale" && (count == 1 || count == 2)) {
    result.scale(Vec2(v[0], v.back()));
  } else if (name == "rotate" && (count == 1 || count == 3)) {
    const Vec2 pivot = count == 3 ? Vec2(v[1], v[2]) : Vec2(0, 0);
    result.translate(pivot).rotate(v[0] * kDegree).translate(-pivot);
  } else if (name == "skewX" && count == 1) {
    result(0, 1) = std::tan(v[0] * kDegree);
  } else if (name == "skewY" && count == 1) {
    result(1, 0) = std::tan(v[0] * kDegree);
  } else {
    return std::nullopt;
  }
  return result;
}

}  // namespace

std::string_view tagOf(const XmlElement& element) {
  return std::string_view(element.name).substr(element.name.starts_with("svg:") ? 4 : 0);
}

std::string propertyOf(const XmlElement& element, std::string_view name) {
  std::string value = element.attribute(name).value_or("");
  for (const std::string& declaration : split(element.attribute("style").value_or(""), ';')) {
    const size_t colon = declaration.find(':');
    if (colon != std::string::npos && trim(std::string_view(declaration).substr(0, colon)) == name) {
      value = declaration.substr(colon + 1);
    }
  }
  value = lowerCase(trim(std::string_view(value).substr(0, value.find('!'))));
  return value == "inherit" ? "" : value;
}

std::optional<double> lengthOf(const XmlElement& element, const char* name, double whole) {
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
                                                       {"ex", 8}};
  const std::string text = element.attribute(name).value_or("");
  Scanner in(text, fmt::format("'{}'", name));
  if (in.atEnd() || trim(text) == "auto") return std::nullopt;
  const double value = in.number();
  const std::string unit = lowerCase(in.word());
  if (!in.atEnd() || (unit != "%" && !kUnits.contains(unit))) {
    element.fail(fmt::format("{}=\"{}\" is not a length, such as 12, 30mm, 2in or 50%", name, text));
  }
  return value * (unit == "%" ? whole / 100 : kUnits.at(unit));
}

Vec2 lengthsOf(const XmlElement& element, const char* x, const char* y, const Vec2& viewport) {
  return {lengthOf(element, x, viewport.x()).value_or(0), lengthOf(element, y, viewport.y()).value_or(0)};
}

PlaneTransform transformOf(const XmlElement& element) {
  const std::string text = element.attribute("transform").value_or("");
  PlaneTransform result = PlaneTransform::Identity();
  if (trim(text) == "none") return result;
  for (Scanner in(text, "transform"); !in.atEnd(); in.expect(')')) {
    const std::string_view name = in.word();
    in.expect('(');
    std::vector<double> values;
    while (in.atNumber()) values.push_back(in.number());
    const auto next = namedTransform(name, values);
    if (!next) element.fail(fmt::format("there is no transform '{}' of {} numbers", name, values.size()));
    result = result * *next;
  }
  return result;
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
  const auto share = [&](const char* low, const char* high) { return says(low) ? 0 : (says(high) ? 1 : 0.5); };
  const Vec2 spare = size - scale.cwiseProduct(view.sizes());
  const Vec2 offset = spare.cwiseProduct(Vec2(share("xMin", "xMax"), share("YMin", "YMax")));
  return PlaneTransform(Eigen::Translation2d(offset)).scale(scale).translate(-view.min());
}

}  // namespace workcell::svg
