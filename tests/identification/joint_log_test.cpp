#include <fmt/format.h>

#include "dynamics/logged_motion.hpp"
#include "formats/log/joint_log_file.hpp"
#include "support/errors.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::Pointwise;

/// Reads logs of a UR20's first joint.
class JointLogFile : public testing::Test {
 protected:
  JointLog read(const std::string& text, const std::string& owner = "") {
    warnings.clear();
    return parseJointLog(text, "log.csv", robot, {{0, 1, 2, 3, 4, 5}, {0}, true, owner}, warnings);
  }
  std::string errorOf(const std::string& text) {
    return inputErrorOf([&] { read(text); });
  }

  template <class Row>
  static std::string table(int rows, Row row) {
    std::string text = "time,q1,tau1\n";
    for (int i = 0; i < rows; ++i) text += fmt::format("{},{},1\n", row(i).x(), row(i).y());
    return text;
  }

  Robot robot = builtinRobot("ur20");
  Warnings warnings;
};

TEST_F(JointLogFile, ReadsTablesAsPeopleSaveThem) {
  for (const char* text : {
           "time,q1,tau1\n0,0.5,-2\n0.25,1,3",
           "Cell 4, time of day unknown\n\nTime;Q1;Tau1;\n0;0,5;−2\n0,25;1;+3\n;;\n",
           "t [ms]\tq1 (mrad)\ttau1 [N·m]\tnote\n0\t500\t-2\tgo\n250\t1000\t3\n",
           "# time_ms  q1 [rad]  torque1 [N m]\n  0  0.5  -2\n250  1  3\n",
           "\"tau_0\",\"q_0\",\"timestamp\"\nNm,rad,s\n\"-2\",\"0,5\",\"0\"\n\"3\",\"1\",\"0,25\"\n",
           "time,arm/shoulder_pan/q,arm/shoulder_pan/q_ref,arm/shoulder_pan/tau\n0,0.5,9,-2\n0.25,1,9,3\n",
           "time,shoulder_pan,shoulder_pan effort\n00:00:00,0.5,-2\ntime,shoulder_pan\n00:00:00.25,1,3\n",
       }) {
    const JointLog log = read(text);
    EXPECT_THAT(log.time, Pointwise(DoubleNear(1e-12), {0.0, 0.25})) << text;
    EXPECT_THAT(log.q[0], Pointwise(DoubleNear(1e-12), {0.5, 1.0})) << text;
    EXPECT_THAT(log.tau[0], ElementsAre(-2, 3)) << text;
    EXPECT_THAT(warnings, ElementsAre()) << text;
  }
}

TEST_F(JointLogFile, NamesWhatIsWrongOrAmbiguous) {
  EXPECT_THAT(errorOf("0,1,2\n"), HasSubstr("no line has the titles"));
  EXPECT_THAT(errorOf("time,q1\n0,1\n"), HasSubstr("log.csv:1: no column has the torque of joint 'shoulder_pan'"));
  EXPECT_THAT(errorOf("time,q1,tau1 [A]\n0,1,2\n"), HasSubstr("torque constant"));
  EXPECT_THAT(errorOf("time,q1,q7,tau1\n0,1,2,3\n"), HasSubstr("'q7', but"));
  EXPECT_THAT(errorOf("time,q1,tau1\n0,1,2\n1,x,2\n"), HasSubstr("log.csv:3: 'x' in column 'q1'"));
  EXPECT_THAT(errorOf("time,q1,tau1\n0,1,2\noops,1,2\n2,1,2\n"), HasSubstr("log.csv:3: 'oops'"));
  EXPECT_THAT(errorOf("time,q1,tau1\n0,0,1,5,2,5\n"), HasSubstr("semicolons"));
  EXPECT_THAT(errorOf("time;q1;tau1\n0.5;1;1,250\n"), HasSubstr("'1,250' is ambiguous"));
  EXPECT_THAT(errorOf(table(100, [](int i) { return Vec2(4 * i, 0); })), HasSubstr("'time [ms]'"));
  const std::string two =
      "time,a/shoulder_pan/q,a/shoulder_pan/tau,b/shoulder_pan/q,b/shoulder_pan/tau\n0,0,0,1,1\n1,0,0,1,1";
  EXPECT_THAT(errorOf(two), HasSubstr("say which robot"));
  EXPECT_THAT(read(two, "b").q[0], ElementsAre(1, 1));
}

TEST_F(JointLogFile, SaysWhenItTakesAnglesForDegrees) {
  const JointLog log = read(table(200, [](int i) { return Vec2(0.01 * i, 0.3 * i); }));
  EXPECT_NEAR(log.q[0][100], 30 * kDegree, 1e-12);
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("read as degrees")));
}

TEST_F(JointLogFile, MendsRowsAndSaysSo) {
  EXPECT_THAT(read("time,q1,tau1\n0,0,1\n0.2,0.2,1\n0.1,0.1,1\n0.3,,1\n0.4,0.4").q[0], ElementsAre(0, 0.1, 0.2));
  EXPECT_THAT(warnings,
              ElementsAre(HasSubstr("log.csv:5: this row lacks a value"), HasSubstr("log.csv:4: the time goes back")));
  EXPECT_NEAR(read("time,q1,tau1\n0,3.1,1\n0.1,-3.1,1\n").q[0][1], 2 * kPi - 3.1, 1e-12);
  EXPECT_EQ(
      read(table(300, [](int i) { return Vec2(0.01 * (i % 200) + (i < 100   ? 0
                                                                  : i < 200 ? 5
                                                                            : 0),
                                              0); })).pieces.size(),
      3);
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("log.csv:102: a gap of 5.01 s")));
}

TEST(SmoothingSpline, HasTheGainOfAButterworthFilterRunBothWays) {
  for (const double frequency : {2.0, 8.0, 10.0, 13.0}) {
    std::vector<double> times(4000);
    std::vector<double> values(times.size());
    for (size_t i = 0; i < times.size(); ++i) {
      times[i] = 0.001 * static_cast<double>(i);
      values[i] = std::cos(2 * kPi * frequency * (times[i] - 2));
    }
    VecX peak;
    SmoothingSpline(times, {values}, 0.001, 10).evaluate(2, 0, peak);
    EXPECT_NEAR(peak[0], 1 / (1 + std::pow(frequency / 10, 6)), 0.05) << frequency;
  }
}

TEST(SmoothingSpline, KeepsAParabolaAtUnevenAndRepeatedTimes) {
  Random random(1);
  std::vector<double> times;
  std::vector<double> values;
  for (double time = 0; time < 2; time += 0.01 * random.index(4)) {
    times.push_back(time);
    values.push_back(1 + time * (2 - 1.5 * time));
  }
  const SmoothingSpline spline(times, {values}, 0.02, 10);
  VecX result;
  for (const double time : {0.0, 0.777, times.back()}) {
    const Vec3 wanted(1 + time * (2 - 1.5 * time), 2 - 3 * time, -3);
    for (int order = 0; order < 3; ++order) {
      spline.evaluate(time, order, result);
      EXPECT_NEAR(result[0], wanted[order], 1e-5);
    }
  }
}

TEST_F(JointLogFile, TheCutoffKeepsNoiseOutOfTheAccelerations) {
  Random random(1);
  const auto sine = [&](double noise) {
    return read(table(3000, [&](int i) { return Vec2(0.004 * i, random.normal(std::sin(0.02 * i), noise)); }));
  };
  const auto errorOf = [](const LoggedMotion& logged) {
    JointMotion motion;
    double squares = 0;
    for (int i = 100; i < 1100; ++i) {
      logged.evaluate(0, 0.01 * i, motion);
      squares += square(motion.qdd[0] / 25 + std::sin(0.05 * i));
    }
    return std::sqrt(squares / 500);
  };
  const JointLog clean = sine(0);
  EXPECT_EQ(LoggedMotion(clean, robot.home()).cutoff(), 20);
  const JointLog noisy = sine(1e-3);
  EXPECT_GT(errorOf(LoggedMotion(noisy, robot.home(), 20)), 0.1);
  EXPECT_LT(errorOf(LoggedMotion(noisy, robot.home())), 0.02);
}

}  // namespace
}  // namespace workcell
