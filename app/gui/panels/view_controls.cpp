#include "gui/panels/view_controls.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <utility>

#include "render/picking.hpp"

namespace workcell {
namespace {

constexpr double kZoomPerNotch = 0.85;

struct StandardView {
  const char* name;
  char key;
  double azimuth, elevation;
};

constexpr std::array<StandardView, 3> kStandardViews{
    {{"Front", '1', 0, 2 * kDegree}, {"Side", '2', -kPi / 2, 2 * kDegree}, {"Top", '3', -kPi / 2, kPi / 2}}};

/// Frames the selection, or with none the whole cell.
Camera framed(Camera camera, const DrawList& list, PictureSize size) {
  const std::vector<Bounds> selected = list.boxes(true);
  camera.frame(selected.empty() ? list.boxes() : selected, size);
  if (!selected.empty()) camera.distance *= 1.3;
  return camera;
}

void drawViewMenu(Document& document, const DrawList& list, const ScreenView& view) {
  const bool open = menuButton("views", {kIconView.with("View"), "Standard views"});
  const auto chosen = [&](const char* name, char key) { return open ? menuItem(name, {key}) : shortcut(key); };
  if (chosen("First view", '0')) {
    document.camera.reset();
    document.followed.clear();
  }
  for (const StandardView& standard : kStandardViews) {
    if (!chosen(standard.name, standard.key)) continue;
    document.camera = framed({.azimuth = standard.azimuth, .elevation = standard.elevation}, list, view.size());
  }
  if (chosen("Frame the selection", 'F') || std::exchange(document.wantsFraming, false))
    document.camera = framed(view.camera, list, view.size());
  if (open && menuItem("Follow the selection", "C", !document.followed.empty())) {
    const RobotSpec* robot = document.selection.empty() ? document.activeRobot() : nullptr;
    document.followed = !document.followed.empty() ? ""
                        : robot != nullptr         ? robot->name.text
                                                   : document.selection.last();
  }
  if (open) ImGui::EndPopup();
}

void drawOverlayMenu(Settings& settings) {
  if (!menuButton("overlays", {kIconOverlays.with("Overlays"), "What is drawn over the cell"})) return;
  Overlays& overlays = settings.overlays;
  for (const auto& [name, shown] : {std::pair("Planned path", &overlays.plannedPath),
                                    {"Tool trail", &overlays.trail},
                                    {"Frames", &overlays.frames},
                                    {"Collision shapes", &overlays.collisions},
                                    {"Contact forces", &overlays.contacts},
                                    {"Fields of view", &overlays.cameras},
                                    {"Camera picture", &settings.cameraPicture},
                                    {"Reach envelope", &settings.envelope}}) {
    ImGui::Checkbox(name, shown);
    probeItem(name);
  }
  ImGui::EndPopup();
}

}  // namespace

void steerView(Document& document, const DrawList& list, const ScreenView& view) {
  const ImGuiIO& io = ImGui::GetIO();
  Camera camera = view.camera;
  const Vec2 motion(io.MouseDelta.x, io.MouseDelta.y);
  const Ray ray = view.ray(io.MousePos);
  if (ImGui::IsItemActive() && !ImGui::IsItemActivated()) {
    if (!io.MouseDown[ImGuiMouseButton_Left] || io.KeyShift) {
      camera.pan(motion, view.size());
    } else if (ImGui::IsMouseDragPastThreshold(ImGuiMouseButton_Left)) {
      camera.orbit(motion);
    }
  }
  if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
    // The far floor is no place to zoom to: it would fling the camera out of the cell.
    const std::optional<Pick> hit = pick(list, ray);
    const bool useful = hit && (hit->id >= 0 || (hit->point - ray.origin).norm() < 2 * camera.distance);
    camera.zoomTowards(useful ? hit->point : ray.at(camera.distance), std::pow(kZoomPerNotch, io.MouseWheel));
  }
  if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && !document.selection.empty()) {
    camera = framed(camera, list, view.size());
    ImGui::ClearActiveID();  // or letting go would select whatever has come under the pointer
  }
  if (camera != view.camera) document.camera = camera;
  probeValue("azimuth", camera.azimuth);
  probeValue("distance", camera.distance);
}

bool isViewClicked(ImGuiMouseButton button) {
  return ImGui::IsItemDeactivated() && ImGui::IsMouseReleased(button) && !ImGui::IsMouseDragPastThreshold(button);
}

void selectInView(Session& session, const DrawList& list, const ScreenView& view) {
  Document& document = *session.document;
  if (shortcut(GLFW_KEY_ESCAPE)) document.selection.clear();
  const bool menu = isViewClicked(ImGuiMouseButton_Right);
  if (!menu && !isViewClicked(ImGuiMouseButton_Left)) return;
  const int body = pick(list, view.ray(ImGui::GetMousePos())).value_or(Pick{}).id;
  const std::string owner = body < 0 ? "" : document.recording.bodies()[body].owner;
  if (!menu && ImGui::GetIO().KeyCtrl) return document.selection.toggle(owner);
  if (!menu || !document.selection.contains(owner)) document.selection.choose(owner);
  session.wantsMenu = menu;
}

void drawViewButtons(Session& session, const DrawList& list, const ScreenView& view) {
  ImGui::SetCursorScreenPos(view.area.Min + ImVec2(10, 10));
  drawViewMenu(*session.document, list, view);
  ImGui::SameLine();
  drawOverlayMenu(session.settings);
}

void drawViewNotes(Document& document, const ScreenView& view) {
  ImGui::SetCursorScreenPos(view.area.Min + ImVec2(10, 40));
  ImGui::PushFont(font(Font::Small));
  const std::string hidden = fmt::format("{} hidden", document.hidden.size());
  if (!document.hidden.empty() && button("show all", {kIconHidden.with(hidden), "Show all (Shift+H)"}))
    document.hidden.clear();
  if (!document.hidden.empty()) ImGui::SameLine();
  if (!document.followed.empty() &&
      button("stop following", {kIconView.with("Following " + document.followed), "Stop (C)"}))
    document.followed.clear();
  ImGui::Dummy({});
  ImGui::PopFont();
}

void drawCompass(const ScreenView& view) {
  const ImVec2 centre(view.area.Max.x - 42, view.area.Min.y + 44);
  const Eigen::Matrix3f seen = view.camera.axes().cast<float>();
  std::array axes{0, 1, 2};
  std::ranges::sort(axes, {}, [&](int axis) { return seen(axis, 2); });
  for (const int axis : axes) {
    const ImVec2 tip = centre + ImVec2(seen(axis, 0), -seen(axis, 1)) * 26;
    ImGui::GetWindowDrawList()->AddLine(centre, tip, packed(kAxisColors[axis]), 2);
    ImGui::GetWindowDrawList()->AddCircleFilled(tip, 8, packed(kAxisColors[axis]));
    drawText(tip + ImVec2(0.5, 0.5), {0.5, 0.5}, {"XYZ"[axis]}, rgb(0xffffff));
  }
}

}  // namespace workcell
