#include "formats/xacro/yaml_value.hpp"

#include <map>

#include "core/math.hpp"
#include "core/text.hpp"
#include "formats/xacro/evaluator.hpp"

namespace workcell::xacro {
namespace {

Value taggedNumber(const YamlNode& node, Budget& budget) {
  const std::map<std::string, double> units{{"!radians", 1},         {"!degrees", kDegree}, {"!meters", 1},
                                            {"!millimeters", 0.001}, {"!foot", 0.3048},     {"!inches", 0.0254}};
  if (!units.contains(node.tag)) node.fail("the tag '" + node.tag + "' is not supported");
  const Names none{[](const std::string&, Scope*) { return std::nullopt; }, [] { return std::vector<std::string>(); }};
  return locatingErrors(node.where, [&] { return evaluate(node.text, none, budget).number() * units.at(node.tag); });
}

Value scalarValue(const YamlNode& node, Budget& budget) {
  if (node.tag.starts_with('!')) return taggedNumber(node, budget);
  if (node.quoted || node.tag.ends_with(":str")) return node.text;
  const std::string word = lowerCase(node.text);
  if (word == "true" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "no" || word == "off") return false;
  if (word == ".inf" || word == "-.inf") return word == ".inf" ? kInfinity : -kInfinity;
  return numberFromText(node.text).value_or(node.text);
}

}  // namespace

Value valueFromYaml(const YamlNode& node, Budget& budget) {
  budget.spend(sizeof(YamlNode) + node.text.size());
  if (node.isNull()) return {};
  if (node.isScalar()) return scalarValue(node, budget);
  List list;
  Dict dict;
  for (const YamlNode& item : node.items) {
    if (node.isList()) {
      list.items.push_back(valueFromYaml(item, budget));
    } else {
      budget.spend(dict.entries.size());
      dict.set(numberFromText(item.key).value_or(item.key), valueFromYaml(item, budget));
    }
  }
  return node.isList() ? Value(std::move(list)) : Value(std::move(dict));
}

}  // namespace workcell::xacro
