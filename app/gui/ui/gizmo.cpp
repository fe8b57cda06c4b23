#include "gui/ui/gizmo.hpp"

#include <fmt/format.h>

#include "render/draw_list.hpp"

namespace workcell {
namespace {

// In points.
constexpr double kArrowLength = 78;
constexpr double kRingRadius = 44;
constexpr float kGrabDistance = 8;
constexpr int kRingSegments = 24;

float distanceToLine(const std::vector<ImVec2>& line, ImVec2 point) {
  float nearest = FLT_MAX;
  for (size_t i = 0; i < line.size(); ++i) {
    const ImVec2 closest = i == 0 ? line[0] : ImLineClosestPoint(line[i - 1], line[i], point);
    nearest = std::min(nearest, std::sqrt(ImLengthSqr(closest - point)));
  }
  return nearest;
}

/// Where the ray meets the plane through `origin`, seen from there.
Vec3 offsetInPlane(const Ray& ray, const Vec3& origin, const Vec3& normal) {
  return ray.at((origin - ray.origin).dot(normal) / ray.direction.dot(normal)) - origin;
}

}  // namespace

PictureSize ScreenView::size() const {
  return {std::max(1, static_cast<int>(area.GetWidth())), std::max(1, static_cast<int>(area.GetHeight()))};
}

Ray ScreenView::ray(ImVec2 at) const { return camera.ray({at.x - area.Min.x, at.y - area.Min.y}, size()); }

std::optional<ImVec2> ScreenView::project(const Vec3& point) const {
  const std::optional<Vec2> pixel = camera.project(point, size());
  if (!pixel) return {};
  return area.Min + ImVec2(static_cast<float>(pixel->x()), static_cast<float>(pixel->y()));
}

void drawTag(const ScreenView& view, ImVec2 near, const std::string& text, ImU32 color) {
  ImGui::PushFont(font(Font::Small));
  const float wrap = std::min(320.0F, view.area.GetWidth() - 40);
  const ImVec2 size = ImGui::CalcTextSize(text.c_str(), nullptr, false, wrap);
  const ImVec2 corner = ImFloor(
      ImClamp(near + ImVec2(-size.x / 2, 62), view.area.Min + ImVec2(14, 52), view.area.Max - size - ImVec2(14, 12)));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(corner - ImVec2(7, 4), corner + size + ImVec2(7, 4), kPanelColor, 4);
  canvas.AddText(nullptr, 0, corner, color, text.c_str(), nullptr, wrap);
  ImGui::PopFont();
}

std::vector<Gizmo::Handle> Gizmo::handlesAround(const ScreenView& view, const Vec3& centre, Freedom freedom) {
  const double metresPerPoint = view.camera.pixelLength(centre, view.size());
  const auto at = [&](const Vec3& offset) { return view.project(centre + metresPerPoint * offset).value_or(ImVec2()); };
  const Vec3 toEye = view.camera.eye() - centre;
  std::vector<Handle> handles{{Handle::Kind::Knob, 0, {at(Vec3::Zero())}}};
  const bool level = freedom == Freedom::Level;
  for (int axis = 0; axis < (level ? 2 : 3); ++axis) {
    handles.push_back({Handle::Kind::Arrow, axis, {at(14 * Vec3::Unit(axis)), at(kArrowLength * Vec3::Unit(axis))}});
  }
  for (int axis = level ? 2 : 0; axis < 3; ++axis) {
    Handle& ring = handles.emplace_back(Handle{Handle::Kind::Ring, axis});
    // Only the half that faces the eye.
    const double facing = std::atan2(toEye[(axis + 2) % 3], toEye[(axis + 1) % 3]);
    for (int i = 0; i <= kRingSegments; ++i) {
      const Mat3 turn = rotationFromVector((facing - kPi / 2 + kPi * i / kRingSegments) * Vec3::Unit(axis));
      ring.line.push_back(at(kRingRadius * turn.col((axis + 1) % 3)));
    }
  }
  return handles;
}

void Gizmo::drawHandle(const Handle& handle, bool lit) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const ImVec2 tip = handle.line.back();
  const ImU32 color = lit                                 ? rgb(0xffd43b)
                      : handle.kind == Handle::Kind::Knob ? kTextColor
                                                          : packed(kAxisColors[handle.axis]);
  canvas.AddPolyline(handle.line.data(), static_cast<int>(handle.line.size()), color, 0,
                     handle.kind == Handle::Kind::Ring && !lit ? 2.0F : 3.0F);
  const ImVec2 middle = handle.line[handle.line.size() / 2];
  if (handle.kind == Handle::Kind::Ring)
    return probeArea(fmt::format("gizmo/turn {}", "xyz"[handle.axis]), middle, middle);
  const ImVec2 along = (tip - handle.line[0]) * ImInvLength(tip - handle.line[0], 0) * 6;
  if (handle.kind == Handle::Kind::Arrow) {
    canvas.AddTriangleFilled(tip + along, tip - along + ImVec2(-along.y, along.x),
                             tip - along + ImVec2(along.y, -along.x), color);
  } else {
    canvas.AddCircleFilled(tip, 7, kPanelColor);
    canvas.AddCircleFilled(tip, 5.5F, color);
  }
  probeArea(handle.kind == Handle::Kind::Knob ? "gizmo" : fmt::format("gizmo/{}", "xyz"[handle.axis]), tip, tip);
}

Pose Gizmo::dragged(const ScreenView& view, const Handle& handle, Freedom freedom) const {
  Pose pose = drag_->start;
  const Vec3 axis = Vec3::Unit(handle.axis);
  const Vec3 toEye = (view.camera.eye() - pose.p).normalized();
  const Vec3 normal = freedom == Freedom::Level            ? Vec3::UnitZ()
                      : handle.kind == Handle::Kind::Ring  ? axis
                      : handle.kind == Handle::Kind::Arrow ? Vec3(toEye - toEye.dot(axis) * axis)
                                                           : toEye;
  const Vec3 from = offsetInPlane(view.ray(drag_->pointer), pose.p, normal);
  const Vec3 to = offsetInPlane(view.ray(ImGui::GetMousePos()), pose.p, normal);
  if (!(to - from).allFinite()) return pose;
  if (handle.kind == Handle::Kind::Ring) {
    pose.R = rotationFromVector(std::atan2(from.cross(to).dot(axis), from.dot(to)) * axis) * pose.R;
  } else {
    pose.p += handle.kind == Handle::Kind::Arrow ? Vec3((to - from).dot(axis) * axis) : Vec3(to - from);
  }
  return pose;
}

std::optional<Pose> Gizmo::update(const ScreenView& view, const Pose& pose, Freedom freedom) {
  if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) drag_.reset();
  if (!view.project(pose.p)) return {};
  const std::vector<Handle> handles = handlesAround(view, pose.p, freedom);
  size_t lit = drag_ ? drag_->handle : handles.size();
  if (!drag_ && ImGui::IsItemHovered() && (!ImGui::IsItemActive() || ImGui::IsItemActivated())) {
    const auto isNear = [](const Handle& each) {
      return distanceToLine(each.line, ImGui::GetMousePos()) < kGrabDistance;
    };
    lit = std::ranges::find_if(handles, isNear) - handles.begin();
    if (lit < handles.size() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) drag_ = {lit, pose, ImGui::GetMousePos()};
  }
  for (size_t i = handles.size(); i-- > 0;) drawHandle(handles[i], i == lit);
  return drag_ ? std::optional(dragged(view, handles[lit], freedom)) : std::nullopt;
}

}  // namespace workcell
