#include "support/errors.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

SceneRun pacedRun(const std::string& steps, const std::string& robot = "") {
  return runScene("robots: {arm: {model: ur20, xyz: [0, 0, 1], limits: {smoothing: 0}, " + robot +
                  "}}\nprograms: {arm: [" + steps + "]}");
}

double pacedTime(const std::string& steps, const std::string& robot = "") {
  return pacedRun(steps, robot).summary.cycleTime;
}

/// By limit, with its joint.
std::map<std::string, double> limitTimes(const Summary& summary) {
  std::map<std::string, double> times;
  for (const Bottleneck& it : bottlenecksOf(summary.steps, summary.stepLimits))
    times[limitText(it.limit, it.joint)] = it.time;
  return times;
}

TEST(MoveSpeed, AStatedSpeedAndAccelerationGiveATrapezoid) {
  const std::string line = "move_l: {to: {frame: arm/tcp, xyz: [0, 0, 0.4]}, ";
  EXPECT_NEAR(pacedTime(line + "speed: 0.25, acceleration: 1.2}"), 0.4 / 0.25 + 0.25 / 1.2, 0.003);
  EXPECT_NEAR(pacedTime(line + "speed: 0.5, acceleration: 6}"), 0.4 / 0.5 + 0.5 / 6, 0.003);
  const SceneRun turn =
      pacedRun("move_j: {joints: {shoulder_pan: 1, wrist_3: 2}, joint_speed: 1, joint_acceleration: 4}",
               "speed: 10%, start: {wrist_3: 0}");
  EXPECT_NEAR(turn.summary.cycleTime, 2.25, 0.003);
  EXPECT_NEAR(limitTimes(turn.summary)["given speed"], 1.75, 0.02);
  EXPECT_NEAR(limitTimes(turn.summary)["given acceleration"], 0.5, 0.02);
}

TEST(MoveSpeed, EachOfTwoBlendedMovesKeepsItsOwnAcceleration) {
  const SceneRun run = pacedRun(
      "move_j: {joints: {shoulder_pan: 1}, joint_acceleration: 0.5, blend: 0.1}, move_j: {joints: {shoulder_pan: 2}, "
      "acceleration: 3}");
  ASSERT_THAT(run, Passes());
  EXPECT_NEAR(run["arm/shoulder_pan/qd"][100], 0.5, 0.005);
  EXPECT_LT(run.summary.steps[1].end - run.summary.steps[1].start, 1.2);
}

TEST(MoveSpeed, ARobotsSpeedIsThatOfStepsThatGiveNone) {
  const std::string turn = "move_j: {joints: {shoulder_pan: 2}";
  for (const std::string speed : {"100%", "30%", "0.4"})
    EXPECT_EQ(pacedTime(turn + "}", "speed: " + speed), pacedTime(turn + ", speed: " + speed + "}"));
  EXPECT_EQ(pacedTime(turn + ", speed: 80%}", "speed: 10%"), pacedTime(turn + ", speed: 80%}"));
}

TEST(MoveSpeed, MoveItsLimitsHoldUnlessTheSceneGivesItsOwn) {
  const ScratchFolder folder;
  const std::string key = "joint_limits: " + folder
                                                 .write("joint_limits.yaml", R"(
default_velocity_scaling_factor: 0.1
joint_limits:
  shoulder_pan: {has_velocity_limits: true, max_velocity: 0.5, has_acceleration_limits: true, max_acceleration: 0.5,
                 has_deceleration_limits: true, max_deceleration: -1}
  elbow: {has_acceleration_limits: false, max_acceleration: 0.001}
  finger: {max_velocity: 1}
)")
                                                 .string();
  const std::string turn = "move_j: {joints: {shoulder_pan: 1, elbow: 1.5}}";
  const SceneRun run = pacedRun(turn, key);
  EXPECT_NEAR(run.summary.cycleTime, 2 + 0.5 + 0.25, 0.01);
  EXPECT_NEAR(limitTimes(run.summary)["joint acceleration (shoulder_pan)"], 1.5, 0.05);
  EXPECT_THAT(run.summary.warnings, testing::ElementsAre(HasSubstr("scaling_factor"), HasSubstr("no joint 'finger'")));
  const Scene own = sceneFromText("robots: {arm: {model: ur20, limits: {acceleration: 2}, " + key + "}}");
  EXPECT_EQ(own.robots[0].robot->joint(0).deceleration, 2);
}

TEST(MoveSpeed, ARetreatHasItsOwnLengthAndSpeed) {
  const SceneRun run =
      runScene(gripScene({"pick: {object: block, retreat: 0.2, retreat_speed: 0.5}", "wait: 0.1",
                          "place: {at: {frame: table, xyz: [0, 0.1, 62.5 mm]}, retreat: 0.3, retreat_speed: 0.1}"}));
  ASSERT_THAT(run, Passes());
  const auto z = run["arm/tcp/z"];
  const auto lifted = static_cast<Eigen::Index>(100 * run.summary.steps[1].end);
  const double grasped = z[lifted - 70];
  EXPECT_NEAR(z[lifted] - grasped, 0.2, 0.002);
  EXPECT_NEAR((z.segment(lifted - 60, 60) - z.segment(lifted - 61, 60)).maxCoeff() * 100, 0.5, 0.01);
  EXPECT_NEAR(z[z.size() - 1] - grasped, 0.3, 0.002);
  EXPECT_NEAR(z[z.size() - 50] - z[z.size() - 150], 0.1, 0.002);
}

TEST(Bottlenecks, AccountForAllOfEachStep) {
  const SceneRun run = runScene(gripScene({"grip: 3.5", "move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.2]}}",
                                           "wait: 0.3", "move_j: {joints: {shoulder_pan: 0.1}, duration: 1}"}));
  ASSERT_THAT(run, Passes());
  std::vector<double> times(run.summary.steps.size());
  for (const StepLimit& limit : run.summary.stepLimits) times[limit.step] += limit.time;
  for (size_t i = 0; i < times.size(); ++i)
    EXPECT_NEAR(times[i], run.summary.steps[i].end - run.summary.steps[i].start, 1e-9);
  std::map<std::string, double> limits = limitTimes(run.summary);
  EXPECT_NEAR(limits["gripper"], times[0], 0.002);
  EXPECT_NEAR(limits["grip strength"], times[1] - 0.1, 0.002);
  EXPECT_NEAR(limits["wait"], 0.3, 1e-9);
  EXPECT_NEAR(limits["smoothing"], 0.2, 0.003);
  EXPECT_NEAR(limits["duration"], 0.9, 0.002);
}

TEST(Bottlenecks, NameTheJointAtItsLimit) {
  const SceneRun fast = pacedRun("move_j: {joints: {shoulder_pan: 3}, speed: 100%}");
  const double top = fast.summary.robots[0].joints[0].speedLimit;
  const double cruising = 0.01 * static_cast<double>((fast["arm/shoulder_pan/qd"].array() > 0.995 * top).count());
  std::map<std::string, double> limits = limitTimes(fast.summary);
  EXPECT_NEAR(limits["joint speed (shoulder_pan)"], cruising, 0.03);
  EXPECT_NEAR(limits["joint torque (shoulder_pan)"], fast.summary.cycleTime - cruising, 0.03);
  EXPECT_GT(limitTimes(pacedRun("move_j: {joints: {shoulder_pan: 0.5}}").summary)["gentle default"], 0.5);
}

class Play : public testing::Test {
 protected:
  /// The first joint swings for two seconds, and is at full speed at both ends.
  std::string step(const std::string& more = "", double jump = 0) const {
    std::string text = "time,q1 [deg],q2 [deg],q3 [deg],q4 [deg],q5 [deg],q6 [deg]\n";
    for (int i = 0; i <= 200; ++i)
      text +=
          fmt::format("{},{},-80,70,-80,-90,0\n", 100 + 0.01 * i, 20 * std::sin(kPi * 0.01 * i) + (i > 100 ? jump : 0));
    return "play: {log: " + folder.write("swing.csv", text).string() + more + "}";
  }

  ScratchFolder folder;
};

TEST_F(Play, GoesToTheStartAndFollowsTheLogWithARunUp) {
  const SceneRun run = pacedRun(step());
  ASSERT_THAT(run, Passes());
  EXPECT_LT(run.summary.robots[0].trackingError, 1e-4);
  EXPECT_NEAR(run.peak("arm/shoulder_pan/q"), 20 * kDegree, 1e-4);
  EXPECT_NEAR(run.last("arm/elbow/q"), 70 * kDegree, 1e-6);
  EXPECT_NEAR(run.last("arm/shoulder_pan/qd"), 0, 1e-3);
  EXPECT_NEAR(limitTimes(run.summary)["played motion"], 2.7, 0.1);

  const SceneRun part = pacedRun(step(", from: 0.5, to: 1.5, rate: 50%"));
  EXPECT_NEAR(limitTimes(part.summary)["played motion"], 2, 0.05);
  EXPECT_NEAR(part.last("arm/shoulder_pan/q"), -20 * kDegree, 1e-4);
}

TEST_F(Play, FailsOrRefusesWhatTheRobotCannotDo) {
  EXPECT_FALSE(pacedRun(step(", rate: 3")).summary.passed);
  EXPECT_THAT(inputErrorOf([&] { pacedRun(step("", 60)); }), HasSubstr("swing.csv:103: the log breaks off"));
  EXPECT_THAT(inputErrorOf([&] { pacedRun(step(", from: 5")); }), HasSubstr("lasts 2 s"));
}

}  // namespace
}  // namespace workcell
