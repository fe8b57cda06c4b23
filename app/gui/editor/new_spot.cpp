#include "gui/editor/new_spot.hpp"

#include "gui/editor/placing.hpp"
#include "gui/sources.hpp"
#include "gui/view_choices.hpp"
#include "scene_file/edit/placement.hpp"

namespace workcell {
namespace {

/// Of a piece as it stands by itself, with x and y counted from the origin of its first entry.
struct Extent {
  Vec3 origin = Vec3::Zero();
  Bounds box{Vec3::Constant(-0.15), Vec3::Constant(0.15)};
  Bounds foot = box;
  bool loose = false;
  bool needsFloor = false;
};

Extent extentOf(const Scene& scene) {
  const Recording start = recordStart(scene);
  Extent extent;
  Bounds drawn;
  for (const Bounds& each : drawRun(start, Moment(start, 0)).boxes()) drawn.extend(each);
  double lowest = kInfinity;
  for (const DeviceSpec& device : scene.devices) extent.origin = device.X_WD.p;
  for (const ObjectSpec& object : scene.objects) {
    extent.origin = object.X_WO.p;
    lowest = std::min(lowest, bounds(object.body.collisions, object.X_WO).min().z());
  }
  for (const RobotSpec& robot : scene.robots) {
    extent.origin = robot.X_WR.p;
    extent.needsFloor = extent.needsFloor || robot.isWheeled();
    lowest = std::min(lowest, robot.X_WR.p.z() - standingHeight(robot));
  }
  extent.box = drawn.isEmpty() ? extent.box.translated(extent.origin) : drawn;
  if (std::isfinite(lowest)) extent.box.min().z() = lowest;
  extent.origin.z() = 0;
  extent.box.translate(-extent.origin);
  // An arm stands on its foot, however far it reaches.
  extent.foot = scene.robots.empty() ? extent.box : Bounds(Vec3::Constant(-0.05), Vec3::Constant(0.05));
  extent.loose = scene.robots.empty() && scene.devices.empty() &&
                 std::ranges::all_of(scene.objects, [](const ObjectSpec& it) { return it.body.mass.has_value(); });
  return extent;
}

/// Whether a thing belongs on this surface: a table does not belong on a table, nor anything on a part.
bool canBear(const Document& document, const Pick& surface, const Extent& extent) {
  constexpr double kLevel = 0.999;
  if (surface.id < 0 || surface.normal.z() < kLevel || extent.needsFloor) return false;
  const CellBody& body = document.recording.bodies()[surface.id];
  const Vec3 size = bounds(body.collisions).sizes();
  return body.kind != CellBody::Kind::Part &&
         (extent.loose || 2 * extent.foot.sizes().head<2>().prod() < size.head<2>().prod());
}

}  // namespace

Vec3 shiftIntoView(const Session& session, YamlText piece) {
  const Document& document = *session.document;
  if (const YamlNode* params = session.editor->text.root().find("params")) setField(piece, {"params"}, *params);
  Extent extent;
  try {
    extent = extentOf(parseScene(piece.text(), session.editor->text.file()));
  } catch (const InputError&) {
    return {0.25, 0.25, 0};  // it leans on more of the scene; the edit itself says if it is wrong
  }
  Moment start(document.recording, 0);
  const Surfaces all(drawRun(document.recording, start), {});
  hideBodies(start, document.recording, document.hidden);
  std::set<int> robots;
  for (int i = 0; i < std::ssize(start.poses); ++i) {
    if (document.recording.bodies()[i].kind == CellBody::Kind::Robot) robots.insert(i);
  }
  const Surfaces seen(drawRun(document.recording, start), robots);
  const Camera camera = document.lastView();
  const auto inView = [&](const Vec3& point) {
    constexpr PictureSize kNarrowView{150, 100};
    const std::optional<Vec2> at = camera.project(point, kNarrowView);
    return at && Eigen::AlignedBox2d(Vec2(5, 5), Vec2(145, 95)).contains(*at);
  };
  const auto anywhere = [](const Vec3&) { return true; };

  std::optional<Vec3> spot;
  if (const ObjectSpec* chosen = document.scene->findObject(document.selection.last());
      chosen != nullptr && !chosen->body.mass && extent.loose) {
    const Bounds box = bounds(chosen->body.collisions, chosen->X_WO);
    const std::optional<Pick> top =
        all.pickAlong({{box.center().x(), box.center().y(), box.max().z() + 1e-3}, -Vec3::UnitZ()});
    if (top && top->id >= 0) spot = all.freeSpot(extent.box, extent.foot, *top, anywhere);
  }
  std::optional<Pick> looked = seen.pickAlong({camera.eye(), (camera.target - camera.eye()).normalized()});
  // A level look meets the floor far away.
  if (!looked || (looked->point - camera.eye()).norm() > 2 * camera.distance) looked = Pick{.point = camera.target};
  if (!spot && canBear(document, *looked, extent)) spot = all.freeSpot(extent.box, extent.foot, *looked, anywhere);
  const Pick floor{.point = {looked->point.x(), looked->point.y(), 0}};
  if (!spot) spot = all.freeSpot(extent.box, extent.foot, floor, inView);
  if (!spot) spot = all.freeSpot(extent.box, extent.foot, floor, anywhere);
  return spot.value_or(Vec3(0, 0, -extent.box.min().z())) - extent.origin;
}

}  // namespace workcell
