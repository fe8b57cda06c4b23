#include "gui/panels/start_screen.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"
#include "gui/sources.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {
namespace {

constexpr float kSidebarWidth = 290;
constexpr float kCardGap = 14;

struct CardShape {
  float leastWidth;
  PictureSize picture;
  float textHeight;
};

constexpr CardShape cardShape(bool robot) {
  return robot ? CardShape{112, {200, 180}, 30} : CardShape{270, {480, 250}, 66};
}

bool standsAlone(const RobotDescription& robot) { return robot.kind == "arm" || robot.kind == "base"; }

void drawSidebar(Session& session) {
  label("Workcell", kTextColor, Font::Title);
  wrappedLabel("Will this robot do this job, how fast, and at what torque?", kMutedColor);
  ImGui::Dummy({0, 12});
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {10, 8});
  if (button("open", {kIconOpen.with("Open"), "Ctrl+O", Emphasis::Primary, width}) || shortcut(GLFW_KEY_O, true)) {
    session.askToOpen();
  }
  if (button("new scene",
             {kIconAdd.with("New scene"), "Build a cell from nothing (Ctrl+N)", Emphasis::Normal, width})) {
    session.startNewScene();
  }
  if (session.document &&
      (button("back", {.text = "Back to the open scene", .width = width}) || shortcut(GLFW_KEY_ESCAPE))) {
    session.showStart = false;
  }
  ImGui::PopStyleVar();
  wrappedLabel("Or drop a scene, a robot (URDF, xacro, DH table) or a run folder on this window.", kMutedColor,
               Font::Small);
  ImGui::Dummy({0, 8});
  if (!session.loading().empty()) wrappedLabel("Opening " + session.loading() + "…", kWarningColor);
  if (!session.settings.recent.empty()) heading("Recent");
  for (const Path file : session.settings.recent) {
    const std::string name = file.filename().string();
    if (listRow("recent/" + file.string(), {kIconRecent, name, file.parent_path().filename().string()})) {
      session.open(file.string());
    }
  }
}

}  // namespace

void StartScreen::loadCards(Background& background) {
  background.start([this, &background](const std::stop_token& stop) {
    for (const Builtin kind : {Builtin::Scene, Builtin::Robot}) {
      for (const std::string& name : builtinNames(kind)) {
        const bool isRobot = kind == Builtin::Robot;
        if (stop.stop_requested() || (isRobot && !standsAlone(loadRobot(*findBuiltin(kind, name))))) continue;
        const Scene scene = loadSource(name);
        Card card{name, isRobot, scene.name, scene.description, std::make_shared<Recording>(recordStart(scene))};
        background.post([this, card] { cards_.push_back(card); });
      }
    }
  });
}

void StartScreen::drawCards(Session& session, bool robots) const {
  const CardShape shape = cardShape(robots);
  const float room = ImGui::GetContentRegionAvail().x;
  const float columns = std::max(1.0F, std::floor((room + kCardGap) / (shape.leastWidth + kCardGap)));
  const float width = std::floor((room + kCardGap) / columns - kCardGap);
  const ImVec2 picture(width, std::floor(width / static_cast<float>(shape.picture.aspect())));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  int count = 0;
  for (const Card& card : cards_) {
    if (card.isRobot != robots) continue;
    if (count++ % static_cast<int>(columns) != 0) ImGui::SameLine();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 end = corner + picture + ImVec2(0, shape.textHeight);
    if (ImGui::InvisibleButton(card.source.c_str(), end - corner)) session.open(card.source);
    probeItem("card/" + card.source);
    tooltip(card.description);
    canvas.AddRectFilled(corner + ImVec2(0, picture.y), end, kRaisedColor, 6, ImDrawFlags_RoundCornersBottom);
    if (card.picture != 0) {
      canvas.AddImageRounded(textureId(card.picture), corner, corner + picture, {0, 1}, {1, 0}, IM_COL32_WHITE, 6,
                             ImDrawFlags_RoundCornersTop);
    }
    if (ImGui::IsItemHovered()) canvas.AddRect(corner, end, kCurveColors[0], 6, 0, 2.0F);
    const ImVec2 text = corner + ImVec2(10, picture.y + 7);
    drawText(text, {}, elided(card.title, width - 28), kTextColor, Font::Strong);
    if (robots) continue;
    ImGui::PushFont(font(Font::Small));
    canvas.AddText(nullptr, 0, text + ImVec2(0, 22), kMutedColor, elided(card.description, 1.8F * (width - 20)).c_str(),
                   nullptr, width - 20);
    ImGui::PopFont();
  }
}

bool StartScreen::draw(Session& session, Renderer& renderer) {
  if (session.loading().empty() && !std::exchange(loaded_, true)) loadCards(session.background);
  const auto undrawn = std::ranges::find(cards_, 0U, &Card::picture);
  if (undrawn != cards_.end()) {
    const std::shared_ptr<const Recording> start = std::exchange(undrawn->start, nullptr);
    const PictureSize size = cardShape(undrawn->isRobot).picture;
    renderer.draw(drawRun(*start, Moment(*start, 0)), firstView(*start, size), size, Quality::Fine);
    undrawn->picture = renderer.keep();
  }

  const ImVec2 size = ImGui::GetIO().DisplaySize;
  ImGui::GetBackgroundDrawList()->AddRectFilled({}, {kSidebarWidth, size.y}, kSunkenColor);
  beginPane("sidebar", {{14, 18}, {kSidebarWidth - 14, size.y}});
  drawSidebar(session);
  ImGui::End();
  beginPane("cards", {{kSidebarWidth + 14, 18}, {size.x - 14, size.y}});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {kCardGap, kCardGap});
  for (const bool robots : {false, true}) {
    if (std::ranges::count(cards_, robots, &Card::isRobot) == 0) continue;
    label(robots ? "Jog a robot" : "Pick a scene, then press Play", kTextColor, Font::Strong);
    drawCards(session, robots);
  }
  ImGui::PopStyleVar();
  ImGui::End();
  return undrawn != cards_.end();
}

}  // namespace workcell
