#include <gtest/gtest.h>

#include "gui/jog.hpp"
#include "gui/playback.hpp"
#include "gui/quality_governor.hpp"
#include "gui/settings.hpp"
#include "gui/sources.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

TEST(Playback, WaitsForTheSimulationAndStopsAtItsEnd) {
  Playback playback{.speed = 2, .playing = true};
  playback.advance(1, 3, false);
  EXPECT_EQ(playback.time, 2);
  playback.advance(1, 3, false);
  EXPECT_EQ(playback.time, 3);
  EXPECT_TRUE(playback.playing);
  playback.speed = kInfinity;
  playback.advance(0, 50, true);
  EXPECT_EQ(playback.time, 50);
  EXPECT_FALSE(playback.playing);
}

TEST(QualityGovernor, SettlesOnTheBestQualityThatTheMachineAffords) {
  const auto settled = [](double plainSeconds) {
    constexpr std::array kCost{0.6, 0.8, 1.0, 2.4, 6.0};
    QualityGovernor governor(Quality::Smooth);
    for (int i = 0; i < 200; ++i) governor.report(plainSeconds * kCost.at(static_cast<size_t>(governor.quality())));
    return governor.quality();
  };
  EXPECT_EQ(settled(0.001), Quality::Fine);
  EXPECT_EQ(settled(0.02), Quality::Plain);
  EXPECT_EQ(settled(0.027), Quality::Reduced);
  EXPECT_EQ(settled(1), Quality::Coarse);
}

TEST(Jog, ReadsThePublishedUr20PoseAndHoldingTorque) {
  const Scene scene = loadSource("ur20");
  Jog jog(scene.robots.at(0), {}, VecX::Zero(6));
  EXPECT_LT((jog.toolPose().p - Vec3(-1.5907, -0.3553, 0.0770)).norm(), 1e-6);
  EXPECT_NEAR(jog.holdingTorque()[1], -306.25266, 1e-3);
  EXPECT_FALSE(jog.moveTool(translation({5, 0, 0})));
  EXPECT_TRUE(jog.q().isZero());

  const Jog hanging(scene.robots.at(0), poseFromXyzRpy({0, 0, 3}, {kPi, 0, 0}), VecX::Zero(6));
  EXPECT_NEAR(hanging.holdingTorque()[1], 306.25266, 1e-3);
}

TEST(Settings, ADamagedFileGivesTheDefaults) {
  const ScratchFolder folder;
  for (const char* text : {"", "[1]", "{\"left_width\": \"wide\"}", "{\"left_width\": 3"}) {
    EXPECT_EQ(readSettings(folder.write("app.json", text)).leftWidth, Settings().leftWidth) << text;
  }
  EXPECT_EQ(readSettings(folder.write("app.json", "{\"left_width\": 321}")).leftWidth, 321);
}

}  // namespace
}  // namespace workcell
