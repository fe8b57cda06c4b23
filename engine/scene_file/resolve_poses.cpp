#include <fmt/format.h>

#include "kinematics/forward.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

/// The height of a robot's lowest point, wherever its root is, so that a wheeled one can be stood on the floor.
double lowestPoint(const RobotSpec& spec) {
  BodyPoses poses;
  forwardKinematics(*spec.robot, spec.q, poses);
  double lowest = kInfinity;
  for (int body = 0; body < spec.robot->bodyCount(); ++body) {
    const Bounds box = bounds(spec.robot->collisions(body), spec.X_WR * poses[body]);
    if (!box.isEmpty()) lowest = std::min(lowest, box.min().z());
  }
  return lowest;
}

/// Frames may be named before they are defined, so each is worked out when it is first needed.
class PoseResolver {
 public:
  explicit PoseResolver(Scene& scene) : scene_(scene) {
    for (RobotSpec& robot : scene.robots)
      entries_[robot.name.text] = {&robot.pose, &robot.X_WR, robot.isWheeled() ? &robot : nullptr};
    for (ObjectSpec& object : scene.objects) entries_[object.name.text] = {&object.pose, &object.X_WO};
    for (DeviceSpec& device : scene.devices) entries_[device.name.text] = {&device.pose, &device.X_WD};
  }

  void resolveAll() {
    for (auto& [name, entry] : entries_) resolve(entry, 0);
  }

 private:
  struct Entry {
    const PoseSpec* spec = nullptr;
    Pose* world = nullptr;
    const RobotSpec* wheeled = nullptr;
    bool done = false;
  };

  const Pose& resolve(Entry& entry, int depth) {
    constexpr int kDeepestFrames = 1000;
    if (entry.done) return *entry.world;
    Name frame = entry.spec->frame;
    Pose X_FP;  // of a pattern's pose, in the frame that the pattern stands in
    while (const std::optional<PoseSpec> slot = scene_.patternPose(frame)) {
      X_FP = slot->local() * X_FP;
      frame = slot->frame;
    }
    if (depth > kDeepestFrames)
      throw InputError(frame.where, fmt::format("the frames around '{}' form a loop", frame.text));
    Pose X_WF;
    const auto [owner, link] = splitFrame(frame.text);
    if (!entries_.contains(owner) && scene_.sourceOf(owner) != nullptr)
      throw InputError(frame.where, fmt::format("'{}' has no place until the run", frame.text));
    if (const auto parent = entries_.find(owner); parent != entries_.end()) X_WF = resolve(parent->second, depth + 1);
    if (const RobotSpec* robot = scene_.findRobot(owner))
      X_WF = X_WF * linkPose(*robot->robot, robot->q, robot->frameLink(link));
    if (const DeviceSpec* device = scene_.findDevice(owner); device != nullptr && !link.empty()) {
      const Robot* model = device->robot();
      if (model == nullptr || !model->findLink(link))
        throw InputError(frame.where, fmt::format("'{}' has no place until the run", frame.text));
      X_WF = X_WF * linkPose(*model, model->home(), model->link(link));
    }
    entry.done = true;
    *entry.world = X_WF * X_FP * entry.spec->local();
    if (entry.wheeled != nullptr) entry.world->p.z() += std::max(0.0, -lowestPoint(*entry.wheeled));
    return *entry.world;
  }

  const Scene& scene_;
  std::map<std::string, Entry> entries_;
};

}  // namespace

void resolvePoses(Scene& scene) { PoseResolver(scene).resolveAll(); }

}  // namespace workcell
