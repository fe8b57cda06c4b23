#include "navigation/route.hpp"

#include "motion/rig.hpp"

namespace workcell {
namespace {

FloorOutline rectangle(double x, double y, double length, double width) {
  return outlinesBetween(boxOf({length, width, 1}), translation({x, y, 0}), 0, 1).at(0);
}

const FloorOutline kCart = rectangle(0, 0, 1, 0.7);

/// Checks that the segments join and end at the goal, and returns the least gap at poses a centimetre or so apart.
double leastGap(const RouteRequest& request, const std::vector<FloorObstacle>& obstacles) {
  FloorPose pose = request.start;
  double least = kInfinity;
  for (const RouteSegment& segment : planRoute(request, obstacles)) {
    EXPECT_LT((segment.start.position - pose.position).norm(), 1e-9);
    EXPECT_NEAR(segment.start.heading, pose.heading, 1e-6);
    const int count = 1 + static_cast<int>(100 * (std::abs(segment.length) + std::abs(segment.turn)));
    for (int i = 1; i <= count; ++i) {
      pose = segment.at(static_cast<double>(i) / count);
      FloorOutline placed;
      for (const Vec2& point : request.footprint)
        placed.push_back(pose.position + Eigen::Rotation2Dd(pose.heading) * point);
      for (const FloorObstacle& obstacle : obstacles) least = std::min(least, gapBetween(placed, obstacle.outline));
    }
  }
  EXPECT_LT((pose.position - request.goal).norm(), 1e-9);
  EXPECT_NEAR(wrapAngle(pose.heading - request.heading.value_or(pose.heading)), 0, 1e-6);
  return least;
}

double lengthOf(const Route& route) {
  double length = 0;
  for (const RouteSegment& segment : route) length += std::abs(segment.length);
  return length;
}

TEST(Outline, KeepsOnlyWhatIsInTheBand) {
  EXPECT_TRUE(outlinesBetween(boxOf({1, 1, 0.1}), translation({0, 0, 0.8}), 0.02, 0.5).empty());
  // A cube on its edge is as wide as twice the height above that edge.
  const Pose onEdge = poseFromXyzRpy({0, 0, std::sqrt(0.5)}, {0, kPi / 4, 0});
  const FloorOutline low = outlinesBetween(boxOf({1, 1, 1}), onEdge, 0, 0.2).at(0);
  EXPECT_NEAR(gapBetween(low, {Vec2(1, 0)}), 0.8, 1e-9);
  EXPECT_NEAR(gapBetween(low, {Vec2(0.5, 0.9)}), 0.5, 1e-9);
  EXPECT_EQ(gapBetween(low, rectangle(0, 0, 5, 0.01)), 0);
}

TEST(Route, GoesAroundAWallOnArcs) {
  const std::vector<FloorObstacle> wall{{"wall", rectangle(3, 0, 0.005, 4)}};
  const RouteRequest request{.footprint = kCart, .goal = {6, 0}, .heading = kPi / 2};
  EXPECT_GT(leastGap(request, wall), 0.049);
  const Route route = planRoute(request, wall);
  EXPECT_LT(lengthOf(route), 1.05 * 2 * std::hypot(3, 2.4));
  EXPECT_EQ(std::ranges::count(route, 0.0, &RouteSegment::length), 2);
}

TEST(Route, PassesADoorThatIsTooNarrowToTurnIn) {
  const std::vector<FloorObstacle> walls{{"left", rectangle(3, 11.45, 0.2, 20)},
                                         {"right", rectangle(3, -9.45, 0.2, 20)}};
  const RouteRequest request{.footprint = kCart, .start = {{0, -2}}, .goal = {6, -2}};
  EXPECT_GT(leastGap(request, walls), 0.049);
  EXPECT_LT(lengthOf(planRoute(request, walls)), 12);
}

TEST(Route, BacksOutOfABayAndParksCloseBesideATable) {
  const std::vector<FloorObstacle> things{{"left", rectangle(0, 0.47, 2, 0.2)},
                                          {"right", rectangle(0, -0.47, 2, 0.2)},
                                          {"end", rectangle(0.7, 0, 0.2, 1)},
                                          {"table", rectangle(0, 4, 2, 1)}};
  const RouteRequest request{.footprint = kCart, .goal = {0, 3.12}, .heading = 0};
  EXPECT_GT(leastGap(request, things), 0.009);
  EXPECT_LT(planRoute(request, things)[0].length, 0);
}

TEST(Route, KeepsItsClearanceAmongRandomCrates) {
  Random random(4);
  for (int i = 0; i < 10; ++i) {
    std::vector<FloorObstacle> crates(25);
    for (FloorObstacle& crate : crates) {
      const Pose pose = poseFromXyzRpy({random.uniform(2, 10), random.uniform(-4, 4), 0}, {0, 0, random.uniform(0, 3)});
      crate.outline = outlinesBetween(boxOf({0.8, 0.4, 1}), pose, 0, 1)[0];
    }
    EXPECT_GT(leastGap({.footprint = kCart, .goal = {12, 0}, .heading = random.uniform(-3, 3)}, crates), 0.048);
  }
}

TEST(Route, RunsThroughWaypoints) {
  RouteRequest request{.footprint = kCart, .heading = 0, .waypoints = {{5, 0}, {5, 5}, {0, 5}}, .rounding = 0};
  leastGap(request, {});
  EXPECT_NEAR(lengthOf(planRoute(request, {})), 20, 1e-9);
  request.rounding = 1;
  leastGap(request, {});
  EXPECT_NEAR(lengthOf(planRoute(request, {})), 20 - 3 * (2 - kPi / 2), 1e-9);
  EXPECT_THAT(motionErrorOf([&] {
                planRoute(request, {{"crate", rectangle(5, 2, 1, 1)}});
              }),
              HasSubstr("crate is in the way"));
}

TEST(Route, SaysWhenThereIsNone) {
  const std::vector<FloorObstacle> pen{{"north", rectangle(5, 2, 4, 0.1)},
                                       {"south", rectangle(5, -2, 4, 0.1)},
                                       {"east", rectangle(7, 0, 0.1, 4)},
                                       {"west", rectangle(3, 0, 0.1, 4)}};
  const auto errorFor = [&](const Vec2& goal) {
    return motionErrorOf([&] { planRoute({.footprint = kCart, .goal = goal}, pen); });
  };
  EXPECT_THAT(errorFor({5, 0}), HasSubstr("found no route to the goal (5.00, 0.00)"));
  EXPECT_THAT(errorFor({2.8, 0}), HasSubstr("would touch west at the goal"));
}

}  // namespace
}  // namespace workcell
