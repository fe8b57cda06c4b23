#include "scene_file/number_text.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

constexpr double kWrittenResolution = 1e-6;

/// What follows the number, with the space before it: " mm" of "55 mm".
std::string unitAsTyped(const std::string& text, Dimension dimension) {
  for (size_t i = text.find_first_not_of("+-0123456789."); i < text.size(); ++i) {
    const bool endsNumber = i > 0 && std::string_view("0123456789.").find(text[i - 1]) != std::string_view::npos;
    if (endsNumber && quantityIn(text.substr(0, i)) && text.find("pi") == std::string::npos &&
        quantityIn("1 " + text.substr(i)).value_or(Quantity{}).dimension == dimension) {
      return text.substr(i);
    }
  }
  return "";
}

}  // namespace

std::string numberText(double value, Dimension dimension, const std::string& old) {
  const std::optional<Quantity> before = quantityIn(old);
  if (before && std::abs(before->value - value) < kWrittenResolution / 2) return old;
  std::string unit;
  if (before && before->dimension != Dimension::Number) {
    unit = unitAsTyped(old, before->dimension);
  } else if (std::abs(value) < kWrittenResolution / 2) {
    return "0";
  } else if (dimension == Dimension::Angle && (!before || before->value == 0 || old.find("pi") != std::string::npos)) {
    unit = " deg";
  }
  const double scale = parseQuantity("1" + unit).value;
  const int decimals = std::max(1, static_cast<int>(std::ceil(std::log10(scale / kWrittenResolution) - 0.3)));
  std::string text = fmt::format("{:.{}f}", value / scale, decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return (text == "-0" ? "0" : text) + unit;
}

YamlNode numberList(std::span<const double> values, Dimension dimension, const YamlNode* old) {
  YamlNode list = yamlList();
  for (size_t i = 0; i < values.size(); ++i) {
    const YamlNode* before = old == nullptr ? nullptr : old->child(std::to_string(i));
    list.items.push_back(yamlScalar(numberText(values[i], dimension, before == nullptr ? "" : before->text)));
  }
  return list;
}

}  // namespace workcell
