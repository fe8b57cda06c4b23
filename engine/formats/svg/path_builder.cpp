#include "formats/svg/path_builder.hpp"

#include <fmt/format.h>

#include "core/diagnostic.hpp"

namespace workcell::svg {
namespace {

/// Of the coordinates' size: what rounding leaves when relative commands come back to their start.
constexpr double kRoundingShare = 1e-12;
/// Of the last segment's size: the gap before a Z that editors leave by writing few digits.
constexpr double kClosingGapShare = 1e-5;

}  // namespace

void checkSegmentCount(size_t count) {
  if (count > kMostSegments) throw InputError(fmt::format("the limit is {} segments in a drawing", kMostSegments));
}

void PathBuilder::add(const DrawingSegment& segment, const Vec2& end) {
  position_ = end;
  if (segment.bounds().sizes().norm() <= kRoundingShare * end.norm()) return;
  checkSegmentCount(++segments_);
  if (lifted_) drawing_.emplace_back();
  lifted_ = false;
  drawing_.back().segments.push_back(segment);
}

void PathBuilder::moveTo(const Vec2& point) {
  position_ = start_ = point;
  lifted_ = true;
}

void PathBuilder::lineTo(const Vec2& end) { add(lineSegment(position_, end), end); }

void PathBuilder::quadraticTo(const Vec2& control, const Vec2& end) {
  cubicTo(position_ + 2 * (control - position_) / 3, end + 2 * (control - end) / 3, end);
}

void PathBuilder::cubicTo(const Vec2& first, const Vec2& second, const Vec2& end) {
  add({CubicCurve{{position_, first, second, end}}}, end);
}

void PathBuilder::arcTo(Vec2 radii, double tilt, bool large, bool increasing, const Vec2& end) {
  radii = radii.cwiseAbs();
  const double chord = (end - position_).norm();
  if (radii.minCoeff() <= kRoundingShare * chord || chord <= kRoundingShare * radii.maxCoeff()) return lineTo(end);
  // In the axes in which the ellipse is a unit circle, half the chord is the sine of half the smaller arc.
  const Eigen::Matrix2d rotation = Eigen::Rotation2Dd(tilt).toRotationMatrix();
  Vec2 half = (rotation.transpose() * (end - position_)).cwiseQuotient(2 * radii);
  const double growth = half.norm() > 1 - kRoundingShare ? half.norm() : 1;
  const double sine = half.norm() / growth;
  radii *= growth;
  half /= growth;
  const double side = large == increasing ? -1 : 1;
  const Vec2 fromCentre = -half - side * std::sqrt(1 - sine * sine) / sine * Vec2(-half.y(), half.x());
  const double angle = large ? 2 * (kPi - std::asin(sine)) : 2 * std::asin(sine);
  const Eigen::Matrix2d axes = rotation * radii.asDiagonal();
  add({EllipticArc{.centre = position_ - axes * fromCentre,
                   .first = axes.col(0),
                   .second = axes.col(1),
                   .start = std::atan2(fromCentre.y(), fromCentre.x()),
                   .sweep = increasing ? angle : -angle}},
      end);
}

void PathBuilder::ellipse(const Vec2& centre, const Vec2& radii) {
  moveTo(centre + Vec2(radii.x(), 0));
  add({EllipticArc{centre, {radii.x(), 0}, {0, radii.y()}, 0, 2 * kPi}}, position_);
}

void PathBuilder::close() {
  if (lifted_) return;
  const DrawingSegment& last = drawing_.back().segments.back();
  if ((start_ - position_).norm() > kClosingGapShare * last.bounds().sizes().norm()) lineTo(start_);
  position_ = start_;
}

}  // namespace workcell::svg
