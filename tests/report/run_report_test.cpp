#include "report/html/run_report.hpp"

#include "core/random.hpp"
#include "formats/xml.hpp"
#include "report/svg_plot.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::Not;

/// 200 s of noise, which is the worst for a report's size. Joint 0 has one spike of torque between two samples.
Recording noisyRun(const std::string& robot) {
  RunHeader header{.sceneName = robot, .sceneText = robot, .settings = {robot}};
  RobotSummary statistics{.name = robot};
  for (int joint = 0; joint < 6; ++joint) {
    statistics.joints.push_back({.name = "j" + std::to_string(joint), .maxTorque = 1, .torqueLimit = 50});
    for (const char* kind : {"/tau", "/q", "/qd", "/tau_gravity", "/tau_inertial", "/tau_coriolis", "/tau_contact"}) {
      header.channels.push_back({robot + '/' + statistics.joints.back().name + kind, "N·m", -50, 50});
    }
  }
  for (const char* name : {"/tcp/error", "/energy/kinetic", "/pen/force"}) header.channels.push_back({robot + name});
  header.channels.push_back({"signals/" + robot});
  header.peakChannels = 1;
  Recording recording;
  recording.start(header);
  Random random(1);
  const auto pen = [](int i) { return Vec3(0.05 * std::cos(i * 1e-3), 0.05 * std::sin(i * 1e-3), 0); };
  for (int i = 0; i <= 20'000; ++i) {
    Sample sample{.time = i * 0.01, .ink = {{pen(i - 1), pen(i)}}};
    while (sample.values.size() < header.channels.size()) sample.values.push_back(random.uniform(-1, 1));
    sample.low = {sample.values[0]};
    sample.high = {i == 12'345 ? 40 : sample.values[0]};
    recording.add(sample);
  }
  recording.summary = {.failure = Failure{200, 1, Cause::Collision, robot},
                       .checks = {{robot}},
                       .steps = {{robot, 1, robot, 0, 200}},
                       .robots = {statistics}};
  recording.summary.drawings = {{robot, {}, {{{0, 0}, {0.05, 0.05}}}, 0, 200, 5}};
  recording.summary.figures = {{robot, 1, robot}};
  recording.summary.warnings = {robot};
  return recording;
}

TEST(RunReport, OfALongRunIsSmallAndHasEveryPart) {
  const std::string html = RunReport(noisyRun("arm")).text({.jpeg = "Workcell"});
  EXPECT_LT(html.size(), 1'000'000);
  for (const char* part : {"FAILED", "Checks", "Production", "Warnings", "Timeline", "Coriolis", "Tracking error",
                           "Mechanical energy", "Wanted and drawn", "Pen force", "base64,V29ya2NlbGw='"}) {
    EXPECT_NE(html.find(part), std::string::npos) << part;
  }
}

TEST(RunReport, NamesStayText) {
  const Recording recording = noisyRun("<x a='1'>&");
  const ScratchFolder folder;
  for (const std::string& text : {RunReport(recording).text({.whyAbsent = "<x"}), torquesSvg(recording),
                                  signalsSvg(recording, {0, 1}, {0, 200}, true)}) {
    EXPECT_EQ(text.find("<x"), std::string::npos);
    EXPECT_NE(text.find("&lt;x a=&#39;1&#39;&gt;&amp;"), std::string::npos);
  }
  EXPECT_NO_THROW(readXml(folder.write("torques.svg", torquesSvg(recording))));
}

TEST(Plot, ItsAxisReachesAPeakBetweenSamples) {
  const Recording recording = noisyRun("arm");
  EXPECT_THAT(signalsSvg(recording, {0}, {0, 200}, false), HasSubstr("text-anchor='end'>40<"));
  EXPECT_THAT(signalsSvg(recording, {0}, {0, 100}, false), Not(HasSubstr("text-anchor='end'>40<")));
}

TEST(Plot, PathDataDropsOnlyWhatCannotBeSeen) {
  EXPECT_EQ(svgPathData({{0, 5}, {1, 5}, {2, 5}, {3, 5.26}, {NAN, 0}, {4, 1}, {6, 1}, {5, 1}}),
            "M0 5l0 0 2 0 1 0.3M4 1l0 0 2 0 -1 0");
}

TEST(Plot, LongLabelsAreCutBetweenCharacters) {
  EXPECT_EQ(fitSvgText("äöüäöü", svgTextWidth("abcd") + 1), "äöü…");
  EXPECT_EQ(fitSvgText("äöü", svgTextWidth("abc")), "äöü");
}

}  // namespace
}  // namespace workcell
