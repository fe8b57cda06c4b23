#include "gui/editor/editor.hpp"

#include <utility>

#include "scene_file/declarations.hpp"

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
  steps_.clear();
  forEachValue(text.root(), [&](const YamlPath& path, const YamlNode& node, const Declared& declared) {
    if (declared.kind == Declared::Kind::OneOf && !declared.record->tag) steps_.push_back({path, node.where.line});
  });
}

const YamlNode& Editor::drawn() const {
  refresh();
  return drawn_;
}

const std::vector<StepEntry>& Editor::steps() const {
  refresh();
  return steps_;
}

std::string stepName(const YamlNode& step) { return step.items.empty() ? step.text : step.items[0].key; }

}  // namespace workcell
