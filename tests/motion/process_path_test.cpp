#include "motion/paths/process_path.hpp"

#include <gtest/gtest.h>

#include "core/random.hpp"

namespace workcell {
namespace {

template <class Measure>
double largestAlong(const ProcessPath& path, Measure measure) {
  constexpr int kSamples = 5000;
  double largest = 0;
  for (int i = 0; i <= kSamples; ++i) largest = std::max(largest, measure(path.span() * i / kSamples));
  return largest;
}

TEST(ProcessPath, UnevenPointsOnACircleGiveTheCircle) {
  std::vector<Vec3> points;
  for (const double degrees : {0, 20, 60, 70, 110, 150, 165})
    points.emplace_back(std::cos(degrees * kDegree), std::sin(degrees * kDegree), 0);
  const ProcessPath path(points, {0, 0.001});
  EXPECT_LT(largestAlong(path, [&](double u) { return std::abs(path.point(u).norm() - 1); }), 5e-4);
  EXPECT_NEAR(path.span(), 165 * kDegree, 1e-3);
}

TEST(ProcessPath, ACornerIsRoundedOnAnArcBetweenStraightSides) {
  const std::vector<Vec3> points{{-1, 0, 0}, {0, 0, 0}, {0, 1, 0}};
  const ProcessPath path(points, {0.1, 0.001});
  EXPECT_NEAR(path.span(), 1.8 + 0.05 * kPi, 1e-9);
  EXPECT_LT((path.point(0.9) - Vec3(-0.1, 0, 0)).norm(), 1e-12);
  EXPECT_NEAR((path.point(path.span() / 2) - Vec3(-0.1, 0.1, 0)).norm(), 0.1, 1e-9);
}

TEST(ProcessPath, ALongSideThatLeadsIntoASmallArcStaysStraight) {
  std::vector<Vec3> points{{-1, 0, 0}};
  for (int i = 0; i <= 6; ++i)
    points.emplace_back(0.01 * std::sin(i * 15 * kDegree), 0.01 - 0.01 * std::cos(i * 15 * kDegree), 0);
  const ProcessPath path(points, {0, 0.001});
  EXPECT_LT(largestAlong(path, [&](double u) { return u < 1 ? std::abs(path.point(u).y()) : 0; }), 1e-4);
}

TEST(ProcessPath, HasNoGapAndNoKinkOnRandomPoints) {
  Random random(1, "process path");
  for (int round = 0; round < 50; ++round) {
    std::vector<Vec3> points{Vec3::Zero()};
    for (int i = 0; i < 6; ++i)
      points.emplace_back(points.back() +
                          Vec3(random.uniform(0.2, 1), random.uniform(-1, 1), random.uniform(-0.5, 0.5)));
    const ProcessPath path(points, {0, 0.08, 0.08});
    const double step = path.span() / 5000;
    EXPECT_LT((path.point(0) - points.front()).norm() + (path.point(path.span()) - points.back()).norm(), 1e-12);
    EXPECT_LT(largestAlong(path, [&](double u) { return (path.point(u + step) - path.point(u)).norm(); }), 1.3 * step);
    EXPECT_LT(largestAlong(path, [&](double u) { return (path.direction(u + step) - path.direction(u)).norm(); }), 0.2);
  }
}

}  // namespace
}  // namespace workcell
