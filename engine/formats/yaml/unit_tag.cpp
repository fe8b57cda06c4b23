#include "formats/yaml/unit_tag.hpp"

#include <fmt/format.h>
#include <map>
#include "core/math.hpp"

namespace workcell {
namespace {

struct TagUnit {
  double inSi;
  const char* symbol;
};

const TagUnit* findTagUnit(const std::string& tag) {
  static const std::map<std::string, TagUnit> units{{"!radians", {1, "rad"}},  {"!degrees", {kDegree, "deg"}},
                                                    {"!meters", {1, "m"}},     {"!millimeters", {0.001, "mm"}},
                                                    {"!foot", {0.3048, "ft"}}, {"!inches", {0.0254, "in"}}};
  return units.contains(tag) ? &units.at(tag) : nullptr;
}

}  // namespace

double unitOfTag(const YamlNode& node) {
  if (!node.tag.starts_with('!')) return 1;
  const TagUnit* unit = findTagUnit(node.tag);
  if (unit == nullptr) node.fail(fmt::format("the tag '{:.60}' is not supported", node.tag));
  if (!node.isScalar()) node.fail(fmt::format("the tag '{}' goes before a single number", node.tag));
  return unit->inSi;
}

void refuseTag(const YamlNode& node) {
  if (!node.tag.starts_with('!')) return;
  const TagUnit* unit = findTagUnit(node.tag);
  if (unit == nullptr)
    node.fail(
        fmt::format("YAML takes '{:.60}' for a tag, and none is read here; for text, put it in quotes", node.tag));
  node.fail(fmt::format("the tag '{}' is not read here; write the unit after the number, as in {:.20} {}", node.tag,
                        node.isScalar() ? node.text : "5", unit->symbol));
}

}  // namespace workcell
