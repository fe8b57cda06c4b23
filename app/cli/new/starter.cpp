#include "cli/new/starter.hpp"

#include <fmt/format.h>

#include "cli/new/arm_setup.hpp"
#include "cli/new/driving_scene.hpp"
#include "core/random.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "kinematics/workspace.hpp"
#include "robot/tools/finger_gripper.hpp"
#include "scene_file/edit/placement.hpp"
#include "scene_file/number_text.hpp"
#include "scene_file/resolve_drive.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

constexpr int kMostJointGoals = 6;
constexpr int kReachSamples = 20'000;

/// Where the table stands. Its size goes with the robot's reach.
struct Layout {
  double reach = 0;
  double azimuth = 0;
  double distance = 0;
  double height = 0;  ///< of its top, above the robot's root

  double spread() const { return 0.15 * reach; }
  Vec3 spot(double side) const { return rotationFromRpy({0, 0, azimuth}) * Vec3(distance, side * spread(), height); }
};

/// The distance and height, as shares of the reach, of the middle of the workspace at a share of the way up it.
std::pair<double, double> middleOfLayer(std::vector<Vec3> points, double share, double reach) {
  std::ranges::sort(points, {}, [](const Vec3& point) { return point.z(); });
  const auto layer = std::span(points).subspan(static_cast<size_t>(share * kReachSamples), kReachSamples / 20);
  const auto radius = [](const Vec3& point) { return point.head<2>().norm(); };
  std::ranges::sort(layer, {}, radius);
  const Vec3& middle = layer[layer.size() / 3];
  return {radius(middle) / reach, middle.z() / reach};
}

/// Those whose two spots the TCP comes near, the likeliest first.
std::vector<Layout> layoutsFor(const RobotSpec& arm) {
  const std::vector<Vec3> points = reachablePoints(*arm.robot, arm.tcp, kReachSamples);
  const double reach = reachOf(points);
  const auto reached = [&](const Vec3& spot) {
    return std::ranges::any_of(points, [&](const Vec3& point) { return (point - spot).norm() < 0.1 * reach; });
  };
  std::vector<Layout> layouts;
  // The last suits a workspace that is a thin shell or a slab, as a SCARA's is.
  for (const auto& [distance, height] : {std::pair(0.55, 0.15),
                                         {0.45, 0.3},
                                         {0.7, 0.3},
                                         {0.5, -0.15},
                                         {0.7, 0.6},
                                         {0.35, 0.05},
                                         middleOfLayer(points, 0.15, reach)}) {
    bool found = false;
    for (const double azimuth : {0.0, kPi, kPi / 2, -kPi / 2}) {
      const Layout layout{reach, azimuth, toCentimetres(distance * reach), toCentimetres(height * reach)};
      if (!found && reached(layout.spot(1)) && reached(layout.spot(-1))) {
        layouts.push_back(layout);
        found = true;
      }
    }
  }
  return layouts;
}

void arrange(YamlText& scene, const RobotSpec& arm, const Vec3& usualBlock, const Layout& layout) {
  const std::optional<Fingers> fingers = fingersOf(arm, arm.effectors[0]);
  const double fit = fingers ? std::min(1.0, std::floor(6 * fingers->jaw(0).gap / usualBlock.y()) / 10) : 1;
  const Vec3 block = std::max(fit, 0.1) * usualBlock;
  const double base = std::max(standingHeight(arm), toCentimetres(0.1 * layout.reach) - layout.height);
  const double top = base + layout.height;
  const double spread = toCentimetres(layout.spread());
  const Vec3 centre = layout.spot(0);
  setList(scene, "robots.arm.xyz", Vec3(0, 0, base));
  setList(scene, "objects.table.box", Vec3(2 * spread, 4 * spread, top));
  setList(scene, "objects.table.xyz", Vec3(centre.x(), centre.y(), top / 2));
  if (layout.azimuth != 0) setList(scene, "objects.table.rpy", Vec3(0, 0, layout.azimuth));
  setList(scene, "objects.block.box", block);
  setList(scene, "objects.block.xyz", Vec3(0, spread, (top + block.z()) / 2));
  for (const char* goal : {"programs.arm.1.place.at.xyz", "expect.0.at.xyz"}) {
    setList(scene, goal, Vec3(0, -spread, (top + block.z()) / 2));
  }
}

YamlNode jointList(const RobotSpec& arm, const VecX& q) {
  YamlNode list = yamlList();
  for (const int i : arm.armJoints) {
    list.items.push_back(
        yamlScalar(numberText(q[i], arm.robot->joint(i).slides() ? Dimension::Length : Dimension::Angle)));
  }
  return list;
}

RobotSpec armWithGoodStart(YamlText& scene, const Path& file) {
  RobotSpec arm = robotOf(scene, file);
  const VecX q = goodStart(arm);
  if (q == arm.q) return arm;
  setField(scene, {"robots", "arm", "start"}, jointList(arm, q));
  arm.q = q;
  return arm;
}

/// The built-in grippers that suit an arm of this reach, the best first. One that is long for the arm leaves it no
/// room.
std::vector<std::string> grippersFor(double reach) {
  constexpr double kLongestTool = 0.4;  // of the reach
  constexpr std::array<std::pair<const char*, double>, 2> kLengths{{{"robotiq-2f85", 0.163}, {"vacuum", 0.11}}};
  std::vector<std::string> names;
  for (const auto& [name, length] : kLengths) {
    if (length <= kLongestTool * reach) names.emplace_back(name);
  }
  return names;
}

void mountGripper(YamlText& scene, const std::string& gripper, const Pose& X_LT) {
  const YamlPath tool{"robots", "arm", "tool"};
  setField(scene, tool, yamlScalar(gripper));
  const auto setUnlessZero = [&](const char* key, Vec3 values, Dimension dimension) {
    values = (values * 1e9).array().round() / 1e9 + 0.0;
    if (!values.isZero(0)) setField(scene, tool / key, numberList({values.data(), 3}, dimension));
  };
  setUnlessZero("xyz", X_LT.p, Dimension::Length);
  setUnlessZero("rpy", rpyFromRotation(X_LT.R), Dimension::Angle);
}

/// Runs layouts until one passes. Otherwise its note says what stopped the run that got farthest.
Starter pickingScene(const RobotOptions& model, const RobotSpec& bare, const Path& file) {
  YamlText plain(templateText("pick.yaml"), file.string());
  const Vec3 block = parseScene(plain.text(), file).findObject("block")->body.shape.box.value();
  useModel(plain, "arm", model, file);
  plain.remove({"robots", "arm", "tool"});
  const double reach = reachOf(reachablePoints(*bare.robot, bare.tcp, kReachSamples));
  const std::vector<std::string> grippers = bare.hasGripper() ? std::vector<std::string>{""} : grippersFor(reach);
  Failure farthest{.time = -1, .message = "its tool reaches no two places on a table"};
  if (grippers.empty())
    farthest.message =
        fmt::format("it has no hand, and the built-in ones are too large for a reach of {:.2f} m", reach);
  for (const std::string& gripper : grippers) {
    YamlText scene = plain;
    if (!gripper.empty()) mountGripper(scene, gripper, toolMount(bare));
    const RobotSpec arm = armWithGoodStart(scene, file);
    for (const Layout& layout : layoutsFor(arm)) {
      YamlText tried = scene;
      arrange(tried, arm, block, layout);
      const std::optional<Failure> failure = failureOf(tried.text(), file);
      if (!failure) return {tried.text()};
      if (failure->time > farthest.time) farthest = *failure;
    }
  }
  return {"", {farthest.message}};
}

/// A few degrees or centimetres from the start, or the start itself for a `size` of 0.
YamlNode jointGoal(const RobotSpec& arm, double size, Random& random) {
  VecX goal = arm.q;
  for (const int i : arm.armJoints) {
    const Joint& joint = arm.robot->joint(i);
    const double unit = joint.slides() ? 0.002 : kDegree;
    const double distance = std::round(size * random.uniform(0.5, 1)) * unit;
    const double way = random.index(2) == 0 ? distance : -distance;
    const auto within = [&](double q) { return q > joint.lower && q < joint.upper; };
    goal[i] += within(arm.q[i] + way) ? way : within(arm.q[i] - way) ? -way : 0;
  }
  return jointList(arm, goal);
}

Starter movingScene(YamlText scene, const RobotSpec& arm, const Path& file) {
  Random random(0);
  scene.set({"programs", "arm", "2", "move", "joints"}, jointGoal(arm, 0, random));
  std::optional<Failure> failure;
  for (int attempt = 0; attempt < kMostJointGoals && (attempt == 0 || failure); ++attempt) {
    // The later attempts keep the arm well clear of the floor.
    setList(scene, "robots.arm.xyz", Vec3(0, 0, standingHeight(arm) + (attempt < kMostJointGoals / 2 ? 0 : 0.5)));
    scene.set({"programs", "arm", "0", "move", "joints"}, jointGoal(arm, 30.0 / (1 + attempt % 3), random));
    failure = failureOf(scene.text(), file);
  }
  Starter starter{scene.text()};
  if (failure) starter.notes.push_back("the scene only moves the joints, and even that fails: " + failure->message);
  return starter;
}

}  // namespace

Starter starterScene(const RobotOptions& model, const Path& file) {
  if (model.robot.empty()) return {templateText("pick.yaml")};
  const RobotDescription description = model.load().description();
  if (description.kind != "arm" && hasWheels(description)) return drivingScene(model, file);
  YamlText moves(templateText("moves.yaml"), file.string());
  useModel(moves, "arm", model, file);
  const RobotSpec bare = armWithGoodStart(moves, file);
  if (bare.armJoints.empty()) {
    throw InputError(
        {"--robot"},
        fmt::format("'{}' has neither arm joints nor wheels; if it is a tool, name it as the 'tool' of an arm",
                    model.robot));
  }
  Starter moving = movingScene(moves, bare, file);
  // An arm that cannot even move its joints is not worth a search.
  if (!moving.notes.empty()) return moving;
  Starter picking = pickingScene(model, bare, file);
  if (!picking.text.empty()) return picking;
  return {moving.text,
          {"no layout was found in which this robot picks a block, so it only moves its joints: " + picking.notes[0]}};
}

}  // namespace workcell
