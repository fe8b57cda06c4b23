// Whole motions, against closed forms and against single poses that lie close together.

#include <gmock/gmock.h>

#include "kinematics/forward.hpp"
#include "physics/collision/collision_checker.hpp"
#include "physics/collision/motion_bound.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

Shape randomShape(Random& random, double size) {
  const Vec3 sides = size * (Vec3::Constant(1.1) + randomVec3(random)) / 2;
  const std::array<Shape, 3> shapes{Box{sides}, Cylinder{sides.x() / 2, sides.z()}, Sphere{sides.x() / 2}};
  return shapes[random.index(shapes.size())];
}

/// Its slides have limits, as a bound on their levers needs.
Robot shapedTree(Random& random) {
  RobotDescription tree = randomTree(random, {.links = 7}).description();
  for (Link& link : tree.links) {
    link.collisions = {Geometry{randomShape(random, 0.3), randomPose(random, 0.3)}};
    if (link.joint.slides()) std::tie(link.joint.lower, link.joint.upper) = std::pair(-2, 2);
  }
  return Robot(tree);
}

TEST(MotionBound, HoldsForAnyBodyAsAnyOtherSeesIt) {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Robot robot = shapedTree(random);
    const int body = random.index(robot.bodyCount());
    const int observer = random.index(robot.bodyCount());
    const Vec3 point = randomVec3(random);
    const VecX start = randomVector(random, robot.dof());
    const VecX step = randomVector(random, robot.dof(), trial % 2 == 0 ? 1 : 0.05);
    const auto seenAt = [&](double t) {
      BodyPoses poses;
      forwardKinematics(robot, start + t * step, poses);
      return poses[observer].inverse() * (poses[body] * point);
    };
    const MotionBound bound(robot, body, Bounds(point), observer);
    const JointSpread spread{step.cwiseAbs(), VecX::Zero(robot.dof())};
    for (const double t : {0.2, 0.5, 0.8, 1.0}) {
      EXPECT_LE((seenAt(t) - seenAt(0)).norm(), bound.travel(spread) + 1e-12) << trial;
      EXPECT_LE((seenAt(t) - (1 - t) * seenAt(0) - t * seenAt(1)).norm(), bound.sag(spread) + 1e-12) << trial;
    }
  }
}

TEST(Sweep, TellsAGrazeFromANearMissBetweenItsSamples) {
  RobotDescription boom{.links = {Link{.name = "base"}}};
  boom.links.push_back({"boom", 0, Joint{.type = JointType::Continuous, .origin = translation(Vec3::UnitZ())}});
  boom.links[1].collisions = {Geometry{Sphere{0.01}, translation({2, 0, 0})}};
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    CollisionChecker checker(Robot(boom), 1);
    const Pose X_WR = translation({random.uniform(-900, 900), random.uniform(-900, 900), 0});
    checker.setRootPose(X_WR);
    const double angle = random.uniform(0.1, 2.9);
    const double gap = trial % 2 == 0 ? 1e-4 : -1e-4;
    checker.addObstacle("wall", {Geometry{Box{{0.002, 1, 1}}, translation({2.011 + gap, 0, 1})}},
                        X_WR * poseFromXyzRpy(Vec3::Zero(), {0, 0, angle}));
    const double wound = 2 * kPi * random.index(1000);
    const std::array<VecX, 2> ends{VecX::Constant(1, wound), VecX::Constant(1, wound + 3)};
    EXPECT_EQ(checker.blockedAlong(ends, {}).has_value(), gap < 0) << trial;
    const auto collision = checker.collisionAlong(ends);
    ASSERT_EQ(collision.has_value(), gap < 0) << trial;
    if (collision) {
      EXPECT_NEAR(3 * collision->at, angle - std::acos(1 + gap / 2), 1e-4);
    }
  }
}

TEST(Sweep, AgreesWithCloseSamplesOnRandomTreesAndCurves) {
  constexpr int kSamples = 200;  // on each edge
  Random random(3);
  std::array<int, 2> outcomes{};
  for (int trial = 0; trial < 300; ++trial) {
    SCOPED_TRACE(trial);
    const Robot robot = shapedTree(random);
    CollisionChecker checker(robot, robot.defaultTip());
    checker.setRootPose(translation({0, 0, 20}));
    for (int i = 0; i < 30; ++i)
      checker.addObstacle("thing", {Geometry{randomShape(random, 0.6)}},
                          translation({0, 0, 20}) * randomPose(random, 2.5));
    std::vector<VecX> polyline{randomVector(random, robot.dof())};
    for (int i = 0; i < 1 + trial % 3; ++i)
      polyline.emplace_back(polyline.back() + randomVector(random, robot.dof(), 0.3));
    const auto at = [&](double place) -> VecX {
      const size_t edge = std::min(static_cast<size_t>(place), polyline.size() - 2);
      return polyline[edge] + (place - static_cast<double>(edge)) * (polyline[edge + 1] - polyline[edge]);
    };
    const double clearance = trial % 2 == 0 ? 0.0005 : 0.001;
    const auto first = checker.collisionAlong(polyline, {clearance});
    const auto any = checker.blockedAlong(polyline, {clearance});
    ASSERT_EQ(first.has_value(), any.has_value());
    ++outcomes[first && first->at > 0 ? 1 : 0];
    for (const double place : first ? std::vector{first->at, *any} : std::vector<double>{})
      EXPECT_TRUE(checker.collision(at(place), {clearance + 1e-6}));
    const double free = first ? first->at : static_cast<double>(polyline.size() - 1);
    for (int i = 0; i < free * kSamples; ++i)
      ASSERT_FALSE(checker.collision(at(1.0 * i / kSamples), {clearance - 1e-4})) << i;
  }
  EXPECT_GT(std::ranges::min(outcomes), 30);
}

TEST(Sweep, AGlanceFindsOnlyTrueCollisions) {
  Random random(4);
  int found = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const Robot robot = shapedTree(random);
    CollisionChecker checker(robot, robot.defaultTip());
    const std::array ends{randomVector(random, robot.dof()), randomVector(random, robot.dof())};
    checker.setRootPose(translation({0, 0, 2}));
    const auto place = checker.blockedAlong(ends, {}, Thoroughness::Glance);
    if (!place) continue;
    ++found;
    EXPECT_TRUE(checker.collision(ends[0] + *place * (ends[1] - ends[0]), {1e-6}));
  }
  EXPECT_GT(found, 20);
}

}  // namespace
}  // namespace workcell
