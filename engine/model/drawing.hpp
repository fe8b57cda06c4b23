#pragma once

#include <array>
#include <variant>
#include <vector>

#include "core/math.hpp"

namespace workcell {

using PlaneTransform = Eigen::Affine2d;

/// Lines and quadratic curves are cubics too, with the same point at each t.
struct CubicCurve {
  std::array<Vec2, 4> controls;
};

/// centre + first cos(angle) + second sin(angle), for angles from `start` to `start + sweep`.
struct EllipticArc {
  Vec2 centre;
  Vec2 first;
  Vec2 second;
  double start = 0;
  double sweep = 0;
};

struct DrawingSegment {
  std::variant<CubicCurve, EllipticArc> curve;

  /// For t from 0 to 1. Lines and circular arcs run at an even speed; a Bézier curve may come to rest.
  Vec2 point(double t) const;
  Eigen::AlignedBox2d bounds() const;
};

DrawingSegment lineSegment(const Vec2& from, const Vec2& to);

/// Segments joined end to end. The pen lifts between strokes.
struct PenStroke {
  std::vector<DrawingSegment> segments;
};

using Drawing = std::vector<PenStroke>;

Eigen::AlignedBox2d boundsOf(const Drawing& drawing);
Drawing transformed(Drawing drawing, const PlaneTransform& transform);

/// Scaled evenly to fit a box of that size, and centred on the origin.
Drawing fitted(Drawing drawing, const Vec2& size);

}  // namespace workcell
