#include "gui/editor/clipboard.hpp"

#include <fmt/format.h>
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/new_spot.hpp"
#include "gui/editor/placing.hpp"

namespace workcell {
namespace {

/// The first line says where the relative paths start.
constexpr std::string_view kCopiedFrom = "# Copied from a scene in ";

std::vector<YamlPath> entriesIn(const YamlNode& piece) {
  std::vector<YamlPath> entries;
  for (const char* section : {"robots", "objects", "devices"}) {
    const YamlNode* map = piece.find(section);
    for (size_t i = 0; map != nullptr && map->isMap() && i < map->items.size(); ++i)
      entries.push_back({section, map->items[i].key});
  }
  return entries;
}

/// As a piece of a scene, with its paths leading from this scene's folder.
YamlText pastedPiece(const Session& session, const std::string& text) {
  YamlText piece(text, "");
  if (piece.root().isList())
    piece = YamlText(flowText(yamlMap({{"programs", yamlMap({{"pasted", piece.root()}})}})), "");
  if (text.starts_with(kCopiedFrom) && piece.root().isMap())
    rebasePaths(piece, text.substr(kCopiedFrom.size(), text.find('\n') - kCopiedFrom.size()), session.editor->folder());
  return piece;
}

void pasteThings(YamlText& scene, const Session& session, YamlText piece, Selection& pasted) {
  for (const YamlPath& entry : entriesIn(piece.root())) {
    std::string name = freeName(scene.root(), entry[1]);
    while (name != entry[1] && definitionOf(piece.root(), name))
      name = freeName(scene.root(), freeName(piece.root(), name));
    renameEverywhere(piece, entry[1], name);
  }
  const Vec3 shift = shiftIntoView(session, piece);
  for (const YamlPath& entry : entriesIn(piece.root())) {
    const YamlNode& value = piece.at(entry);
    setField(scene, entry, value);
    pasted.add(entry[1]);
    if (value.find("frame") != nullptr || value.find("mount") != nullptr) continue;
    Vec3 now = Vec3::Zero();
    for (int i = 0; i < 3; ++i) {
      if (const YamlNode* number = value.at(YamlPath{"xyz", std::to_string(i)}))
        now[i] = quantityIn(number->text).value_or(Quantity{}).value;
    }
    const Vec3 then = now + shift;
    setNumbers(scene, entry / "xyz", {then.data(), 3}, {now.data(), 3});
  }
}

}  // namespace

void copyChosen(Session& session) {
  const Editor& editor = *session.editor;
  const std::vector<YamlPath> entries = chosenEntries(session);
  std::string text = fmt::format("{}{}\n", kCopiedFrom, editor.folder().string());
  if (entries.at(0) == editor.focus) {
    const YamlNode list = inBlockStyle(yamlList({*editor.text.root().at(editor.focus)}));
    text += blockText(editor.isStep(editor.focus) ? list : yamlMap({{"expect", list}}), 0) + '\n';
  } else {
    YamlText piece("", "");
    for (const YamlPath& entry : entries) {
      setField(piece, entry, *editor.text.root().at(entry));
      const std::string frame = poseKeysOf(editor.drawn().at(entry)).frame.text;
      const std::optional<YamlPath> leader = editor.entryOf(splitFrame(frame).first);
      if (!frame.empty() && (!leader || std::ranges::count(entries, *leader) == 0))
        placeInWorld(piece, *session.document, editor, entry);
    }
    text += piece.text();
  }
  session.clipboard = text;
  session.status = "Copied";
}

void paste(Session& session, const std::string& text) {
  try {
    const YamlText piece = pastedPiece(session, text);
    const YamlNode* steps = piece.root().at(YamlPath{"programs", "pasted"});
    const YamlNode* expectation = piece.root().at(YamlPath{"expect", "0"});
    if (steps != nullptr && !steps->items.empty()) {
      if (programOwner(session).empty()) throw InputError("add a robot first, to do these steps");
      std::vector<YamlNode> items;
      for (const YamlNode& step : steps->items) items.push_back(inBlockStyle(step));
      return addWrittenSteps(session, "Paste", items);
    }
    if (entriesIn(piece.root()).empty()) {
      if (expectation == nullptr) throw InputError("the clipboard holds no robot, object, device, step or expectation");
      return addExpectation(session, *expectation);
    }
    const auto pasted = std::make_shared<Selection>();
    session.edit("Paste", {[&session, piece, pasted](YamlText& scene) { pasteThings(scene, session, piece, *pasted); }},
                 [&session, pasted] {
                   session.document->selection = *pasted;
                   showFields(session);
                 });
  } catch (const InputError& error) {
    session.editor->refusal = "Paste: " + error.cause();
  }
}

}  // namespace workcell
