#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// A simulation whose first robot is taken over.
class OperatedRun {
 public:
  explicit OperatedRun(const std::string& text, double takeover = 0)
      : simulation(sceneFromText(text, {"duration=100"})) {
    while (simulation.time() < takeover) simulation.step();
    pendant = &simulation.takeOver(robot().name());
    wait(0.01);
  }

  const CellRobot& robot() const { return *simulation.robots()[0]; }
  double q(int coordinate) const { return robot().sensors.state().q[coordinate]; }
  Vec3 position(const std::string& name) const { return simulation.cell().frames.pose({name}).p; }

  void wait(double seconds) {
    for (const double end = simulation.time() + seconds; simulation.time() < end;) {
      if (!simulation.step()) throw std::runtime_error(simulation.summary().failure.value().message);
    }
  }

  PendantKeys jogging(int coordinate, int way, double speed = 1) const {
    PendantKeys keys{.joints = std::vector<int>(robot().spec().robot->dof()), .speed = speed};
    keys.joints[coordinate] = way;
    return keys;
  }

  /// Then lets go, and waits for the robot to rest.
  void hold(const PendantKeys& keys, double seconds) {
    pendant->hold(keys);
    wait(seconds);
    pendant->hold({});
    wait(2);
  }

  std::vector<std::string> taught() const {
    std::vector<std::string> texts;
    for (const TaughtStep& step : pendant->display().steps) texts.push_back(step.text);
    return texts;
  }

  Simulation simulation;
  Teleoperator* pendant;
};

std::string programOf(const std::string& robot, const std::vector<std::string>& steps) {
  return fmt::format("programs:\n  {}:\n    - {}\n", robot, fmt::join(steps, "\n    - "));
}

const std::string kLoneLibrarian = "physics: {step: 2 ms}\nrobots:\n  robot: {model: librarian}\n";

TEST(Teleop, ACarriedBlockEndsInTheSamePlaceWhenTheStepsReplay) {
  OperatedRun run(gripScene({"wait: 1"}));
  const Vec3 start = run.position("block");
  run.pendant->press(PendantButton::Grip);
  run.wait(1);
  run.hold(run.jogging(1, 1, 0.2), 1);
  run.pendant->press(PendantButton::Mark);
  run.hold(run.jogging(0, 1, 0.2), 0.6);
  run.hold(run.jogging(0, 1, 0.2), 0.4);
  ASSERT_GT(run.position("block").z(), start.z() + 0.03);
  using testing::StartsWith;
  ASSERT_THAT(run.taught(), testing::ElementsAre("grip", StartsWith("move_j"), StartsWith("move_j")));

  const SceneRun replay = runScene(gripScene(run.taught()));
  EXPECT_THAT(replay, Passes());
  EXPECT_LT((replay.vector("block/") - run.position("block")).norm(), 1e-4);
}

TEST(Teleop, TheCopiedStateBringsBackTheBaseTheArmAndEachPad) {
  OperatedRun run(kLoneLibrarian);
  const RobotSpec& spec = run.robot().spec();
  run.hold({.ahead = 1, .turn = 1, .speed = 0.5}, 2);
  run.hold(run.jogging(spec.armJoints[0], -1), 1);
  run.hold(run.jogging(spec.fingerJoints[0], 1), 0.5);
  EXPECT_NEAR(run.q(spec.armJoints[0]) - spec.q[spec.armJoints[0]], -0.5, 0.005);
  EXPECT_GT(std::abs(run.q(spec.fingerJoints[0]) - spec.q[spec.fingerJoints[0]]), 0.01);
  EXPECT_NEAR(run.q(spec.fingerJoints[1]), spec.q[spec.fingerJoints[1]], 1e-5);

  const SceneRun replay = runScene(kLoneLibrarian + programOf("robot", run.pendant->display().state));
  EXPECT_THAT(replay, Passes());
  const Vec2 base(replay.last("robot/base/x"), replay.last("robot/base/y"));
  EXPECT_GT(base.norm(), 0.8);
  EXPECT_LT((base - run.robot().plant.rootPose().p.head<2>()).norm(), 0.005);
  for (const auto* joints : {&spec.armJoints, &spec.fingerJoints}) {
    for (const int j : *joints) EXPECT_NEAR(replay.last("robot/" + spec.robot->joint(j).name + "/q"), run.q(j), 1e-4);
  }
}

TEST(Teleop, ACarSteersAndAMecanumBaseTurns) {
  for (const std::string model : {"car", "mecanum"}) {
    const std::string scene = "robots:\n  rover: {model: " + model + "}\n";
    OperatedRun run(scene);
    run.hold({.ahead = 1, .turn = 1, .speed = 0.5}, 2);
    const Vec2 reached = run.position("rover").head<2>();
    EXPECT_GT(reached.y(), 0.3) << model;
    const SceneRun replay = runScene(scene + programOf("rover", run.pendant->display().state));
    EXPECT_THAT(replay, Passes()) << model;
    EXPECT_LT((Vec2(replay.last("rover/base/x"), replay.last("rover/base/y")) - reached).norm(), 0.006) << model;
  }
}

TEST(Teleop, HaltHoldsUntilTheKeysAreLetGo) {
  OperatedRun run("robots:\n  rover: {model: husky}\n");
  run.pendant->hold({.ahead = 1});
  run.wait(1);
  run.pendant->press(PendantButton::Halt);
  run.wait(2);
  // It speeds up and brakes at 0.6 m/s², for a second each.
  EXPECT_NEAR(run.robot().plant.rootPose().p.x(), 0.6, 0.005);
  run.hold({.ahead = 1}, 1);
  EXPECT_NEAR(run.robot().plant.rootPose().p.x(), 0.6, 0.005);
  run.hold({.ahead = -1}, 1);
  EXPECT_NEAR(run.robot().plant.rootPose().p.x(), 0, 0.005);
}

TEST(Teleop, AJointStopsAtItsLimit) {
  OperatedRun run("robots:\n  arm: {model: irb1600, start: [0, 0, 0, 0, 0, 0]}\n");
  run.hold(run.jogging(4, 1), 6);
  EXPECT_NEAR(run.q(4), 115 * kDegree, 1e-4);
}

TEST(Teleop, ABumpStopsTheArmAndItCanBackAway) {
  OperatedRun run(gripScene({"wait: 1"}));
  const double start = run.q(1);
  run.hold(run.jogging(1, -1), 2);
  EXPECT_THAT(run.pendant->display().notice, HasSubstr("Stopped: "));
  EXPECT_GT(run.q(1), start - 0.1);
  EXPECT_LT(run.robot().servo.trackingError(), 1e-5) << "it no longer presses";
  run.hold(run.jogging(1, 1), 1);
  EXPECT_GT(run.q(1), start + 0.3);
  EXPECT_EQ(run.pendant->display().notice, "");
}

TEST(Teleop, PadsJoggedOntoAPartGripIt) {
  OperatedRun run(gripScene({"wait: 1"}));
  run.hold(run.jogging(run.robot().spec().fingerJoints[0], 1), 2);
  EXPECT_TRUE(run.robot().payload.part());
  EXPECT_EQ(run.taught().back(), "grip");
}

TEST(Teleop, AnArmTakenOverInMidMoveComesToRest) {
  OperatedRun run(
      "robots:\n  arm: {model: ur20, xyz: [0, 0, 1]}\n" + programOf("arm", {"move_j: {joints: {shoulder_pan: 3}}"}),
      0.8);
  ASSERT_GT(run.robot().sensors.state().qd[0], 0.5);
  run.wait(1);
  EXPECT_LT(run.robot().sensors.state().qd.norm(), 1e-6);
  EXPECT_LT(run.q(0), 2.5);
  EXPECT_FALSE(run.simulation.steps()[0].running);
}

TEST(Teleop, AReleaseNamesOnlyFingerJoints) {
  const auto errorOf = [](const char* step) {
    return inputErrorOf([&] { sceneFromText(kLoneLibrarian + programOf("robot", {step})); });
  };
  EXPECT_THAT(errorOf("release: {fingers: [0.01]}"), HasSubstr("has 2 finger joints"));
  EXPECT_THAT(errorOf("release: {fingers: {joint1: 0}}"), HasSubstr("has no finger joint 'joint1'"));
  EXPECT_THAT(errorOf("release: {fingers: [0, 0], width: 0}"), HasSubstr("not both"));
}

}  // namespace
}  // namespace workcell
