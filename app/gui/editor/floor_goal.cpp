#include "gui/editor/floor_goal.hpp"

#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/placing.hpp"
#include "robot/mobile_base.hpp"
#include "scene/mounting.hpp"
#include "scene_file/number_text.hpp"
#include "scene_file/read_fields.hpp"

namespace workcell {
namespace {

constexpr double kMarkHeight = 0.005;

bool isOffTheMap(const Scene& scene, const RobotSpec& spec, const CellBody& body) {
  const auto allows = [&](const std::vector<Name>& pair) {
    return isAmong(pair, spec.name.text) && (isAmong(pair, body.owner) || isAmong(pair, body.name));
  };
  return body.kind == CellBody::Kind::Floor || isAmong(spec.drive.unmapped, body.owner) ||
         std::ranges::any_of(scene.allow, allows);
}

}  // namespace

bool isDriveStep(const std::string& name) { return name == "drive" || name == "dock"; }

DriveStep driveStepAt(const YamlNode& root, const YamlPath& path) {
  DriveStep step;
  const YamlNode& written = *root.at(path);
  const YamlNode map = written.isMap() ? written : yamlMap({{"to", written}});
  Warnings ignored;
  for (const Field& field : fieldsOf(step).list) {
    if (const YamlNode* value = map.find(field.key); value != nullptr && !value->isNull())
      readField(*value, field, ignored);
  }
  return step;
}

PoseSpec goalOf(const DriveStep& step) {
  return {{step.to.x(), step.to.y(), 0},
          step.heading ? std::optional(Vec3(0, 0, *step.heading)) : std::nullopt,
          step.frame};
}

void writeFloorGoal(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local) {
  constexpr double kSmallestChange = 1e-5;
  const FloorPose before = onFloor(old.local());
  const FloorPose after = onFloor(local);
  const bool turned = std::abs(wrapAngle(after.heading - before.heading)) > kSmallestChange;
  const Vec2 rounded = (after.position / kSmallestChange).array().round() * kSmallestChange;
  const Vec2 to = ((after.position - before.position).array().abs() < kSmallestChange).select(before.position, rounded);
  const YamlNode written = scene.at(path);
  if (written.isList()) {
    const YamlNode list = numberList({to.data(), 2}, Dimension::Length, &written);
    scene.set(path, turned ? yamlMap({{"to", list}}) : list);
  } else if (to != before.position) {
    setNumbers(scene, path / "to", {to.data(), 2}, {before.position.data(), 2});
  }
  if (!turned) return;
  const YamlNode* heading = written.isMap() ? written.find("heading") : nullptr;
  const double angle = std::round(after.heading / kDegree * 100) / 100 * kDegree;
  setField(scene, path / "heading",
           yamlScalar(numberText(angle, Dimension::Angle, heading == nullptr ? "" : heading->text)));
}

RouteCheck::RouteCheck(const Document& document, const RobotSpec& spec, const StepSpan& span, const DriveStep& step,
                       const Pose& X_WF) {
  const Moment moment(document.recording, span.start);
  const WheelLayout layout = wheelLayoutOf(spec);
  const Pose X_WB = document.armAt(spec, moment.sample).bodyPose(0) * layout.baseInRoot();
  std::vector<StandingBody> aboard;
  std::vector<StandingBody> parts;
  std::vector<StandingBody> around;
  for (size_t i = 0; i < moment.poses.size(); ++i) {
    const CellBody& body = document.recording.bodies()[i];
    const bool rides = isMountedOn(*document.scene, bearerOf(*document.scene, body), spec);
    if (!moment.poses[i] || (!rides && isOffTheMap(*document.scene, spec, body))) continue;
    (rides                               ? aboard
     : body.kind == CellBody::Kind::Part ? parts
                                         : around)
        .push_back({body.name, &body.collisions, *moment.poses[i]});
  }
  // A part that is over the robot counts as its load.
  const FloorOutline bare = footprintOf(aboard, X_WB).outline;
  for (const StandingBody& part : parts)
    (encloses(bare, {onFloor(X_WB).local(part.X_WO.p.head<2>())}) ? aboard : around).push_back(part);
  const Footprint footprint = footprintOf(aboard, X_WB);
  obstacles_ = obstaclesBetween(around, footprint.low, footprint.high);
  request_ = routeRequestFor(layout);
  request_.footprint = footprint.outline;
  request_.start = onFloor(X_WB);
  request_.clearance = step.clearance;
  request_.rounding = step.rounding;
  for (const Vec2& point : step.via) request_.waypoints.push_back(onFloor(X_WF) * point);
}

const std::string& RouteCheck::check(const Pose& goal, bool anyHeading) {
  const FloorPose place = onFloor(goal);
  const std::optional<double> heading = anyHeading ? std::nullopt : std::optional(place.heading);
  if (problem_ && request_.goal == place.position && request_.heading == heading) return *problem_;
  request_.goal = place.position;
  request_.heading = heading;
  route_.clear();
  try {
    route_ = planRoute(request_, obstacles_);
    return problem_.emplace();
  } catch (const MotionError& error) {
    return problem_.emplace(error.what());
  }
}

void RouteCheck::addMarks(DrawList& list, Color color) const {
  color.a = 1;
  constexpr int kPointsPerSegment = 12;
  const auto raised = [](const Vec2& point) { return Vec3(point.x(), point.y(), kMarkHeight); };
  std::vector<Vec3> way;
  for (const RouteSegment& segment : route_) {
    for (int i = 0; i <= kPointsPerSegment; ++i)
      way.push_back(raised(segment.at(1.0 * i / kPointsPerSegment).position));
  }
  list.addPolyline(way, {.color = color, .width = 3});
  const double arrival = route_.empty() ? request_.start.heading : route_.back().at(1).heading;
  const FloorPose goal{request_.goal, request_.heading.value_or(arrival)};
  std::vector<Vec3> outline;
  for (size_t i = 0; !request_.footprint.empty() && i <= request_.footprint.size(); ++i)
    outline.push_back(raised(goal * request_.footprint[i % request_.footprint.size()]));
  list.addPolyline(outline, {.color = color, .width = 3, .onTop = true});
}

}  // namespace workcell
