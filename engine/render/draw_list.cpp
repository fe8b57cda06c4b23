#include "render/draw_list.hpp"

namespace workcell {

void DrawList::addBody(const Geometries& geometries, const Pose& X_WB, const Appearance& appearance) {
  for (const Geometry& geometry : geometries) {
    if (isLoaded(geometry)) items.push_back({&geometry, X_WB, appearance});
  }
}

void DrawList::addPolyline(std::span<const Vec3> points, const Stroke& stroke) {
  for (size_t i = 1; i < points.size(); ++i) lines.push_back({points[i - 1], points[i], stroke});
}

void DrawList::addArrow(const Vec3& from, const Vec3& to, const Stroke& stroke) {
  const Vec3 neck = from + 0.75 * (to - from);
  lines.push_back({from, neck, stroke});
  lines.push_back({neck, to, {stroke.color, 4 * stroke.width, stroke.onTop}, true});
}

void DrawList::addFrame(const Pose& X_WF, double length) {
  for (int axis = 0; axis < 3; ++axis) {
    addArrow(X_WF.p, X_WF.p + length * X_WF.R.col(axis), {kAxisColors[axis], 2, true});
  }
}

std::vector<Bounds> DrawList::boxes(bool selectedOnly) const {
  std::vector<Bounds> result;
  for (const DrawItem& item : items) {
    if (!selectedOnly || item.appearance.selected) result.push_back(bounds(*item.geometry, item.X_WB));
  }
  return result;
}

Fingerprint DrawList::fingerprint() const {
  Fingerprint print;
  for (const auto& [geometry, X_WB, look] : items)
    print.add(geometry, X_WB, look.selected, look.tint.value_or(Color{}));
  for (const DrawLine& line : lines) print.add(line.from, line.to, line.stroke.color);
  return print;
}

}  // namespace workcell
