#include "formats/scene/scene_tree.hpp"

#include <fmt/format.h>

#include "core/random.hpp"
#include "core/text.hpp"
#include "core/units.hpp"

namespace workcell {
namespace {

void replaceValue(YamlNode& node, YamlNode value) {
  value.key = node.key;
  value.keyWhere = node.keyWhere;
  node = std::move(value);
}

void relocate(YamlNode& node, const Location& where) {
  node.where = node.keyWhere = where;
  for (YamlNode& item : node.items) relocate(item, where);
}

/// The key that a bare value stands for, where `--set` reaches inside it: `tool: vacuum`, `controller: pid`.
std::string shorthandKey(const std::string& key) {
  static const std::map<std::string, std::string> keys = {
      {"tool", "model"},   {"controller", "type"}, {"pick", "object"},     {"grip", "force"},
      {"wait", "seconds"}, {"release", "width"},   {"wait_for", "signal"}, {"set", "signal"}};
  const auto found = keys.find(key);
  return found == keys.end() ? "" : found->second;
}

YamlNode& childToSet(YamlNode& node, const std::string& key, const Location& where) {
  const std::optional<double> index =
      key.find_first_not_of("0123456789") == std::string::npos ? parseNumber(key) : std::nullopt;
  if (node.isNull() && index && (node.key == "xyz" || node.key == "rpy")) {
    node.kind = YamlNode::Kind::List;
    node.items.assign(3, {.kind = YamlNode::Kind::Scalar, .text = "0", .where = where});
  }
  if (node.isNull()) node.kind = index ? YamlNode::Kind::List : YamlNode::Kind::Map;
  if (node.isList()) {
    if (!index || *index > static_cast<double>(node.items.size())) {
      throw InputError(where, fmt::format("'{}' is a list of {}, counted from 0; it has no item '{}'", node.key,
                                          node.items.size(), key));
    }
    const auto item = static_cast<size_t>(*index);
    return item < node.items.size() ? node.items[item] : node.items.emplace_back(YamlNode{.where = where});
  }
  if (node.isScalar()) {
    YamlNode map{.kind = YamlNode::Kind::Map, .where = node.where};
    if (!node.key.empty()) map.items.emplace_back(node).key = shorthandKey(node.key);
    if (node.key.empty() ? node.text != key : map.items[0].key.empty()) {
      throw InputError(where, fmt::format("'{}' is a single value, with no '{}' inside", node.text, key));
    }
    replaceValue(node, map);
  }
  if (YamlNode* found = node.find(key)) return *found;
  return node.items.emplace_back(YamlNode{.where = where, .key = key, .keyWhere = where});
}

YamlNode drawValue(const YamlNode& law, Random& random) {
  if (law.key == "choose") {
    if (!law.isList() || law.items.empty()) law.fail("'choose' takes a list of values");
    return law.items[random.index(law.items.size())];
  }
  if (!law.isList() || law.items.size() != 2) law.fail(fmt::format("'{}' takes a list of two numbers", law.key));
  return locatingErrors(law.where, [&] {
    const Quantity first = parseQuantity(law.items[0].text);
    const Quantity second = parseQuantity(law.items[1].text);
    const Dimension dimension = first.dimension == Dimension::Number ? second.dimension : first.dimension;
    const double value = law.key == "uniform" ? random.uniform(first.value, second.as(dimension))
                                              : random.normal(first.value, second.as(dimension));
    const std::string text = dimension == Dimension::Share ? fmt::format("{}%", 100 * value)
                                                           : fmt::format("{} {}", value, siUnit(dimension));
    return YamlNode{.kind = YamlNode::Kind::Scalar, .text = std::string(trim(text)), .where = law.where};
  });
}

bool isDraw(const YamlNode& node) {
  if (!node.isMap() || node.items.size() != 1 || node.items[0].isMap()) return false;
  const std::string& key = node.items[0].key;
  return key == "choose" || key == "uniform" || key == "normal";
}

void drawBelow(YamlNode& node, const std::string& path, int seed) {
  Random random(seed, path);
  while (isDraw(node)) replaceValue(node, drawValue(node.items[0], random));
  for (size_t i = 0; i < node.items.size(); ++i) {
    YamlNode& item = node.items[i];
    if (!item.items.empty()) drawBelow(item, path + '.' + (node.isMap() ? item.key : std::to_string(i)), seed);
  }
}

}  // namespace

void applySetting(YamlNode& root, const std::string& setting) {
  const Location where{"--set " + setting};
  const size_t equals = setting.find('=');
  const std::vector<std::string> path = split(setting.substr(0, equals), '.');
  if (equals == std::string::npos || std::ranges::count(path, "") > 0 || path.size() > 64) {
    throw InputError(where, "write PATH=VALUE, as in objects.block.mass=2");
  }
  const std::string text = setting.substr(equals + 1);
  YamlNode value = parseYaml(text.starts_with('#') ? '"' + text + '"' : text, where.file);
  relocate(value, where);
  YamlNode* node = &root;
  for (const std::string& key : path) node = &childToSet(*node, key, where);
  replaceValue(*node, std::move(value));
}

void drawRandomValues(YamlNode& root, int seed) { drawBelow(root, "", seed); }

}  // namespace workcell
