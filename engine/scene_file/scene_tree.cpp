#include "scene_file/scene_tree.hpp"

#include <fmt/format.h>

#include "core/expression.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "core/units.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/read_fields.hpp"

namespace workcell {
namespace {

constexpr size_t kLongestSettingPath = 64;

void relocate(YamlNode& node, const Location& where) {
  node.where = node.keyWhere = where;
  for (YamlNode& item : node.items) relocate(item, where);
}

/// What a value that is not written starts as, when a path leads through it to `step`.
YamlNode startingValue(const Declared* declared, const std::string& step) {
  using enum Declared::Kind;
  const YamlNode empty = listIndex(step) && (declared == nullptr || declared->kind != Map) ? yamlList() : yamlMap();
  if (declared == nullptr) return empty;
  if (declared->kind == Vector) {
    return declared->fallback.isList() ? declared->fallback : yamlList(std::vector(declared->size, yamlScalar("0")));
  }
  const bool holdsEntries = declared->item != nullptr && (declared->item->record != nullptr || declared->item->item);
  const bool isStep = declared->kind == OneOf && !declared->record->tag;
  return holdsEntries || isStep || declared == &declaredScene() ? inBlockStyle(empty) : empty;
}

YamlNode& childToSet(YamlNode& node, const Declared* declared, const std::string& step, const Location& where) {
  if (node.items.empty() && !node.isScalar()) {
    YamlNode start = startingValue(declared, step);
    relocate(start, where);
    if (!node.isNull()) start.where = node.where;
    node.assign(std::move(start));
  } else if (declared != nullptr && (node.isScalar() || !listIndex(step))) {
    node = spelledOut(*declared, node);
  }
  if (node.isScalar()) {
    throw InputError(where, fmt::format("'{}' is a single value, with no '{}' inside", node.text, step));
  }
  if (YamlNode* found = node.at(std::span(&step, 1))) return *found;
  if (node.isList() && listIndex(step) != node.items.size()) {
    throw InputError(where, fmt::format("'{}' is a list of {}, counted from 0; it has no item '{}'", node.key,
                                        node.items.size(), step));
  }
  return node.items.emplace_back(YamlNode{.where = where, .key = node.isMap() ? step : "", .keyWhere = where});
}

YamlNode drawValue(const YamlNode& law, Random& random, const ExpressionNames& names) {
  rejectDecimalCommas(law, law.key != "choose" && law.items.size() != 2);
  if (law.key == "choose") {
    if (!law.isList() || law.items.empty()) law.fail("'choose' takes a list of values");
    return law.items[random.index(law.items.size())];
  }
  if (!law.isList() || law.items.size() != 2 || !law.items[0].isScalar() || !law.items[1].isScalar())
    law.fail(fmt::format("'{}' takes a list of two numbers", law.key));
  return locatingErrors(law.where, [&] {
    const Quantity first = evaluateExpression(law.items[0].text, names).quantity();
    const Quantity second = evaluateExpression(law.items[1].text, names).quantity();
    if (law.key == "normal" && second.value < 0) throw InputError("the deviation of 'normal' cannot be negative");
    const Dimension dimension = first.dimension == Dimension::Number ? second.dimension : first.dimension;
    const double value = law.key == "uniform" ? random.uniform(first.value, second.as(dimension))
                                              : random.normal(first.value, second.as(dimension));
    const std::string text = dimension == Dimension::Share ? fmt::format("{}%", 100 * value)
                                                           : fmt::format("{} {}", value, siUnit(dimension));
    return YamlNode{.kind = YamlNode::Kind::Scalar, .text = std::string(trim(text)), .where = law.where};
  });
}

void drawBelow(YamlNode& node, const std::string& path, int seed, const ExpressionNames& names) {
  Random random(seed, path);
  while (isDraw(node)) node.assign(drawValue(node.items[0], random, names));
  for (size_t i = 0; i < node.items.size(); ++i) {
    YamlNode& item = node.items[i];
    if (!item.items.empty()) drawBelow(item, path + '.' + node.stepTo(i), seed, names);
  }
}

/// A param may name one that is written after it, so each is worked out when it is first needed.
class ParamResolver {
 public:
  ParamResolver(YamlNode* written, int seed) : written_(written), seed_(seed) {}

  const ExpressionNames names{[this](const std::string& name) { return valueOf(name); },
                              [](const std::string&) -> double {
                                throw InputError("only a step can read a signal, and not in a random value");
                              }};

  Params all() {
    for (size_t i = 0; written_ != nullptr && written_->isMap() && i < written_->items.size(); ++i) {
      const YamlNode& param = written_->items[i];
      locatingErrors(param.keyWhere, [&] { checkVariableName(param.key); });
      valueOf(param.key);
    }
    return values_;
  }

 private:
  Amount valueOf(const std::string& name) {
    constexpr size_t kLongestChain = 100;
    if (values_.contains(name)) return values_.at(name);
    YamlNode* param = written_ == nullptr ? nullptr : written_->find(name);
    if (param == nullptr) {
      std::vector<std::string> known;
      for (size_t i = 0; written_ != nullptr && i < written_->items.size(); ++i)
        known.push_back(written_->items[i].key);
      throw unknownName(name, known);
    }
    if (std::ranges::count(chain_, name) > 0)
      param->fail(fmt::format("the param '{0}' depends on itself: {1} needs {0}", name, join(chain_, " needs ")));
    if (chain_.size() >= kLongestChain)
      param->fail(fmt::format("params depend on each other past the limit of {} in a row", kLongestChain));
    chain_.push_back(name);
    drawBelow(*param, ".params." + name, seed_, names);
    if (!param->isScalar()) param->fail(fmt::format("the param '{}' takes one number", name));
    const std::optional<bool> flag = written_->find(param->text) == nullptr ? parseFlag(param->text) : std::nullopt;
    const Amount value = flag ? Amount{*flag ? 1.0 : 0.0}
                              : locatingErrors(param->where, [&] { return evaluateExpression(param->text, names); });
    chain_.pop_back();
    return values_[name] = value;
  }

  YamlNode* written_;
  int seed_;
  Params values_;
  std::vector<std::string> chain_;
};

}  // namespace

Setting parseSetting(const std::string& text, const Location& where) {
  const size_t equals = text.find('=');
  const YamlPath path = split(text.substr(0, equals), '.');
  if (equals == std::string::npos || std::ranges::count(path, "") > 0 || path.size() > kLongestSettingPath) {
    throw InputError(where, "write PATH=VALUE, as in objects.block.mass=2");
  }
  try {
    return {path, parseYamlValue(text.substr(equals + 1)), where};
  } catch (const InputError& error) {
    throw InputError(where, error.cause());
  }
}

void applySetting(YamlNode& root, const Setting& setting) {
  YamlNode* node = &root;
  const Declared* declared = &declaredScene();
  for (const std::string& step : setting.path) {
    YamlNode& child = childToSet(*node, declared, step, setting.where);
    declared = declared == nullptr || isDraw(*node) ? nullptr : declaredChild(*declared, node, step);
    node = &child;
  }
  YamlNode value = setting.value;
  relocate(value, setting.where);
  node->assign(std::move(value));
}

void applySetting(YamlNode& root, const std::string& setting) {
  applySetting(root, parseSetting(setting, {"--set " + setting}));
}

Params drawRandomValues(YamlNode& root, int seed) {
  ParamResolver resolver(root.find("params"), seed);
  Params params = resolver.all();
  drawBelow(root, "", seed, resolver.names);
  return params;
}

}  // namespace workcell
