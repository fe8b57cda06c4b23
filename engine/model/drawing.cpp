#include "model/drawing.hpp"

namespace workcell {
namespace {

Vec2 pointOn(const CubicCurve& curve, double t) {
  const auto& [a, b, c, d] = curve.controls;
  const double s = 1 - t;
  return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
}

Vec2 pointOn(const EllipticArc& arc, double t) {
  const double angle = arc.start + t * arc.sweep;
  return arc.centre + std::cos(angle) * arc.first + std::sin(angle) * arc.second;
}

/// Where a coordinate turns back. Values outside [0, 1], NaN among them, mean nowhere.
std::array<double, 2> turningPoints(const CubicCurve& curve, int axis) {
  const auto& [p0, p1, p2, p3] = curve.controls;
  // The derivative is 3 (a t² + 2 b t + c).
  const double a = (p3 - p0 + 3 * (p1 - p2))[axis];
  const double b = (p0 - 2 * p1 + p2)[axis];
  const double c = (p1 - p0)[axis];
  const double q = -b - std::copysign(std::sqrt(b * b - a * c), b);
  return {q / a, c / q};
}

std::array<double, 2> turningPoints(const EllipticArc& arc, int axis) {
  const double ahead = (std::atan2(arc.second[axis], arc.first[axis]) - arc.start) * std::copysign(1, arc.sweep);
  const double nearest = ahead - kPi * std::floor(ahead / kPi);
  return {nearest / std::abs(arc.sweep), (nearest + kPi) / std::abs(arc.sweep)};
}

void applyTransform(CubicCurve& curve, const PlaneTransform& transform) {
  for (Vec2& control : curve.controls) control = transform * control;
}

void applyTransform(EllipticArc& arc, const PlaneTransform& transform) {
  arc.centre = transform * arc.centre;
  arc.first = transform.linear() * arc.first;
  arc.second = transform.linear() * arc.second;
}

}  // namespace

Vec2 DrawingSegment::point(double t) const {
  return std::visit([t](const auto& shape) { return pointOn(shape, t); }, curve);
}

Eigen::AlignedBox2d DrawingSegment::bounds() const {
  Eigen::AlignedBox2d box(point(0));
  box.extend(point(1));
  for (const int axis : {0, 1}) {
    for (const double t : std::visit([axis](const auto& shape) { return turningPoints(shape, axis); }, curve)) {
      if (t > 0 && t < 1) box.extend(point(t));
    }
  }
  return box;
}

DrawingSegment lineSegment(const Vec2& from, const Vec2& to) {
  const Vec2 third = (to - from) / 3;
  return {CubicCurve{{from, from + third, to - third, to}}};
}

Eigen::AlignedBox2d boundsOf(const Drawing& drawing) {
  Eigen::AlignedBox2d box;
  for (const PenStroke& stroke : drawing) {
    for (const DrawingSegment& segment : stroke.segments) box.extend(segment.bounds());
  }
  return box;
}

Drawing transformed(Drawing drawing, const PlaneTransform& transform) {
  for (PenStroke& stroke : drawing) {
    for (DrawingSegment& segment : stroke.segments) {
      std::visit([&](auto& shape) { applyTransform(shape, transform); }, segment.curve);
    }
  }
  return drawing;
}

Drawing fitted(Drawing drawing, const Vec2& size) {
  const Eigen::AlignedBox2d box = boundsOf(drawing);
  double scale = kInfinity;
  for (const int axis : {0, 1}) {
    if (!box.isEmpty() && box.sizes()[axis] > 0) scale = std::min(scale, size[axis] / box.sizes()[axis]);
  }
  if (scale == kInfinity) return drawing;
  return transformed(std::move(drawing), Eigen::Scaling(scale) * Eigen::Translation2d(-box.center()));
}

}  // namespace workcell
