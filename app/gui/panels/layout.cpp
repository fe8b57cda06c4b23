#include "gui/panels/layout.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "gui/editor/editor_panels.hpp"
#include "gui/panels/panels.hpp"

namespace workcell {
namespace {

constexpr float kToolbarHeight = 48;
constexpr float kStatusHeight = 22;
constexpr float kSplitterWidth = 4;
constexpr ImGuiWindowFlags kNoScrolling = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

enum class Edge { Left, Top, Right, Bottom };

/// Takes a strip off `rest`.
ImRect cut(ImRect& rest, Edge edge, float size) {
  ImRect strip = rest;
  const int axis = static_cast<int>(edge) % 2;
  if (edge < Edge::Right) {
    strip.Max[axis] = rest.Min[axis] += size;
  } else {
    strip.Min[axis] = rest.Max[axis] -= size;
  }
  return strip;
}

/// The same with a splitter, which changes `size`. A small window squeezes the strip without forgetting its size.
ImRect cutResizable(const char* name, ImRect& rest, Edge edge, float& size, float least, float leaving) {
  const float most = std::max(least, rest.GetSize()[static_cast<int>(edge) % 2] - leaving);
  const float shown = std::round(std::clamp(size, least, most));
  const ImRect strip = cut(rest, edge, shown);
  float dragged = shown;
  splitter(name, cut(rest, edge, kSplitterWidth), dragged, edge < Edge::Right ? 1 : -1);
  if (dragged != shown) size = std::clamp(dragged, least, most);
  return strip;
}

template <class Content>
void pane(const char* name, const ImRect& area, ImGuiWindowFlags flags, Content content) {
  beginPane(name, area, flags);
  content();
  ImGui::End();
}

void drawSideTabs(Document& document, Editor* editor) {
  const float third = std::floor((ImGui::GetContentRegionAvail().x - 4) / 3);
  const auto emphasis = [](bool chosen) { return chosen ? Emphasis::Normal : Emphasis::Flat; };
  const bool editing = editor != nullptr && editor->editing && !document.jogging;
  const bool inspect =
      button("inspect", {"Inspect", "The selection, or the whole run", emphasis(!document.jogging && !editing), third});
  ImGui::SameLine(0, 2);
  const bool edit =
      button("edit", {kIconEdit.with("Edit"), "Change the selection (E)", emphasis(editing), third, editor != nullptr});
  if (const bool toggled = shortcut(GLFW_KEY_E); inspect || edit || toggled) {
    document.jogging = false;
    if (editor != nullptr) editor->editing = toggled ? !editing : edit;
  }
  ImGui::SameLine(0, 2);
  const bool toggled = shortcut(GLFW_KEY_J);
  if (button("jog", {kIconJog.with("Jog"), "Move the robot by hand (J)", emphasis(document.jogging), third}) ||
      toggled) {
    document.jogging = !toggled || !document.jogging;
    if (document.jogging) document.playback.playing = false;
  }
}

}  // namespace

ImRect Layout::draw(Session& session, Renderer& renderer, double framesPerSecond) {
  Document& document = *session.document;
  Settings& settings = session.settings;
  if (document.pendant) claimKeys();
  ImRect rest({}, ImFloor(ImGui::GetIO().DisplaySize));
  pane("toolbar", cut(rest, Edge::Top, kToolbarHeight), kNoScrolling, [&] { drawToolbar(session); });
  const ImRect rule = cut(rest, Edge::Top, 2);
  ImGui::GetBackgroundDrawList()->AddRectFilled(rule.Min, rule.Max, kDividerColor);
  pane("status bar", cut(rest, Edge::Bottom, kStatusHeight), kNoScrolling,
       [&] { drawStatusBar(session, framesPerSecond); });

  ImRect left = cutResizable("left splitter", rest, Edge::Left, settings.leftWidth, 160, 720);
  const ImRect tree = cutResizable("tree splitter", left, Edge::Top, settings.treeHeight, 80, 100);
  ImRect right = cutResizable("right splitter", rest, Edge::Right, settings.rightWidth, 230, 470);
  const float timeline = timelineHeight(document);
  float lower = settings.plotsShare * ImGui::GetIO().DisplaySize.y;
  ImRect plots = cutResizable("plots splitter", rest, Edge::Bottom, lower, timeline + 90, 180);
  settings.plotsShare = lower / std::max(ImGui::GetIO().DisplaySize.y, 1.0F);
  pane("timeline", cut(plots, Edge::Top, timeline), kNoScrolling, [&] { drawTimeline(session); });
  Editor* editor = session.editor.get();
  pane("plots", plots, kNoScrolling,
       [&] { editor != nullptr && editor->showText ? text_.draw(session) : plots_.draw(session); });
  pane("tree", tree, 0, [&] { tree_.draw(session); });
  pane("program", left, 0, [&] { program_.draw(session); });
  pane("tabs", cut(right, Edge::Top, 36), kNoScrolling, [&] { drawSideTabs(document, editor); });
  const bool editing = editor != nullptr && editor->editing && !document.jogging;
  // A thing is edited where it stands at the start.
  const std::string edited = editing ? document.selection.last() : "";
  if (std::exchange(edited_, edited) != edited && !edited.empty()) document.seek(0);
  if (document.pendant && !std::exchange(document.jogging, true))
    session.defer([&session] { session.leaveTeleop([&session] { session.document->jogging = false; }); });
  if (document.pendant) {
    pane("teleop panel", right, 0, [&] { teleop_.draw(session); });
  } else if (document.jogging) {
    pane("jog panel", right, 0, [&] { drawJogPanel(session); });
  } else if (editing) {
    pane("properties", right, 0, [&] { drawProperties(session); });
  } else {
    pane("inspector", right, 0, [&] { drawInspector(session); });
  }
  const bool operable = editor != nullptr && document.activeRobot() != nullptr;
  if (operable && shortcut(GLFW_KEY_K)) session.defer([&session] { session.startTeleop(); });
  pane("viewport", rest, kNoScrolling, [&] {
    viewport_.draw(session, renderer, rest);
    drawSelectionMenu(session);
  });
  drawFailureBanner(session, rest);
  if (editor != nullptr) drawRefusal(*editor, rest);
  return rest;
}

}  // namespace workcell
