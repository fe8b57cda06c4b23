#pragma once

#include "model/drawing.hpp"

namespace workcell::svg {

inline constexpr size_t kMostSegments = 200'000;

/// Throws InputError above kMostSegments.
void checkSegmentCount(size_t count);

/// Builds strokes as SVG's path commands do, in SVG's own axes.
class PathBuilder {
 public:
  const Vec2& position() const { return position_; }

  void moveTo(const Vec2& point);
  void lineTo(const Vec2& end);
  void quadraticTo(const Vec2& control, const Vec2& end);
  void cubicTo(const Vec2& first, const Vec2& second, const Vec2& end);
  /// Radii too small to span the chord grow until they do.
  void arcTo(Vec2 radii, double tilt, bool large, bool increasing, const Vec2& end);
  /// A whole one, as a stroke of its own.
  void ellipse(const Vec2& centre, const Vec2& radii);
  void close();

  Drawing take() { return std::move(drawing_); }

 private:
  void add(const DrawingSegment& segment, const Vec2& end);

  Drawing drawing_;
  Vec2 position_ = Vec2::Zero();
  Vec2 start_ = Vec2::Zero();
  bool lifted_ = true;
  size_t segments_ = 0;
};

}  // namespace workcell::svg
