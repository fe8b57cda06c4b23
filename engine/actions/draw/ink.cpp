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
    : cell_(cell),
      robot_(robot),
      trace_(trace),
      drawing_(drawing),
      stroke_(stroke),
      line_(cell, trace, /*isBead=*/false) {}

/// Of the pen with anything else. On a slope its barrel may brush the surface beside its point.
const Contact* Ink::firmestContact() const {
  const Contact* firmest = nullptr;
  for (const Contact& contact : cell_.world.contacts()) {
    if (robot_.plant.isTool(contact.a) == robot_.plant.isTool(contact.b)) continue;
    if (firmest == nullptr || contact.normalForce() > firmest->normalForce()) firmest = &contact;
  }
  return firmest;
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
  const Contact* contact = firmestContact();
  if (contact == nullptr) return finish();
  const BodyId pen = robot_.plant.isTool(contact->a) ? contact->a : contact->b;
  const Vec3 point = contact->point + contact->depth * contact->normalInto(pen);
  DrawingRecord& record = trace_.drawings[drawing_];
  robot_.pen.inkError = distanceFromStroke((record.plane.inverse() * point).head<2>());
  record.deviation = std::max(record.deviation, robot_.pen.inkError);
  line_.extend(contact->other(pen), point);
}

void Ink::finish() {
  line_.finish();
  robot_.pen.inkError = 0;
}

}  // namespace workcell
