#include "gui/editor/placing.hpp"

#include "formats/yaml/yaml_writer.hpp"
#include "scene/mounting.hpp"
#include "scene_file/number_text.hpp"
#include "scene_file/read_fields.hpp"

namespace workcell {
namespace {

constexpr double kSamePlace = 2e-6;  ///< a recording holds poses in single precision

std::span<const double> threeOf(const Vec3& values) { return {values.data(), 3}; }

Vec3 roundedTo(const Vec3& values, double step) { return (values / step).array().round() * step; }

/// Of the angles that give this rotation, those nearest to `old`, so that 180 deg does not turn into -180 deg.
Vec3 rpyNear(const Mat3& R, const Vec3& old) {
  Vec3 rpy = roundedTo(rpyFromRotation(R), 0.001 * kDegree);
  for (int i = 0; i < 3; ++i) {
    if (std::abs(std::remainder(rpy[i] - old[i], 2 * kPi)) < 0.001 * kDegree) rpy[i] = old[i];
  }
  return rpy;
}

void writePosition(YamlText& scene, const YamlPath& list, const PoseSpec& old, const Pose& local) {
  Vec3 xyz = old.xyz;
  for (int i = 0; i < 3; ++i)
    xyz[i] = std::abs(local.p[i] - xyz[i]) < kSamePlace ? xyz[i] : roundedTo(local.p, 1e-5)[i];
  if (xyz != old.xyz) setNumbers(scene, list, threeOf(xyz), threeOf(old.xyz));
}

void writeRotation(YamlText& scene, const YamlPath& map, const PoseSpec& old, const Pose& local) {
  if (local.R.isApprox(old.local().R, kSamePlace)) return;
  const Vec3 before = old.rpy.value_or(Vec3::Zero());
  if (!old.quat.empty()) scene.remove(map / "quat");
  setNumbers(scene, map / "rpy", threeOf(rpyNear(local.R, before)), threeOf(before));
}

/// The entry that this one is placed in the frame of, or mounted on.
std::optional<YamlPath> leaderOf(const Editor& editor, const YamlPath& entry) {
  const YamlNode* frame = editor.drawn().at(entry / "frame");
  if (frame == nullptr) frame = editor.drawn().at(entry / "mount");
  return frame == nullptr ? std::nullopt : editor.entryOf(splitFrame(frame->text).first);
}

}  // namespace

PoseSpec poseKeysOf(const YamlNode* map) {
  PoseSpec pose;
  Name mount;
  Warnings ignored;
  for (const Field& field : mountedFieldsOf(pose, mount).list) {
    const YamlNode* value = map == nullptr ? nullptr : map->find(field.key);
    if (value != nullptr && !value->isNull()) readField(*value, field, ignored);
  }
  if (!mount.empty()) pose.frame = mount;
  return pose;
}

std::optional<Pose> framePose(const Document& document, const Editor& editor, const Moment& moment,
                              const std::string& frame) {
  const auto [owner, link] = splitFrame(frame);
  if (owner.empty() || owner == "world" || owner == "floor") return Pose();
  if (const PatternSpec* pattern = document.scene->findPattern(owner)) {
    const std::optional<size_t> number = listIndex(link);
    if (!link.empty() && number.value_or(SIZE_MAX) >= static_cast<size_t>(pattern->size())) return std::nullopt;
    const PoseSpec pose = number ? pattern->pose(static_cast<int>(*number)) : pattern->origin;
    const std::optional<Pose> X_WF = framePose(document, editor, moment, pose.frame.text);
    return X_WF ? std::optional(*X_WF * pose.local()) : std::nullopt;
  }
  const std::vector<CellBody>& bodies = document.recording.bodies();
  const RobotSpec* robot = document.scene->findRobot(owner);
  const Placement place = robot == nullptr ? Placement() : robot->robot->placement(robot->frameLink(link));
  for (size_t i = 0; i < moment.poses.size(); ++i) {
    const bool carries = robot == nullptr ? bodies[i].name == frame && bodies[i].kind != CellBody::Kind::Device
                                          : bodies[i].owner == owner && bodies[i].index == place.body;
    if (carries && moment.poses[i]) return *moment.poses[i] * place.X_BL;
  }
  const std::optional<YamlPath> entry = link.empty() ? definitionOf(editor.drawn(), owner) : std::nullopt;
  if (!entry) return std::nullopt;
  const PoseSpec pose = poseKeysOf(editor.drawn().at(*entry));
  const std::optional<Pose> X_WF = framePose(document, editor, moment, pose.frame.text);
  return X_WF ? std::optional(*X_WF * pose.local()) : std::nullopt;
}

size_t toolOfStep(const Editor& editor, const RobotSpec& robot, const YamlPath& settings) {
  const YamlNode* name = editor.drawn().at(settings / "tool");
  for (size_t i = 0; name != nullptr && i < robot.effectors.size(); ++i) {
    if (robot.effectors[i].name() == name->text) return i;
  }
  return 0;
}

std::string frameInStep(const Document& document, const Editor& editor, const YamlPath& settings,
                        const std::string& frame) {
  const auto [owner, link] = splitFrame(frame);
  const RobotSpec* robot = document.scene->findRobot(owner);
  if (robot == nullptr || link != "tcp" || (settings[0] == "programs" && settings[1] != owner)) return frame;
  return owner + '/' + robot->effectors[toolOfStep(editor, *robot, settings)].nameInRobot("tcp");
}

void writePose(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local) {
  writePosition(scene, path / "xyz", old, local);
  writeRotation(scene, path, old, local);
}

void writePathPoint(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local) {
  writePosition(scene, path, old, local);
  writeRotation(scene, parentOf(parentOf(path)), old, local);
}

Pose roundedPose(const Pose& pose, const RobotSpec* robot) {
  const bool few = robot != nullptr && robot->armJoints.size() < 6;
  return poseFromXyzRpy(roundedTo(pose.p, few ? 1e-5 : 1e-4),
                        roundedTo(rpyFromRotation(pose.R), (few ? 0.001 : 0.1) * kDegree));
}

YamlNode poseValue(const Pose& X_WP, const RobotSpec* robot) {
  const Pose rounded = roundedPose(X_WP, robot);
  const Vec3 rpy = rpyNear(rounded.R, Vec3::Constant(kPi));
  return yamlMap({{"xyz", numberList(threeOf(rounded.p), Dimension::Length)},
                  {"rpy", numberList(threeOf(rpy), Dimension::Angle)}});
}

void placeInWorld(YamlText& scene, const Document& document, const Editor& editor, const YamlPath& entry) {
  const PoseSpec old = poseKeysOf(editor.drawn().at(entry));
  const Pose X_WF = framePose(document, editor, Moment(document.recording, 0), old.frame.text).value_or(Pose());
  writePose(scene, entry, old, X_WF * old.local());
  // With its mass, what was mounted would turn into a loose part.
  const bool mounted = scene.root().at(entry / "mount") != nullptr;
  for (const std::string key : {"frame", "mount", "mass", "com"}) {
    if ((mounted || key == "frame") && scene.root().at(entry / key) != nullptr) scene.remove(entry / key);
  }
}

bool followsAny(const Editor& editor, const YamlPath& entry, const std::vector<YamlPath>& leaders) {
  const std::optional<YamlPath> leader = leaderOf(editor, entry);
  return leader && (std::ranges::count(leaders, *leader) > 0 || followsAny(editor, *leader, leaders));
}

void shiftEntry(YamlText& scene, const Document& document, const Editor& editor, const YamlPath& entry,
                const YamlPath& written, const Pose& shift) {
  const PoseSpec old = poseKeysOf(editor.drawn().at(entry));
  const Pose X_WF = framePose(document, editor, Moment(document.recording, 0), old.frame.text).value_or(Pose());
  writePose(scene, written, old, X_WF.inverse() * shift * X_WF * old.local());
}

const std::string& bearerOf(const Scene& scene, const CellBody& body) {
  std::optional<Mounting> on;
  if (const ObjectSpec* object = scene.findObject(body.owner)) on = mountingOf(scene, object->mount, object->pose);
  if (const DeviceSpec* device = scene.findDevice(body.owner)) on = mountingOf(scene, device->mount, device->pose);
  return on ? on->robot->name.text : body.owner;
}

Pose snapped(const Pose& from, Pose to, double length, double angle) {
  for (int i = 0; i < 3; ++i) {
    if (std::abs(to.p[i] - from.p[i]) > 1e-9) to.p[i] = roundedTo(to.p, length)[i];
  }
  const Vec3 turn = rotationVector(to.R * from.R.transpose());
  const double steps = std::round(turn.norm() / angle);
  to.R = steps == 0 ? from.R : Mat3(rotationFromVector(steps * angle * turn.normalized()) * from.R);
  return to;
}

Surfaces::Surfaces(const DrawList& list, const std::set<int>& ignored) {
  for (const DrawItem& item : list.items) {
    if (item.appearance.id >= 0 && !ignored.contains(item.appearance.id)) list_.items.push_back(item);
  }
  boxes_ = list_.boxes();
}

std::optional<Pick> Surfaces::pickAlong(const Ray& ray) const { return pick(list_, boxes_, ray); }

std::optional<Vec3> Surfaces::hit(const Ray& ray) const {
  const std::optional<Pick> picked = pickAlong(ray);
  return picked ? std::optional(picked->point) : std::nullopt;
}

double Surfaces::below(const Bounds& box, double from) const {
  double height = 0;
  for (const double x : {-0.45, 0.0, 0.45}) {
    for (const double y : {-0.45, 0.0, 0.45}) {
      const Vec3 start(box.center().x() + x * box.sizes().x(), box.center().y() + y * box.sizes().y(), from);
      height = std::max(height, hit({start, -Vec3::UnitZ()}).value_or(Vec3::Zero()).z());
    }
  }
  return height;
}

std::optional<Vec3> Surfaces::freeSpot(const Bounds& box, const Bounds& foot, const Pick& near,
                                       const std::function<bool(const Vec3&)>& wanted) const {
  constexpr double kLevel = 0.002;
  const bool onFloor = near.id < 0;
  const int rings = onFloor ? 60 : 12;
  const double pitch = onFloor ? 0.25 : 0.05;
  const Vec3 margin = onFloor ? Vec3(pitch / 2, pitch / 2, -1e-3) : Vec3(pitch, pitch, -1e-3);
  const Vec3 first(roundedTo(near.point, onFloor ? 0.05 : 0.01).x(), roundedTo(near.point, onFloor ? 0.05 : 0.01).y(),
                   near.point.z() - box.min().z());
  const auto isFree = [&](const Vec3& shift) {
    const Bounds room(box.min() + shift - margin, box.max() + shift + margin);
    for (size_t i = 0; i < boxes_.size(); ++i) {
      if (list_.items[i].appearance.id != near.id && boxes_[i].intersects(room)) return false;
    }
    for (int corner = 0; !onFloor && corner < 4; ++corner) {
      Vec3 probe = shift + foot.center() + 0.9 * (foot.corner(static_cast<Bounds::CornerType>(corner)) - foot.center());
      probe.z() = near.point.z() + std::min(box.sizes().z(), 0.1);
      if (std::abs(hit({probe, -Vec3::UnitZ()}).value_or(Vec3::Zero()).z() - near.point.z()) > kLevel) return false;
    }
    return true;
  };
  for (int ring = 0; ring < rings; ++ring) {
    for (const auto& [x, y] : {std::pair(1, 0), {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}) {
      const Vec3 shift = first + ring * pitch * Vec3(x, y, 0);
      if (wanted(shift + box.center()) && isFree(shift)) return shift;
    }
  }
  return std::nullopt;
}

Bounds boxOfBodies(const Document& document, const Moment& moment, const std::set<int>& bodies) {
  Bounds box;
  for (const int i : bodies) {
    if (moment.poses[i]) box.extend(bounds(document.recording.bodies()[i].collisions, *moment.poses[i]));
  }
  return box;
}

std::set<int> bodiesOf(const Document& document, const Editor& editor, const std::string& name, bool followers) {
  std::set<int> found;
  const std::vector<CellBody>& bodies = document.recording.bodies();
  for (int i = 0; i < std::ssize(bodies); ++i) {
    std::optional<YamlPath> entry = editor.entryOf(bodies[i].owner);
    while (followers && entry && entry->back() != name) entry = leaderOf(editor, *entry);
    if (entry && entry->back() == name) found.insert(i);
  }
  return found;
}

}  // namespace workcell
