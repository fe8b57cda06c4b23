#include "gui/panels/scene_tree.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <utility>

#include "core/text.hpp"
#include "gui/editor/editor_panels.hpp"

namespace workcell {
namespace {

constexpr size_t kRowsWithoutFilter = 14;

struct TreeGroup {
  CellBody::Kind kind;
  const char* title;
  Icon icon;
  ImU32 color;
};

constexpr std::array<TreeGroup, 4> kTreeGroups{{{CellBody::Kind::Robot, "Robots", kIconRobot, kCurveColors[0]},
                                                {CellBody::Kind::Device, "Devices", kIconDevice, kCurveColors[4]},
                                                {CellBody::Kind::Part, "Parts", kIconLooseObject, kCurveColors[1]},
                                                {CellBody::Kind::Fixed, "Fixtures", kIconFixedObject, kMutedColor}}};

/// The first body of each owner.
std::vector<const CellBody*> ownersOf(const Recording& recording) {
  std::vector<const CellBody*> owners;
  std::set<std::string_view> seen;
  for (const CellBody& body : recording.bodies()) {
    if (seen.insert(body.owner).second) owners.push_back(&body);
  }
  return owners;
}

/// Stand-ins, so that these have rows too.
std::vector<CellBody> devicesWithoutBodies(const Document& document) {
  std::vector<CellBody> unseen;
  for (size_t i = 0; document.scene && i < document.scene->devices.size(); ++i) {
    const std::string& name = document.scene->devices[i].name.text;
    if (!document.firstBody(name)) unseen.push_back({CellBody::Kind::Device, name, name});
  }
  return unseen;
}

std::string treeDetail(const Document& document, const CellBody& body) {
  const RobotSpec* robot = document.scene ? document.scene->findRobot(body.owner) : nullptr;
  if (robot != nullptr) return Path(robot->model.text).filename().string();
  return body.kind == CellBody::Kind::Part ? fmt::format("{:.3g} kg", body.inertia.mass) : "";
}

/// Ctrl adds a row or takes it away, and Shift adds all from the last one on.
void selectRow(Selection& selection, const std::vector<std::string>& rows, const std::string& clicked) {
  const auto from = std::ranges::find(rows, selection.last());
  const auto to = std::ranges::find(rows, clicked);
  if (ImGui::GetIO().KeyCtrl) return selection.toggle(clicked);
  if (!ImGui::GetIO().KeyShift || from == rows.end())
    return selection.choose(selection.names() == std::vector{clicked} ? "" : clicked);
  for (auto row = std::min(from, to); row <= std::max(from, to); ++row) selection.add(*row);
}

}  // namespace

void SceneTree::draw(Session& session) {
  Document& document = *session.document;
  const std::vector<CellBody> unseen = devicesWithoutBodies(document);
  std::vector<const CellBody*> owners = ownersOf(document.recording);
  for (const CellBody& device : unseen) owners.push_back(&device);
  heading("Scene");
  if (session.editor) drawAddMenu(session);
  if (owners.size() > kRowsWithoutFilter) {
    ImGui::SetNextItemWidth(-1);
    ImGui::InputTextWithHint("##filter", "Filter", &filter_);
    const std::string pattern = "*" + lowerCase(filter_) + "*";
    std::erase_if(owners, [&](const CellBody* body) { return !matchesGlob(pattern, lowerCase(body->owner)); });
  }
  const bool reveal = std::exchange(scrolledTo_, document.selection.last()) != document.selection.last();
  std::vector<std::string> listed;
  std::string clicked;
  for (const TreeGroup& group : kTreeGroups) {
    if (std::ranges::count(owners, group.kind, &CellBody::kind) == 0) continue;
    ImGui::PushFont(font(Font::Small));
    ImGui::PushStyleColor(ImGuiCol_Text, kMutedColor);
    const bool open = ImGui::TreeNodeEx(group.title, ImGuiTreeNodeFlags_DefaultOpen | ImGuiTreeNodeFlags_SpanFullWidth);
    ImGui::PopStyleColor();
    ImGui::PopFont();
    if (!open) continue;
    for (const CellBody* body : owners) {
      if (body->kind != group.kind) continue;
      const std::string& name = body->owner;
      const bool hidden = document.hidden.contains(name);
      RowLook look{hidden ? kIconHidden : group.icon, name, treeDetail(document, *body), group.color,
                   document.selection.contains(name)};
      look.dimmed = hidden;
      listed.push_back(name);
      if (listRow("tree/" + name, look)) clicked = name;
      if (ImGui::IsItemHovered() && ImGui::IsMouseReleased(ImGuiMouseButton_Right)) {
        if (!look.selected) document.selection.choose(name);
        session.wantsMenu = true;
      }
      if (name == scrolledTo_ && reveal && !ImGui::IsItemVisible()) ImGui::SetScrollHereY();
    }
    ImGui::TreePop();
  }
  if (!clicked.empty()) selectRow(document.selection, listed, clicked);
  probeValue("selected", join(document.selection.names()));
}

}  // namespace workcell
