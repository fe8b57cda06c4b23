#include "actions/draw/ink.hpp"

namespace workcell {
namespace {

double distanceFromChord(const Vec2& point, const Vec2& from, const Vec2& to) {
  const Vec2 chord = to - from;
  const double t = std::clamp(chord.dot(point - from) / std::max(chord.squaredNorm(), 1e-30), 0.0, 1.0);
  return (from + t * chord - point).norm();
}

void flattenBetween(const DrawingSegment& segment, double from, double to, std::vector<Vec2>& points) {
  constexpr double kSag = 2e-6;
  const auto strays = [&](double t) {
    return distanceFromChord(segment.point(std::lerp(from, to, t)), points.back(), segment.point(to)) > kSag;
  };
  if (to - from < 1e-3 || (!strays(0.3) && !strays(0.5))) return points.push_back(segment.point(to));
  flattenBetween(segment, from, (from + to) / 2, points);
  flattenBetween(segment, (from + to) / 2, to, points);
}

}  // namespace

std::vector<Vec2> flatten(const PenStroke& stroke) {
  std::vector<Vec2> points = {stroke.segments[0].point(0)};
  for (const DrawingSegment& segment : stroke.segments) flattenBetween(segment, 0, 1, points);
  return points;
}

Ink::Ink(const Cell& cell, CellRobot& robot, Trace& trace, size_t drawing, size_t stroke)
    : cell_(cell), robot_(robot), trace_(trace), drawing_(drawing), stroke_(stroke) {}

std::optional<Vec3> Ink::touchedPoint() const {
  for (const Contact& contact : cell_.world.contacts()) {
    for (const BodyId pen : {contact.a, contact.b}) {
      if (robot_.plant.isTool(pen)) return contact.point + contact.depth * contact.normalInto(pen);
    }
  }
  return std::nullopt;
}

/// The pen moves along the stroke, so only the chords near the last one are looked at.
double Ink::distanceFromStroke(const Vec2& point) {
  constexpr size_t kWindow = 8;
  const std::vector<Vec2>& points = trace_.drawings[drawing_].strokes[stroke_];
  double nearest = kInfinity;
  const size_t end = std::min(cursor_ + kWindow, points.size() - 1);
  for (size_t i = cursor_ - std::min(cursor_, kWindow / 4); i < end; ++i) {
    const double distance = distanceFromChord(point, points[i], points[i + 1]);
    if (distance < nearest) std::tie(nearest, cursor_) = std::pair(distance, i);
  }
  return nearest;
}

void Ink::observe() {
  constexpr double kShortestMark = 2e-4;
  const std::optional<Vec3> point = touchedPoint();
  if (!point) return finish();
  DrawingRecord& record = trace_.drawings[drawing_];
  latest_ = *point;
  robot_.pen.inkError = distanceFromStroke((record.plane.inverse() * latest_).head<2>());
  record.deviation = std::max(record.deviation, robot_.pen.inkError);
  if (laid_ && (latest_ - *laid_).norm() < kShortestMark) return;
  if (laid_) trace_.ink.push_back({*laid_, latest_});
  laid_ = latest_;
}

void Ink::finish() {
  if (laid_ && *laid_ != latest_) trace_.ink.push_back({*laid_, latest_});
  laid_.reset();
  robot_.pen.inkError = 0;
}

}  // namespace workcell
