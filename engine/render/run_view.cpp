#include "render/run_view.hpp"

namespace workcell {
namespace {

constexpr Color kCollisionTint{0.1F, 0.85F, 0.45F, 0.35F};
constexpr Stroke kContactStroke{{0.92F, 0.15F, 0.55F}, 2, true};
constexpr Stroke kPathStroke{{0.1F, 0.42F, 0.95F}, 2};
constexpr Stroke kTrailStroke{{1, 0.5F, 0.05F}, 2};
constexpr Stroke kInkStroke{{0.05F, 0.1F, 0.35F}, 2};
constexpr Stroke kBeadStroke{{1, 0.62F, 0.12F}, 4};
constexpr Stroke kRayStroke{{0.95F, 0.2F, 0.15F, 0.25F}, 1};
constexpr Stroke kViewStroke{{0.1F, 0.6F, 0.65F, 0.7F}, 1};
constexpr double kShortestInkLine = 0.0005;
constexpr double kTrailSeconds = 6;
constexpr double kArrowOfOneNewton = 0.025;  ///< m; arrows grow with the square root of the force
constexpr double kLongestArrow = 0.6;
constexpr size_t kMomentsFramed = 8;
constexpr size_t kRestingSamples = 200;
constexpr double kTremble = 2e-4;  ///< about metres plus radians

void addTrail(DrawList& list, const Recording& recording, size_t now, const ToolPoint& tool) {
  const std::vector<double>& times = recording.times();
  std::optional<Vec3> last;
  for (size_t sample = recording.sampleAt(times[now] - kTrailSeconds); sample <= now; ++sample) {
    const std::optional<Pose> X_WB = recording.pose(tool.body, sample);
    if (!X_WB) continue;
    const Vec3 point = *X_WB * tool.X_BT.p;
    if (last && (point - *last).norm() < 0.003) continue;
    Stroke stroke = kTrailStroke;
    stroke.color.a = static_cast<float>(std::min(1.0, 2 - 2 * (times[now] - times[sample]) / kTrailSeconds));
    if (last) list.lines.push_back({*last, point, stroke});
    last = point;
  }
}

/// A slow pen lays many tiny segments, which are joined.
void addInk(DrawList& list, std::span<const InkSegment> ink) {
  for (size_t i = 0; i < ink.size(); ++i) {
    const Vec3& from = ink[i].from;
    while (i + 1 < ink.size() && (ink[i + 1].to - from).norm() < kShortestInkLine) ++i;
    list.lines.push_back({from, ink[i].to, kInkStroke});
  }
}

void addMarks(DrawList& list, std::span<const Mark> marks, const Moment& moment) {
  for (size_t i = 0; i < marks.size(); ++i) {
    const Mark& first = marks[i];
    const auto joins = [&](const Mark& next) {
      return next.body == first.body && (next.line.to - first.line.from).norm() < kShortestInkLine;
    };
    while (i + 1 < marks.size() && joins(marks[i + 1])) ++i;
    if (const std::optional<Pose>& X_WB = moment.poses.at(first.body))
      list.lines.push_back(
          {*X_WB * first.line.from, *X_WB * marks[i].line.to, first.isBead ? kBeadStroke : kInkStroke});
  }
}

/// As a pyramid out to 1 m, or to the end of its range.
void addFieldOfView(DrawList& list, const CameraSpec& camera, const Pose& X_WC) {
  const double depth = std::min(camera.farthest, 1.0);
  const Vec2 half = depth * std::tan(camera.fieldOfView / 2) / camera.pixels.x() * camera.pixels;
  std::vector<Vec3> rim;
  for (const auto& [x, y] : {std::pair(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
    rim.push_back(X_WC * Vec3(x * half.x(), y * half.y(), depth));
    list.lines.push_back({X_WC.p, rim.back(), kViewStroke});
  }
  rim.push_back(rim.front());
  list.addPolyline(rim, kViewStroke);
}

void addContacts(DrawList& list, const std::vector<ContactForce>& contacts) {
  for (const auto& [point, force] : contacts) {
    const double length = std::min(kArrowOfOneNewton * std::sqrt(force.norm()), kLongestArrow);
    list.addArrow(point, point + length * force.normalized(), kContactStroke);
  }
}

}  // namespace

Moment::Moment(const Recording& recording, double time) : sample(recording.sampleAt(time)) {
  const std::vector<double>& times = recording.times();
  const size_t next = std::min(sample + 1, times.size() - 1);
  const double share = times[next] > times[sample] ? (time - times[sample]) / (times[next] - times[sample]) : 0;
  for (size_t body = 0; body < recording.bodies().size(); ++body) {
    std::optional<Pose>& pose = poses.emplace_back(recording.pose(body, sample));
    if (!pose || share <= 0) continue;
    const std::optional<Pose> after = recording.pose(body, next);
    if (after && (after->p != pose->p || after->R != pose->R)) pose = interpolate(*pose, *after, share);
  }
}

DrawList drawRun(const Recording& recording, const Moment& moment, const Overlays& overlays) {
  DrawList list;
  for (size_t i = 0; i < moment.poses.size(); ++i) {
    const CellBody& body = recording.bodies()[i];
    if (!moment.poses[i] || body.kind == CellBody::Kind::Floor) continue;
    // What has only trembled of late, such as a parked vehicle, is drawn as fixed, which costs far less.
    const std::optional<Pose> earlier = recording.pose(i, moment.sample / kRestingSamples * kRestingSamples);
    const bool fixed =
        earlier && (earlier->p - moment.poses[i]->p).norm() + (earlier->R - moment.poses[i]->R).norm() < kTremble;
    list.addBody(body.visuals.empty() ? body.collisions : body.visuals, fixed ? *earlier : *moment.poses[i],
                 {static_cast<int>(i), fixed});
    if (overlays.collisions) list.addBody(body.collisions, *moment.poses[i], {.tint = kCollisionTint});
  }
  addInk(list, recording.ink(moment.sample));
  addMarks(list, recording.marks(moment.sample), moment);
  for (const auto& [from, to] : recording.rays(moment.sample)) list.lines.push_back({from, to, kRayStroke});
  if (overlays.plannedPath) {
    for (const PlannedPath* path : recording.plannedPaths(moment.sample)) list.addPolyline(path->points, kPathStroke);
  }
  if (overlays.trail) {
    for (const ToolPoint& tool : recording.header().tools) addTrail(list, recording, moment.sample, tool);
  }
  for (const CameraRecord& camera : recording.cameras()) {
    const std::optional<Pose>& X_WC = moment.poses.at(camera.body);
    if (overlays.cameras && X_WC) addFieldOfView(list, camera.spec, *X_WC);
  }
  if (overlays.contacts) addContacts(list, recording.contacts(moment.sample));
  return list;
}

Camera firstView(const Recording& recording, PictureSize size) {
  const ViewSpec& view = recording.header().view;
  std::vector<Bounds> boxes;
  for (size_t i = 0; i < kMomentsFramed && !(view.target && view.distance); ++i) {
    const double time = recording.times().back() * static_cast<double>(i) / kMomentsFramed;
    const std::vector<Bounds> more = drawRun(recording, Moment(recording, time)).boxes();
    boxes.insert(boxes.end(), more.begin(), more.end());
  }
  return viewOf(view, boxes, size);
}

Camera viewOf(const ViewSpec& view, const std::vector<Bounds>& boxes, PictureSize size) {
  Camera camera{.azimuth = view.azimuth, .elevation = view.elevation};
  camera.frame(boxes, size);
  camera.target = view.target.value_or(camera.target);
  camera.distance = view.distance.value_or(camera.distance);
  return camera;
}

}  // namespace workcell
