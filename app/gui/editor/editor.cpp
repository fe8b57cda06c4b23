#include "gui/editor/editor.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/scope.hpp"

namespace workcell {

Editor::Editor(SceneDocument opened, bool hasNoFile, std::function<void()> wake)
    : text(std::move(opened)), untitled(hasNoFile), watch(std::move(wake)) {
  if (!untitled) watch.follow(text.file());
}

std::optional<YamlPath> Editor::entryOf(const std::string& owner) const {
  if (auto own = definitionOf(text.root(), owner)) return own;
  const size_t mark = owner.find_last_of("_-");
  return mark == std::string::npos ? std::nullopt : entryOf(owner.substr(0, mark));
}

YamlPath Editor::subject(const std::string& selected) const {
  if (!focus.empty() && text.root().at(focus) != nullptr) return focus;
  return entryOf(selected).value_or(YamlPath());
}

void Editor::refresh() const {
  if (std::exchange(indexed_, text.revision()) == text.revision()) return;
  drawn_ = text.root();
  drawRandomValues(drawn_, text.scene()->seed);
  steps_ = stepsIn(text.root());
  workOutExpressions();
}

void Editor::workOutExpressions() const {
  std::vector<std::pair<YamlPath, YamlNode>> changes;
  const Scope scope(*text.scene());
  YamlPath step;
  forEachValue(drawn_, [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (declared.kind == Declared::Kind::OneOf) step = path;
    if (!node.isScalar() || declared.kind == Declared::Kind::Text || !takesExpression(declared)) return;
    if (quantityIn(node.text) || parseFlag(node.text)) return;
    try {
      changes.emplace_back(path, yamlScalar(fmt::format("{}", scope.evaluate({node.text, node.where}).value)));
    } catch (const InputError&) {
      changes.emplace_back(step, YamlNode());
    }
  });
  for (const auto& [path, value] : changes) {
    if (YamlNode* node = drawn_.at(path)) node->assign(value);
  }
}

const YamlNode& Editor::drawn() const {
  refresh();
  return drawn_;
}

const std::vector<StepEntry>& Editor::steps() const {
  refresh();
  return steps_;
}

std::vector<StepEntry> stepsIn(const YamlNode& root) {
  std::vector<StepEntry> steps;
  forEachValue(root, [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (declared.kind == Declared::Kind::OneOf && !declared.record->tag) steps.push_back({path, node.where.line});
  });
  return steps;
}

std::string stepName(const YamlNode& step) { return step.items.empty() ? step.text : step.items[0].key; }

}  // namespace workcell
