#include "report/decimation.hpp"

#include <gtest/gtest.h>

namespace workcell {
namespace {

TEST(Decimation, KeepsAPeakThatFellBetweenSamples) {
  Recording recording;
  recording.start({.channels = {{"a/tau"}}, .peakChannels = 1});
  for (int i = 0; i < 10000; ++i) {
    recording.add({.time = i * 0.01, .values = {0}, .low = {i == 777 ? -5.0 : 0}, .high = {i == 4321 ? 9.0 : 0}});
  }
  const std::vector<Vec2> points = decimate(recording, 0, {0, 100}, 50);
  const auto [lowest, highest] = std::ranges::minmax(points, {}, [](const Vec2& point) { return point.y(); });
  EXPECT_LE(points.size(), 100);
  EXPECT_EQ(lowest, Vec2(777 * 0.01, -5));
  EXPECT_EQ(highest, Vec2(4321 * 0.01, 9));
}

TEST(Decimation, DrawsARampWithoutStairs) {
  Recording recording;
  recording.start({.channels = {{"a/q"}}, .peakChannels = 1});
  for (const double time : {0, 1, 2, 3, 4}) {
    recording.add({.time = time, .values = {time}, .low = {time - 0.9}, .high = {time}});
  }
  const std::vector<Vec2> points = decimate(recording, 0, {1, 3}, 50);
  ASSERT_EQ(points.back().x(), 3);
  for (const Vec2& point : points) EXPECT_EQ(point.y(), point.x());
}

}  // namespace
}  // namespace workcell
