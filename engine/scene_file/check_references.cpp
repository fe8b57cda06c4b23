#include <fmt/format.h>

#include <set>

#include "core/overloaded.hpp"
#include "core/text.hpp"
#include "scene_file/resolve.hpp"
#include "scene_file/resolve_passive.hpp"

namespace workcell {
namespace {

class ReferenceChecker {
 public:
  explicit ReferenceChecker(const Scene& scene) : scene_(scene) {}

  void checkAll() {
    for (const Name& name : scene_.names()) declare(name);
    for (const PatternSpec& pattern : scene_.patterns) declare(pattern.name);
    for (const PatternSpec& pattern : scene_.patterns) checkPattern(pattern);
    for (const RobotSpec& robot : scene_.robots) checkFrame(robot.pose.frame);
    for (const ObjectSpec& object : scene_.objects) checkFrame(object.pose.frame);
    for (const DeviceSpec& device : scene_.devices) checkFrame(device.pose.frame);
    for (const ObjectSpec& object : scene_.objects) checkMount(object.mount);
    for (const DeviceSpec& device : scene_.devices) checkMount(device.mount);
    for (const ProgramSpec& program : scene_.programs) checkProgram(program);
    for (const std::vector<Name>& pair : scene_.allow) checkAllowed(pair);
    for (const Expectation& it : scene_.expect) {
      // A `stays_within` that matches nothing fails the run instead.
      if (!it.staysWithin || it.object.text.find('*') == std::string::npos) checkThings(it.object);
      for (const Name& name : {it.restingOn, it.inside}) checkThings(name);
      checkPose(it.at);
      checkFrame(it.fills);
      if (!it.fills.empty() && scene_.findPattern(it.fills.text) == nullptr)
        throw InputError(it.fills.where, fmt::format("'{}' is not a pattern", it.fills.text));
    }
  }

 private:
  /// A name that may hold `*`, and that stands for something with a body.
  void checkThings(const Name& name) const {
    const std::string owner = splitFrame(name.text).first;
    if (scene_.findPattern(owner) != nullptr)
      throw InputError(name.where, fmt::format("'{}' is a pattern, which has poses but no body", owner));
    if (name.text.find('*') == std::string::npos) return checkFrame(name);
    if (!scene_.mayMatch(name.text)) throw InputError(name.where, fmt::format("nothing is named like '{}'", name.text));
  }

  void checkPattern(const PatternSpec& pattern) const {
    std::vector<Name> frames{pattern.origin.frame};
    for (const PoseSpec& pose : pattern.poses) frames.push_back(pose.frame);
    for (const Name& frame : frames) {
      checkFrame(frame);
      const PatternSpec* base = scene_.findPattern(splitFrame(frame.text).first);
      if (base != nullptr && base >= &pattern)
        throw InputError(frame.where,
                         fmt::format("a pattern can only stand on one above it, which '{}' is not", base->name.text));
    }
  }

  void declare(const Name& name) {
    if (name.empty() || name.text.find_first_of("./") != std::string::npos) {
      throw InputError(name.where,
                       fmt::format("'{}' cannot be a name: a name is not empty, and holds no . or /", name.text));
    }
    if (!names_.insert(name.text).second) {
      throw InputError(name.where,
                       fmt::format("the name '{}' is taken; robots, objects, devices and patterns share one set of "
                                   "names with 'world' and 'floor'",
                                   name.text));
    }
  }

  void checkFrame(const Name& frame) const {
    if (frame.empty()) return;
    const auto [owner, link] = splitFrame(frame.text);
    if (!scene_.hasName(owner)) {
      std::set<std::string> known{"world", "floor"};
      for (const Name& name : scene_.names()) known.insert(name.text);
      for (const PatternSpec& pattern : scene_.patterns) known.insert(pattern.name.text);
      throw InputError(frame.where,
                       fmt::format("nothing is named '{}'{}", owner, suggestion(owner, {known.begin(), known.end()})));
    }
    if (scene_.patternPose(frame)) return;
    if (const RobotSpec* robot = scene_.findRobot(owner)) {
      locatingErrors(frame.where, [&, name = link] { return robot->frameLink(name); });
    } else if (const DeviceSpec* device = scene_.findDevice(owner)) {
      if (link.empty() || std::ranges::count(device->frames(), link) > 0) return;
      throw InputError(frame.where,
                       fmt::format("'{}' has no frame '{}'{}", owner, link, suggestion(link, device->frames())));
    } else if (!link.empty()) {
      throw InputError(frame.where, fmt::format("'{}' is not a robot, so it has no link '{}'", owner, link));
    }
  }

  void checkMount(const Name& mount) const {
    Name frame = mount;
    while (const std::optional<PoseSpec> slot = scene_.patternPose(frame)) frame = slot->frame;
    const std::string owner = splitFrame(frame.text).first;
    if (mount.empty() || scene_.findRobot(owner) != nullptr) return;
    if (const ObjectSpec* object = scene_.findObject(owner); object != nullptr && !object->mount.empty()) return;
    throw InputError(mount.where, fmt::format("'{}' is no robot's link and is not mounted on one, so nothing can be "
                                              "mounted on it; 'frame' places a thing there",
                                              mount.text));
  }

  void checkPose(const std::optional<PoseSpec>& pose) const {
    if (pose) checkFrame(pose->frame);
  }

  void checkAllowed(const std::vector<Name>& pair) const {
    if (pair.size() != 2) {
      throw InputError(pair.empty() ? Location{scene_.file} : pair[0].where,
                       "'allow' takes pairs, as in [[arm, table]]");
    }
    for (const Name& name : pair) {
      if (name.text.find('*') == std::string::npos) checkFrame(name);
    }
  }

  void checkProgram(const ProgramSpec& program) const {
    checkFrame(program.owner);
    const RobotSpec* robot = scene_.findRobot(program.owner.text);
    if (robot == nullptr && scene_.findDevice(program.owner.text) == nullptr) {
      throw InputError(program.owner.where,
                       fmt::format("'{}' is not a robot or a device, so it runs no program", program.owner.text));
    }
  }

 public:
  void checkStep(const Step& step, const RobotSpec* robot) const {
    const auto require = [&](bool has, std::string_view what) {
      if (!has) throw InputError(step.where, fmt::format("'{}' needs a robot with {}", step.name, what));
    };
    const auto requireJoints = [&] { require(robot != nullptr && !robot->armJoints.empty(), "arm joints"); };
    const auto requireArm = [&] {
      requireJoints();
      requireDrivenTcp(*robot, step.where);
    };
    const auto effector = [&](const Name& tool) -> const EndEffector& {
      return robot->effectors[robot->effectorIndex(tool)];
    };
    const auto requireGripper = [&](const Name& tool) {
      require(robot != nullptr && robot->hasGripper(),
              "a gripper; give it a 'tool', or name its own hand's links in 'pads'. No links were found at the end of "
              "its arm whose collision shapes close on each other, or on a fixed jaw beside them");
      require(effector(tool).hasGripper(),
              fmt::format("a gripper as the step's 'tool', and '{}' is none", effector(tool).name()));
    };
    const Overloaded check{
        [&](const MoveStep& move) {
          requireJoints();
          if (move.to) requireArm();
          effector(move.tool);
          checkPose(move.to);
          checkPose(move.via);
          checkTracked(move.track, *robot);
          refusePassiveGoals(*robot, move.joints);
          jointCaps(*robot, move.jointSpeed, Dimension::Speed, Dimension::AngularSpeed);
          jointCaps(*robot, move.jointAcceleration, Dimension::Acceleration, Dimension::AngularAcceleration);
        },
        [&](const GripStep& grip) { requireGripper(grip.tool); },
        [&](const ReleaseStep& release) {
          requireGripper(release.tool);
          withFingerValues(*robot, effector(release.tool), robot->q, release.fingers);
        },
        [&](const PickStep& pick) {
          requireArm();
          requireGripper(pick.handling.tool);
          if (pick.any.empty()) checkPart(pick.object);
          checkAnyPart(pick.any);
          if (pick.grasp && !pick.grasp->frame.empty())
            throw InputError(pick.grasp->frame.where, "a 'grasp' is in the part's frame, and takes no other");
          checkConveyor(pick.track);
        },
        [&](const PlaceStep& place) {
          requireArm();
          requireGripper(place.handling.tool);
          checkPose(place.at);
          require(!place.gap || robot->rangeSensorOf(effector(place.handling.tool)),
                  "a link 'range_sensor' to check a 'gap'");
        },
        [&](const DriveStep& drive) {
          require(robot != nullptr && robot->isWheeled(), "wheels; name them in its 'drive'");
          require(!drive.docks || robot->drive.lidar, "a 'lidar' in its 'drive'");
          checkFrame(drive.frame);
        },
        [&](const LocateStep& locate) { checkDevice<CameraSpec>(locate.camera, "camera"); },
        [&](const DrawStep& draw) {
          requireArm();
          require(!effector(draw.tool).hasGripper(), "a pen, or another tool with no gripper");
          checkPose(draw.plane);
        },
        [&](const PlayStep&) { requireJoints(); },
        [&](const FollowStep& follow) {
          requireArm();
          const bool canPress = !effector(follow.tool).hasGripper() && robot->hasSprungTip();
          require(!follow.force || canPress, "a rod, or another tool with no gripper, to press with");
          checkFrame(follow.frame);
          checkTracked(follow.track, *robot);
        },
        [](const auto&) {}};
    std::visit(check, step.action);
  }

 private:
  void checkTracked(const Name& name, const RobotSpec& robot) const {
    checkFrame(name);
    const std::string owner = splitFrame(name.text).first;
    if (owner == robot.name.text) throw InputError(name.where, "a robot cannot track a link of its own");
    const ObjectSpec* object = scene_.findObject(owner);
    const DeviceSpec* device = scene_.findDevice(name.text);
    if (name.empty() || scene_.findRobot(owner) != nullptr || (object != nullptr && !object->mount.empty()) ||
        (device != nullptr && std::holds_alternative<ConveyorSpec>(device->kind)))
      return;
    throw InputError(name.where,
                     fmt::format("'{}' is not a conveyor, a robot's link or an object mounted on one", name.text));
  }

  void checkConveyor(const Name& name) const { checkDevice<ConveyorSpec>(name, "conveyor"); }

  template <class Kind>
  void checkDevice(const Name& name, std::string_view kind) const {
    checkFrame(name);
    const DeviceSpec* device = scene_.findDevice(name.text);
    if (!name.empty() && (device == nullptr || !std::holds_alternative<Kind>(device->kind))) {
      throw InputError(name.where, fmt::format("'{}' is not a {}", name.text, kind));
    }
  }

  void checkAnyPart(const Name& glob) const {
    if (glob.empty()) return;
    checkThings(glob);
    const std::vector<std::string> names = scene_.namesMatching(glob.text, {});
    const auto isLoose = [&](const ObjectSpec& it) { return it.body.mass && matchesGlob(glob.text, it.name.text); };
    const auto feeds = [&](const DeviceSpec& it) { return matchesGlob(glob.text, it.name.text + "-1"); };
    if (!names.empty() && std::ranges::none_of(scene_.objects, isLoose) && std::ranges::none_of(scene_.devices, feeds))
      checkPart({names[0], glob.where});
  }

  void checkPart(const Name& name) const {
    checkFrame(name);
    if (scene_.sourceOf(name.text) != nullptr) return;
    if (const auto [owner, link] = splitFrame(name.text); scene_.findDevice(owner) != nullptr) {
      if (link == "part") return;
      throw InputError(name.where,
                       fmt::format("'{}' is a device; its part, if it has one, is '{}/part'", owner, owner));
    }
    const ObjectSpec* object = scene_.findObject(name.text);
    if (object != nullptr && !object->mount.empty()) {
      throw InputError(name.where, fmt::format("'{}' is mounted, so it cannot be picked; a loose part that lies on a "
                                               "link has a 'frame' in place of 'mount'",
                                               name.text));
    }
    if (object == nullptr || !object->body.mass) {
      throw InputError(name.where,
                       fmt::format("'{}' is not a loose part; an object needs a 'mass' to be picked", name.text));
    }
  }

  const Scene& scene_;
  std::set<std::string> names_{"world", "floor"};
};

}  // namespace

void checkReferences(const Scene& scene) { ReferenceChecker(scene).checkAll(); }

void checkStep(const Scene& scene, const Step& step, const RobotSpec* robot) {
  ReferenceChecker(scene).checkStep(step, robot);
}

}  // namespace workcell
