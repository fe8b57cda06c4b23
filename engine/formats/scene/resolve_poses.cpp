#include <fmt/format.h>

#include "formats/scene/resolve.hpp"
#include "kinematics/forward.hpp"

namespace workcell {
namespace {

/// Frames may be named before they are defined, so each is worked out when it is first needed.
class PoseResolver {
 public:
  explicit PoseResolver(Scene& scene) : scene_(scene) {
    for (RobotSpec& robot : scene.robots) entries_[robot.name.text] = {&robot.pose, &robot.X_WR};
    for (ObjectSpec& object : scene.objects) entries_[object.name.text] = {&object.pose, &object.X_WO};
  }

  void resolveAll() {
    for (auto& [name, entry] : entries_) resolve(entry, 0);
  }

 private:
  struct Entry {
    const PoseSpec* spec = nullptr;
    Pose* world = nullptr;
    bool done = false;
  };

  const Pose& resolve(Entry& entry, int depth) {
    constexpr int kDeepestFrames = 1000;
    if (entry.done) return *entry.world;
    const Name& frame = entry.spec->frame;
    if (depth > kDeepestFrames)
      throw InputError(frame.where, fmt::format("the frames around '{}' form a loop", frame.text));
    Pose X_WF;
    const auto [owner, link] = splitFrame(frame.text);
    if (const auto parent = entries_.find(owner); parent != entries_.end()) X_WF = resolve(parent->second, depth + 1);
    if (const RobotSpec* robot = scene_.findRobot(owner))
      X_WF = X_WF * linkPose(*robot->robot, robot->q, robot->frameLink(link));
    entry.done = true;
    return *entry.world = X_WF * entry.spec->local();
  }

  const Scene& scene_;
  std::map<std::string, Entry> entries_;
};

}  // namespace

void resolvePoses(Scene& scene) { PoseResolver(scene).resolveAll(); }

}  // namespace workcell
