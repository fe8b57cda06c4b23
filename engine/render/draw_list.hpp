#pragma once

#include <span>

#include "model/geometry.hpp"
#include "render/fingerprint.hpp"

namespace workcell {

/// How a body is drawn.
struct Appearance {
  int id = -1;         ///< what picking reports; -1 cannot be picked
  bool fixed = false;  ///< it seldom moves, so its shadow is kept from frame to frame
  bool selected = false;
  std::optional<Color> tint;  ///< replaces its materials
};

struct DrawItem {
  const Geometry* geometry = nullptr;  ///< must outlive the list
  Pose X_WB;                           ///< of the body that the geometry is given in
  Appearance appearance;
};

struct Stroke {
  Color color;
  float width = 2;     ///< in pixels
  bool onTop = false;  ///< shows through what is in front of it
};

struct DrawLine {
  Vec3 from, to;
  Stroke stroke;
  bool pointed = false;  ///< narrows to nothing at `to`
};

inline constexpr std::array<Color, 3> kAxisColors{
    {{0.90F, 0.25F, 0.25F}, {0.25F, 0.72F, 0.25F}, {0.20F, 0.45F, 0.95F}}};

/// All that one picture shows, in the world frame.
struct DrawList {
  std::vector<DrawItem> items;
  std::vector<DrawLine> lines;

  void addBody(const Geometries& geometries, const Pose& X_WB, const Appearance& appearance = {});
  void addPolyline(std::span<const Vec3> points, const Stroke& stroke);
  void addArrow(const Vec3& from, const Vec3& to, const Stroke& stroke);
  /// Arrows along x, y and z in red, green and blue.
  void addFrame(const Pose& X_WF, double length);

  /// The box around each item, or around each selected one.
  std::vector<Bounds> boxes(bool selectedOnly = false) const;
  Fingerprint fingerprint() const;
};

}  // namespace workcell
