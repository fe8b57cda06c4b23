#include "core/random.hpp"
#include "formats/robot_file.hpp"
#include "scene_file/resolve_drive.hpp"
#include "support/corpus.hpp"
#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

std::string baseScene(const std::string& robot, const std::string& steps, const std::string& objects = "") {
  return fmt::format("robots: {{r: {{{}}}}}\nobjects: {{{}}}\nprograms: {{r: [{}]}}\n", robot, objects, steps);
}

Path caseModelPath(const std::string& name) { return dataFolder() / "tests/cases/robots/models" / name; }
std::string caseModel(const std::string& name) { return fmt::format("model: '{}'", caseModelPath(name).string()); }

Vec2 endOfDrive(const SceneRun& run) { return {run.last("r/base/x"), run.last("r/base/y")}; }

/// Each goal is across the room from the last, where the next drive starts.
void expectToReachSeededGoals(const std::string& model) {
  const std::string crates =
      "a: {box: [0.3, 1, 0.5], xyz: [1, 0, 0.25]}, b: {box: [0.7, 0.7, 0.5], xyz: [-1, 1, 0.25]}, "
      "c: {box: [1, 0.3, 0.5], xyz: [-0.5, -1, 0.25]}";
  Random random(1, model);
  Vec3 start(3, 0, 0);
  double bearing = 0;
  double worstDistance = 0;
  double worstAngle = 0;
  for (int i = 0; i < 20; ++i) {
    bearing += random.uniform(0.7 * kPi, 1.3 * kPi);
    const double range = random.uniform(2.6, 3.5);
    const Vec3 goal(range * std::cos(bearing), range * std::sin(bearing), random.uniform(-kPi, kPi));
    const SceneRun run = runScene(
        baseScene(fmt::format("model: {}, xyz: [{}, {}, 0], rpy: [0, 0, {}]", model, start.x(), start.y(), start.z()),
                  fmt::format("{{drive: {{to: [{}, {}], heading: {}}}}}", goal.x(), goal.y(), goal.z()), crates));
    ASSERT_THAT(run, Passes()) << "goal " << i;
    worstDistance = std::max(worstDistance, (endOfDrive(run) - goal.head<2>()).norm());
    worstAngle = std::max(worstAngle, std::abs(wrapAngle(run.last("r/base/yaw") - goal.z())));
    start = goal;
  }
  fmt::print("{}: within {:.2f} mm and {:.2f}°\n", model, 1000 * worstDistance, worstAngle / kDegree);
  EXPECT_LT(worstDistance, 0.02);
  EXPECT_LT(worstAngle, 2 * kDegree);
}

TEST(Bases, TheCarReachesTwentySeededGoals) { expectToReachSeededGoals("car"); }
TEST(Bases, TheMecanumBaseReachesTwentySeededGoals) { expectToReachSeededGoals("mecanum"); }

TEST(Bases, ACarReversesToTurnInADeadEnd) {
  const std::string walls =
      "a: {box: [8, 0.1, 0.5], xyz: [0, 0.75, 0.25]}, b: {box: [8, 0.1, 0.5], xyz: [0, -0.75, 0.25]}, "
      "c: {box: [0.1, 1.5, 0.5], xyz: [2, 0, 0.25]}, d: {box: [0.1, 1.5, 0.5], xyz: [-3, 0, 0.25]}";
  const SceneRun run = runScene(baseScene("model: car", "{drive: {to: [-1.5, 0], heading: 180 deg}}", walls));
  ASSERT_THAT(run, Passes());
  EXPECT_LT(run["r/base/speed"].minCoeff(), -0.1);
  EXPECT_LT((endOfDrive(run) - Vec2(-1.5, 0)).norm(), 0.0051);
  EXPECT_THAT(runScene(baseScene("model: car", "{drive: [0, 3]}", walls)), FailsWith("no path", 3, "turning radius"));
}

TEST(Bases, ACarSteersNoFurtherThanItsChassisAllows) {
  Scene scene = sceneFromText(baseScene("model: car", "{drive: {to: [0, 2], heading: 180 deg}}"));
  RobotDescription wide = scene.robots[0].robot->description();
  wide.links[0].collisions.push_back({Box{{0.6, 0.28, 0.05}}, translation({0.2, 0, 0.08})});
  scene.robots[0].robot = std::make_shared<const Robot>(wide);
  EXPECT_THAT(SceneRun(scene), Passes());
}

TEST(Bases, CarsAndMecanumBasesPassThroughWaypoints) {
  for (const std::string model : {"car", "mecanum"}) {
    const SceneRun run = runScene(baseScene("model: " + model, "{drive: {to: [0, 3], via: [[3, 0], [3, 3]]}}"));
    ASSERT_THAT(run, Passes()) << model;
    const VecX squared = (run["r/base/x"].array() - 3).square() + run["r/base/y"].array().square();
    EXPECT_LT(std::sqrt(squared.minCoeff()), 0.05) << model;
  }
}

TEST(Bases, MecanumWheelsRollTheBaseSideways) {
  const SceneRun run = runScene(baseScene("model: mecanum", "{drive: [0, 1]}"));
  ASSERT_THAT(run, Passes());
  EXPECT_LT(run.peak("r/base/yaw"), 0.5 * kDegree);
  EXPECT_NEAR(run.last("r/front_left_wheel_joint/q") * 0.075, -1, 0.02);
  EXPECT_NEAR(run.last("r/front_right_wheel_joint/q") * 0.075, 1, 0.02);
  EXPECT_FALSE(runScene(baseScene("model: mecanum, link_friction: {'*wheel': 0}", "{drive: [0, 1]}")).summary.passed);
}

TEST(Bases, OdometryCountsForEachKind) {
  for (const std::string model : {"car", "mecanum"}) {
    const SceneRun run = runScene(
        baseScene("model: " + model + ", drive: {localization: odometry}", "{drive: {to: [2, 1], heading: 90 deg}}"));
    ASSERT_THAT(run, Passes()) << model;
    EXPECT_LT((endOfDrive(run) - Vec2(2, 1)).norm(), 0.1) << model;
  }
}

TEST(Bases, AFixedCasterDragsWithItsOwnFriction) {
  const auto cruisingTorque = [](const std::string& more) {
    const SceneRun run =
        runScene(baseScene(caseModel("ball_caster.urdf") + ", drive: {speed: 0.3}" + more, "{drive: [2.1, 0]}"));
    EXPECT_THAT(run, Passes());
    return run["r/wheel0/tau"].segment(250, 200).mean() + run["r/wheel1/tau"].segment(250, 200).mean();
  };
  EXPECT_NEAR(cruisingTorque(""), 0, 0.01) << "the file gives it none";
  // The ball bears 4.9 kg, and the wheels' radius is 0.1 m.
  EXPECT_NEAR(cruisingTorque(", link_friction: {ball: 0.2}"), 0.2 * 4.9 * kGravity * 0.1, 0.02);
}

TEST(Bases, ALoadedSkidSteerParksAsPromptlyAsAnEmptyOne) {
  const std::string step = "{drive: {to: [2, 1], heading: -60 deg}}";
  const SceneRun empty = runScene(baseScene("model: husky", step));
  const SceneRun loaded = runScene(
      baseScene("model: husky", step, "load: {box: [0.2, 0.3, 0.1], mass: 30, frame: r/deck, xyz: [0.25, 0, 0.05]}"));
  ASSERT_THAT(loaded, Passes());
  fmt::print("empty {:.2f} s, loaded {:.2f} s\n", empty.times.back(), loaded.times.back());
  EXPECT_LT(loaded.times.back(), 1.25 * empty.times.back());
  EXPECT_LT((endOfDrive(loaded) - Vec2(2, 1)).norm(), 0.0051);
}

TEST(Bases, RoutesAreTimedByTorqueAndGrip) {
  const SceneRun weak = runScene(baseScene("model: husky, drive: {torque: 0.3}", "{drive: [3, 0]}"));
  EXPECT_THAT(weak, Passes());
  const SceneRun slick = runScene(baseScene(
      "model: husky, drive: {acceleration: 10, speed: 2}, link_friction: {'*wheel': 0.1}", "{drive: [3, 0]}"));
  ASSERT_THAT(slick, Passes());
  EXPECT_NEAR(slick.peak("r/front_left_wheel_joint/q") * 0.1651, 3, 0.005) << "it never spins its wheels";
}

TEST(Bases, WheelsAreToldFromOtherJoints) {
  for (const char* name : {"axle_car.urdf", "ball_caster.urdf", "four_wheels.urdf", "steered_car.urdf"})
    EXPECT_TRUE(hasWheels(loadRobot(caseModelPath(name), {}))) << name;
  for (const char* name : {"ur3", "kr210", "robotiq-2f85"})
    EXPECT_FALSE(hasWheels(loadRobot(findBuiltinOrFile(Builtin::Robot, name), {}))) << name;
}

TEST(Bases, SaysWhatIsWrongWithADrive) {
  const auto errorIn = [](const std::string& robot) {
    return inputErrorOf([&] { runScene(baseScene(robot, "{wait: 0}")); });
  };
  EXPECT_THAT(errorIn("model: ur3, drive: {}"), HasSubstr("found no wheels"));
  EXPECT_THAT(errorIn("model: husky, drive: {type: steered}"), HasSubstr("name the joints in 'steering'"));
  EXPECT_THAT(errorIn("model: librarian, drive: {type: mecanum}"), HasSubstr("at each corner"));
  EXPECT_THAT(errorIn("model: husky, drive: {steering: front_left_wheel_joint}"), HasSubstr("not an upright joint"));
  EXPECT_THAT(errorIn("model: husky, link_friction: {wheel: 1}"), HasSubstr("no link 'wheel'"));
}

TEST_F(Corpus, BasesDriveWithNothingNamed) {
  for (const char* file :
       {"racecar/racecar.urdf", "terp2/urdf/terp2.urdf.xacro", "husky_description/urdf/husky.urdf.xacro",
        "urdf_tutorial/urdf/08-macroed.urdf.xacro",
        "top assembly with gripper URDF attempt 7/urdf/top_assembly_with_gripper_URDF_attempt_7.urdf"}) {
    const std::string robot = fmt::format("model: '{}', drive: {{}}", (folder / file).string());
    EXPECT_THAT(runScene(baseScene(robot, "{drive: {to: [2, 1], heading: 90 deg}}")), Passes()) << file;
  }
}

TEST_F(Corpus, AnExportedCarDrives) {
  const Path file = folder / "robot_car_rev08/urdf/robot_car_rev08.urdf";
  EXPECT_THAT(runScene(baseScene(fmt::format("model: '{}', drive: {{}}, limits: {{torque: 30}}", file.string()),
                                 "{drive: {to: [6, 4], within: 50 mm}}")),
              Passes());
}

TEST_F(Corpus, AHuskyWithAnArmParksPromptly) {
  const SceneRun run = runScene(fmt::format(R"(robots:
  husky: {{model: husky}}
  arm: {{model: '{}', args: {{ur_type: ur5e, name: ur}}, frame: husky/deck, xyz: [0.2, 0, 0],
        start: [0, -90 deg, 90 deg, -90 deg, -90 deg, 0], tool: robotiq-2f85}}
objects:
  can: {{cylinder: {{radius: 33 mm, length: 115 mm}}, mass: 0.35, xyz: [3.0, 1.0, 0.0575]}}
programs:
  husky: [{{drive: {{to: [2.25, 1.0], heading: 0}}}}, {{set: parked}}, {{wait_for: loaded}}, {{drive: {{to: [0, 0]}}}}]
  arm: [{{wait_for: parked}}, {{pick: can}}, {{place: {{at: {{frame: husky/deck, xyz: [-0.2, 0, 0.0575]}}}}}}, {{set: loaded}}]
expect:
  - {{object: can, resting_on: husky}}
)",
                                            (folder / "ur_description/urdf/ur.urdf.xacro").string()));
  EXPECT_THAT(run, Passes());
  EXPECT_LT(run.times.back(), 45);
}

}  // namespace
}  // namespace workcell
