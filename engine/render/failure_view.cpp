#include "render/failure_view.hpp"

#include "render/picking.hpp"

namespace workcell {
namespace {

constexpr Color kGhostTint{0.25F, 0.55F, 1, 0.42F};
constexpr Color kGhostAtFaultTint{1, 0.2F, 0.1F, 0.8F};
constexpr Stroke kMarkRim{{0.1F, 0.1F, 0.12F}, 6, true};
constexpr Stroke kMarkStroke{{1, 0.85F, 0.1F}, 3, true};

/// A part that missed its place is at fault where it lies, and its ghost shows where it belongs.
bool isAtFaultInGhost(const FailureSite& site, int body) {
  return !site.nearest && std::ranges::count(site.bodies, body) > 0 &&
         std::ranges::count(site.ghost, body, &BodyPose::body) > 0;
}

void addGhost(DrawList& list, const Recording& recording) {
  const FailureSite& site = recording.summary.site;
  for (const auto& [index, X_WB] : site.ghost) {
    if (index >= std::ssize(recording.bodies())) continue;
    const CellBody& body = recording.bodies()[index];
    const std::optional<Pose> real = recording.pose(index, recording.times().size() - 1);
    const bool atFault = isAtFaultInGhost(site, index);
    if (!atFault && real && poseError(*real, X_WB).norm() < 1e-3) continue;
    list.addBody(body.visuals.empty() ? body.collisions : body.visuals, X_WB,
                 {.tint = atFault ? kGhostAtFaultTint : kGhostTint});
  }
}

/// A ring that faces the eye, with four ticks that point at its middle.
std::vector<DrawLine> sightAround(const Vec3& point, const Camera& camera) {
  constexpr int kSides = 24;
  constexpr double kRadiusPerDistance = 0.014;
  const Mat3 axes = kRadiusPerDistance * (camera.eye() - point).norm() * camera.axes();
  const auto at = [&](int side, double radius) {
    const double angle = 2 * kPi * side / kSides;
    return Vec3(point + radius * axes * Vec3(std::cos(angle), std::sin(angle), 0));
  };
  std::vector<DrawLine> lines;
  for (int side = 0; side < kSides; ++side) {
    lines.push_back({at(side, 1), at(side + 1, 1)});
    if (side % (kSides / 4) == 0) lines.push_back({at(side, 0.4), at(side, 1.6)});
  }
  return lines;
}

/// 0 for a plain view. The point counts most, and then what stands in front of its surroundings.
int obstruction(const DrawList& cell, const std::vector<Bounds>& boxes, const FailureSite& site, const Camera& camera,
                const Vec3& point, double room) {
  constexpr double kOnIt = 0.02;  // m
  constexpr int kPointHidden = 5;
  const auto isHidden = [&](const Vec3& at, double margin) {
    const std::optional<Pick> hit = pick(cell, boxes, {camera.eye(), (at - camera.eye()).normalized()});
    const bool isSubject = hit && at != point && (hit->id < 0 || std::ranges::count(site.bodies, hit->id) > 0);
    return hit && !isSubject && (hit->point - camera.eye()).norm() < (at - camera.eye()).norm() - margin;
  };
  int score = isHidden(point, kOnIt) ? kPointHidden : 0;
  for (const auto& [x, y] : {std::pair(-1, -1), {1, -1}, {1, 1}, {-1, 1}})
    score += isHidden(point + camera.axes() * Vec3(x, y, 0) * room / 4, room / 2) ? 1 : 0;
  return score;
}

}  // namespace

void tintBodiesAtFault(DrawList& list, const FailureSite& site) {
  for (DrawItem& item : list.items) {
    const int body = item.appearance.id;
    if (std::ranges::count(site.bodies, body) > 0 && !isAtFaultInGhost(site, body)) item.appearance.tint = kFaultColor;
  }
}

void addFailureMarks(DrawList& list, const Recording& recording, const Camera& camera) {
  addGhost(list, recording);
  const FailureSite& site = recording.summary.site;
  if (!site.point) return;
  std::vector<DrawLine> lines = sightAround(*site.point, camera);
  if (site.nearest) lines.push_back({*site.nearest, *site.point});
  for (const Stroke& stroke : {kMarkRim, kMarkStroke}) {
    for (const DrawLine& line : lines) list.lines.push_back({line.from, line.to, stroke});
  }
}

Camera failureView(const Recording& recording, PictureSize size) {
  constexpr double kLeastRoom = 0.25;  // m around the point
  const FailureSite& site = recording.summary.site;
  const DrawList cell = drawRun(recording, Moment(recording, recording.times().back()));
  DrawList subject;
  addGhost(subject, recording);
  for (const DrawItem& item : cell.items) {
    const int body = item.appearance.id;
    if (!site.bodies.empty() && (site.ghost.empty() || site.nearest) && body == site.bodies[0])
      subject.items.push_back(item);
  }
  std::vector<Bounds> boxes = subject.boxes();
  Bounds all;
  for (const Bounds& box : boxes) all.extend(box);
  const Vec3 point = site.point.value_or(all.isEmpty() ? Vec3::Zero() : Vec3(all.center()));
  const double extent = all.isEmpty() ? 3 : all.sizes().norm();
  const Vec3 room = Vec3::Constant(std::max(kLeastRoom, extent / 6));
  boxes.emplace_back(point - room, point + room);

  const ViewSpec& own = recording.header().view;
  Camera best;
  int least = INT32_MAX;
  const std::vector<Bounds> obstacles = cell.boxes();
  for (const double elevation : {own.elevation, 55 * kDegree}) {
    for (const double turn : {0, 45, -45, 90, -90, 135, -135, 180}) {
      Camera camera{.azimuth = wrapAngle(own.azimuth + turn * kDegree), .elevation = elevation};
      camera.frame(boxes, size);
      const int score = obstruction(cell, obstacles, site, camera, point, room.x());
      if (score == 0) return camera;
      if (score >= least) continue;
      least = score;
      best = camera;
    }
  }
  return best;
}

}  // namespace workcell
