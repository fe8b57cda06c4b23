#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/editor/starters.hpp"
#include "gui/editor/typed_angles.hpp"

namespace workcell {
namespace {

constexpr float kValueColumn = 0.37F;  ///< of the pane's width
constexpr float kSideButtonWidth = 22;

std::string shownText(const YamlNode* node) {
  return node == nullptr || node->isNull() ? "" : node->isScalar() ? node->text : flowText(*node);
}

/// One field with what is written for it.
struct FieldRow {
  const Declared& declared;
  std::string title;
  YamlPath path;
  const YamlNode* node;  ///< null if it is not written

  std::string name() const { return "field/" + join(path, "."); }
  bool written() const { return node != nullptr && !node->isNull(); }
};

class FieldPanel {
 public:
  explicit FieldPanel(Session& session) : session_(session) {}

  void drawInside(const FieldRow& row) {
    if (row.declared.record == nullptr) return drawItems(row);
    const YamlNode whole = spelledOut(row.declared, row.node == nullptr ? YamlNode() : *row.node);
    const DeclaredRecord* record = recordOf(row.declared, &whole);
    if (record == nullptr || isDraw(whole))
      return drawRow({Declared{.kind = Declared::Kind::Joints}, "random", row.path, row.node});
    if (record->isChoice) {
      const YamlNode& content = whole.items.at(0);
      return drawInside({*record->find(content.key), content.key, row.path / content.key, &content});
    }
    for (const Declared& field : record->fields) {
      // The bare value is edited where it stands, and so stays bare.
      const bool bare = record->shorthand && &field == record->fields.data() && !(row.written() && row.node->isMap());
      drawRow({field, field.key, bare ? row.path : row.path / field.key, whole.find(field.key)});
    }
  }

 private:
  static void explain(const FieldRow& row) {
    std::string help = row.declared.help;
    std::erase(help, '`');
    const bool hasAngles =
        siUnit(row.declared.dimension).starts_with("rad") || row.declared.kind == Declared::Kind::Joints;
    tooltip(fmt::format("{}: {}\n{}{}", row.title, valueInWords(row.declared), help,
                        hasAngles ? "\nHere a bare number for an angle is in degrees." : ""));
  }

  static float valueStart() { return std::floor(kValueColumn * ImGui::GetWindowWidth()); }

  static void drawTitle(const FieldRow& row) {
    std::string unit(siUnit(row.declared.dimension));
    if (unit.starts_with("rad")) unit.replace(0, 3, "°");
    const float room = valueStart() - ImGui::GetCursorPosX() - 4;
    ImGui::AlignTextToFramePadding();
    label(elided(row.title, room), row.written() ? kTextColor : kMutedColor, Font::Small);
    if (!unit.empty() && ImGui::CalcTextSize((row.title + "  " + unit).c_str()).x < room) {
      ImGui::SameLine();
      rightAlignedAt(valueStart() - 5, unit);
    }
    ImGui::SameLine(valueStart());
  }

  static void rightAlignedAt(float end, const std::string& text) {
    ImGui::SetCursorPosX(end - ImGui::CalcTextSize(text.c_str()).x);
    label(text, faded(kMutedColor, 150), Font::Small);
  }

  void drawText(const FieldRow& row, const YamlNode* fallback, float width) {
    const auto shown = [&](const YamlNode* node) {
      if (node == nullptr || node->isNull()) return std::string();
      const YamlNode value = anglesInDegrees(*session_.document, session_.editor->text.root(), row.path, *node);
      return shownText(&value);
    };
    const auto typed = textField(session_, row.name(), shown(row.node), shown(fallback), width);
    explain(row);
    if (typed) changeField(session_, row.path, *typed);
  }

  std::vector<std::string> toolNames() const {
    std::vector<std::string> names;
    if (const RobotSpec* robot = session_.document->scene->findRobot(programOwner(session_))) {
      for (const ToolSpec& tool : robot->tools) names.push_back(tool.name.text);
    }
    return names;
  }

  std::vector<std::string> offersFor(const Declared& declared) const {
    if (declared.meaning == Meaning::RobotModel) return builtinNames(Builtin::Robot);
    if (declared.meaning == Meaning::Drivetrain) return {kIdealDrivetrain, kTypicalDrivetrain};
    if (declared.meaning == Meaning::Asset) return builtinNames(Builtin::Asset);
    if (declared.meaning == Meaning::Tool) return toolNames();
    if (declared.meaning != Meaning::Frame) return declared.choices;
    std::vector<std::string> names = likelyNames(session_);
    for (const PatternSpec& pattern : session_.document->scene->patterns) names.push_back(pattern.name.text);
    for (const RobotSpec& robot : session_.document->scene->robots) {
      names.push_back(robot.name.text + "/tcp");
      for (const ToolSpec& tool : robot.tools) names.push_back(robot.name.text + '/' + tool.name.text + "/tcp");
      if (declared.key != "mount" && declared.key != "track") continue;
      for (const Body& body : robot.robot->bodies())
        names.push_back(robot.name.text + '/' + robot.robot->links()[body.link].name);
    }
    return names;
  }

  void drawOffers(const FieldRow& row) {
    ImGui::SameLine(0, 2);
    ImGui::PushFont(font(Font::Body));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {2, 2});
    const bool open = menuButton("offers/" + row.name(), {.text = kIconMenu.text(), .width = kSideButtonWidth});
    ImGui::PopStyleVar();
    if (open) {
      for (const std::string& offer : offersFor(row.declared)) {
        if (menuItem(offer, "", offer == shownText(row.node))) changeField(session_, row.path, offer);
      }
      ImGui::EndPopup();
    }
    ImGui::PopFont();
  }

  void drawSwatch(const FieldRow& row) {
    static std::array<float, 3> picked;
    const std::string text = shownText(row.node);
    const ImU32 color = text.starts_with('#') ? rgb(std::strtoul(text.substr(1, 6).c_str(), nullptr, 16)) : kMutedColor;
    const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(color);
    ImGui::SameLine(0, 2);
    if (ImGui::ColorButton("swatch", parts, ImGuiColorEditFlags_NoTooltip, {kSideButtonWidth, 0})) {
      picked = {parts.x, parts.y, parts.z};
      ImGui::OpenPopup("picker");
    }
    if (!ImGui::BeginPopup("picker")) return;
    ImGui::ColorPicker3("##color", picked.data(), ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoSidePreview);
    if (ImGui::IsItemDeactivatedAfterEdit()) {
      const auto byte = [](size_t i) { return std::lround(255 * picked.at(i)); };
      changeField(session_, row.path, fmt::format("#{:02x}{:02x}{:02x}", byte(0), byte(1), byte(2)));
    }
    ImGui::EndPopup();
  }

  void drawVector(const FieldRow& row, float width) {
    const auto count = static_cast<float>(row.declared.size);
    for (int i = 0; i < row.declared.size; ++i) {
      const std::string index = std::to_string(i);
      if (i > 0) ImGui::SameLine(0, 2);
      drawText({row.declared, row.title, row.path / index, row.written() ? row.node->child(index) : nullptr},
               row.declared.fallback.child(index), std::floor((width - 2 * (count - 1)) / count));
    }
  }

  void drawFlag(const FieldRow& row) {
    bool on = parseFlag((row.written() ? *row.node : row.declared.fallback).text).value_or(false);
    if (ImGui::Checkbox("##flag", &on)) changeField(session_, row.path, on ? "true" : "false");
    probeItem(row.name());
    explain(row);
  }

  void drawValue(const FieldRow& row) {
    using enum Declared::Kind;
    const Declared& it = row.declared;
    const float width = ImGui::GetContentRegionAvail().x;
    const bool random = row.written() && isDraw(*row.node);
    if (it.kind == Flag && !random) return drawFlag(row);
    if (it.kind == Vector && !random) return drawVector(row, width);
    const bool named = it.meaning == Meaning::Frame || it.meaning == Meaning::RobotModel ||
                       it.meaning == Meaning::Asset || it.meaning == Meaning::Tool;
    const bool offers = it.kind == Text && (named || !it.choices.empty());
    drawText(row, &it.fallback, offers || it.kind == Color ? width - kSideButtonWidth - 2 : width);
    if (offers) drawOffers(row);
    if (it.kind == Color) drawSwatch(row);
  }

  /// The sections whose entries have no body to select, and so are added and renamed among the scene's fields.
  static bool isNamedHere(const YamlPath& section) {
    return section.size() == 1 && (section[0] == "params" || section[0] == "patterns" || section[0] == "routines");
  }

  void drawNewName(const FieldRow& row) {
    const auto name = textField(session_, "add/" + row.name(), "", "Type a name to add one", -1);
    if (!name || name->empty()) return;
    session_.edit("Add " + *name, {[path = row.path / *name, item = starterValue(*row.declared.item)](YamlText& scene) {
                    if (scene.root().at(path) != nullptr) throw InputError("the name '" + path.back() + "' is taken");
                    setField(scene, path, item);
                  }});
  }

  void drawRename(const FieldRow& row, float width) {
    const auto name = textField(session_, "name/" + join(row.path, "."), row.title, "", width);
    tooltip("Its name. A new one is followed by all that uses it.");
    if (!name) return;
    session_.edit("Rename " + row.title,
                  {[old = row.title, name = *name](YamlText& scene) { renameEverywhere(scene, old, name); }});
  }

  /// A robot's one `tool` becomes the first of its `tools`.
  void drawAddTool(const FieldRow& tools) {
    if (!button("add/" + tools.name(), {"Add one", "Another tool on this flange"})) return;
    session_.edit("Add a tool",
                  {[path = tools.path](YamlText& scene) { addTool(scene, path[1], yamlScalar("vacuum")); }});
  }

  void drawToolName(const FieldRow& tool) {
    const Declared name{.key = "name"};
    drawTitle({name, name.key, tool.path, tool.node});
    const auto typed =
        textField(session_, "name/" + join(tool.path, "."), tool.title, "", ImGui::GetContentRegionAvail().x);
    tooltip("Its name. A new one is followed by the steps, frames and signals that use it.");
    if (!typed) return;
    session_.edit("Rename " + tool.title, {[old = tool.path[1] + '/' + tool.title, fresh = *typed](YamlText& scene) {
                    renameEverywhere(scene, old, fresh);
                  }});
  }

  void drawItems(const FieldRow& row) {
    const YamlNode whole = spelledOut(row.declared, row.node == nullptr ? YamlNode() : *row.node);
    for (size_t i = 0; i < whole.items.size(); ++i) {
      const bool isStep = row.declared.item->kind == Declared::Kind::OneOf && whole.isList();
      drawRow({*row.declared.item, isStep ? stepName(whole.items[i]) : whole.stepTo(i), row.path / whole.stepTo(i),
               &whole.items[i]});
    }
    if (isNamedHere(row.path)) drawNewName(row);
    if (row.declared.meaning == Meaning::Tool) return drawAddTool(row);
    if (whole.isMap() || row.declared.kind == Declared::Kind::Map) return;
    if (!button("add/" + row.name(), {"Add one", "At the end of this list"})) return;
    session_.edit("Add to " + row.title, {[path = row.path, item = starterValue(*row.declared.item)](YamlText& scene) {
                    insertItem(scene, path, SIZE_MAX, item);
                  }});
  }

  void drawGroup(const FieldRow& row) {
    const bool unfolded = row.written() && row.path.size() > 1 && row.declared.kind == Declared::Kind::Record;
    ImGui::AlignTextToFramePadding();
    const YamlPath& wanted = session_.editor->unfold;
    if (!wanted.empty() && (row.path == wanted || row.path == parentOf(wanted))) ImGui::SetNextItemOpen(true);
    ImGui::PushStyleColor(ImGuiCol_Text, row.written() ? kTextColor : kMutedColor);
    const bool open = ImGui::TreeNodeEx(row.title.c_str(), ImGuiTreeNodeFlags_SpanAvailWidth | kOverlappedTreeNode |
                                                               (unfolded ? ImGuiTreeNodeFlags_DefaultOpen : 0));
    ImGui::PopStyleColor();
    probeItem("group/" + join(row.path, "."));
    explain(row);
    if (row.written() && !row.declared.required && row.path.size() > 1) {
      ImGui::SameLine(ImGui::GetContentRegionMax().x - kSideButtonWidth);
      if (button("remove/" + row.name(), {"×", "Remove " + row.title, Emphasis::Flat, kSideButtonWidth})) {
        deleteEntries(session_, {row.path});
      }
    }
    if (!open) return;
    if (isNamedHere(parentOf(row.path))) drawRename(row, -1);
    const Declared* around = declaredAt(session_.editor->text.root(), parentOf(row.path));
    if (around != nullptr && around->meaning == Meaning::Tool) drawToolName(row);
    drawInside(row);
    ImGui::TreePop();
  }

  void drawRow(const FieldRow& row) {
    const Declared& it = row.declared;
    const Declared* leaf = &it;
    while (leaf->item) leaf = leaf->item.get();
    ImGui::PushID(row.path.empty() ? "" : row.path.back().c_str());
    // Lists of plain values are short, and are typed as one line.
    if ((leaf->record != nullptr || isNamedHere(row.path)) && !(row.written() && isDraw(*row.node))) {
      drawGroup(row);
    } else if (isNamedHere(parentOf(row.path))) {
      drawRename(row, valueStart() - ImGui::GetCursorPosX() - 4);
      ImGui::SameLine(valueStart());
      drawValue(row);
    } else {
      drawTitle(row);
      drawValue(row);
    }
    ImGui::PopID();
  }

  Session& session_;
};

}  // namespace

std::optional<std::string> textField(Session& session, const std::string& name, const std::string& shown,
                                     const std::string& hint, float width) {
  std::string text = shown;
  ImGui::SetNextItemWidth(width);
  ImGui::PushStyleColor(ImGuiCol_TextDisabled, faded(kMutedColor, 130));
  if (ImGui::InputTextWithHint(("##" + name).c_str(), hint.c_str(), &text, ImGuiInputTextFlags_AutoSelectAll)) {
    session.editor->typed = text;
  }
  ImGui::PopStyleColor();
  probeItem(name);
  probeValue(name, ImGui::IsItemActive() ? text : shown);
  if (ImGui::IsItemActive()) probeValue("typing in", name);
  if (!ImGui::IsItemDeactivatedAfterEdit() || session.editor->typed == shown) return std::nullopt;
  return std::string(trim(session.editor->typed));
}

void drawFields(Session& session, const YamlPath& path) {
  const YamlNode& root = session.editor->text.root();
  const Declared* declared = declaredAt(root, path);
  if (declared == nullptr) return;
  ImGui::PushID(join(path, ".").c_str());
  ImGui::PushFont(font(Font::Small));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {4, 3});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 3});
  ImGui::PushStyleVar(ImGuiStyleVar_IndentSpacing, 8);
  FieldPanel(session).drawInside({*declared, "", path, root.at(path)});
  session.editor->unfold.clear();
  ImGui::PopStyleVar(3);
  ImGui::PopFont();
  ImGui::PopID();
}

}  // namespace workcell
