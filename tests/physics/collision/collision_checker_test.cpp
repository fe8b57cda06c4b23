#include "physics/collision/collision_checker.hpp"

#include <gmock/gmock.h>

#include "kinematics/forward.hpp"
#include "physics/collision/self_collision.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

Geometries slab(const Vec3& size, const Vec3& centre = Vec3::Zero()) {
  return {Geometry{Box{size}, translation(centre)}};
}

/// A shape on three slides, so that q is its position.
Robot gantryWith(const Shape& shape) {
  RobotDescription gantry{.links = {Link{.name = "base"}}};
  for (int i = 0; i < 3; ++i) {
    gantry.links.push_back({std::string(1, "xyz"[i]), i, Joint{.type = JointType::Prismatic, .axis = Vec3::Unit(i)}});
  }
  gantry.links.back().collisions = {Geometry{shape}};
  return Robot(gantry);
}

/// Four bars of 1 m in a row, 1 m above the floor, that turn about z.
RobotDescription foldingRule() {
  RobotDescription rule{.links = {Link{.name = "base"}}};
  for (int i = 0; i < 4; ++i) {
    const Joint joint{.type = JointType::Continuous, .origin = translation(i == 0 ? Vec3::UnitZ() : Vec3::UnitX())};
    rule.links.push_back({"bar" + std::to_string(i + 1), i, joint, {}, {}, slab({0.9, 0.02, 0.02}, {0.5, 0, 0})});
  }
  return rule;
}

TEST(CollisionChecker, AgreesWithTheDistanceFromASphereToABox) {
  Random random(1);
  CollisionChecker checker(gantryWith(Sphere{0.05}), 3);
  const Vec3 size(0.4, 0.3, 0.2);
  const int box = checker.addObstacle("box", slab(size), {});
  for (int i = 0; i < 2000; ++i) {
    const Pose X_WB = translation({0, 0, 3}) * randomPose(random);
    checker.moveObstacle(box, X_WB);
    const Vec3 inBox = randomVec3(random, 0.35);
    const double gap = (inBox.cwiseAbs() - size / 2).cwiseMax(0).norm() - 0.05;
    const double clearance = i % 2 == 0 ? 0 : 0.03;
    // The box's corners are rounded by half a millimetre.
    if (std::abs(gap - clearance) < 4e-4) continue;
    EXPECT_EQ(checker.collision(X_WB * inBox, {clearance}).has_value(), gap < clearance) << gap;
  }
}

TEST(CollisionChecker, NamesBothSidesAmongHundredsOfObstacles) {
  CollisionChecker checker(gantryWith(Cylinder{0.01, 0.1}), 3);
  checker.setRootPose(translation({0, 0, 1}));
  std::vector<int> books(500);
  for (int i = 0; i < 500; ++i) {
    books[i] = checker.addObstacle("book" + std::to_string(i), slab({0.03, 0.2, 0.2}), translation({0.05 * i, 0, 1}));
  }
  const auto collision = checker.collision(Vec3(0.05 * 321, 0, 0));
  ASSERT_TRUE(collision);
  EXPECT_EQ(collision->mover, "z");
  EXPECT_EQ(collision->other, "book321");
  checker.removeObstacle(books[321]);
  EXPECT_FALSE(checker.collision(Vec3(0.05 * 321, 0, 0)));
  EXPECT_NEAR(checker.collision(Vec3(0.05 * 321, 0, 0), {0.05})->distance, 0.025, 1e-3);
  EXPECT_EQ(checker.collision(Vec3(0, 0, -0.951))->other, "the floor");
  EXPECT_FALSE(checker.collision(Vec3(0, 0, -0.949)));
}

TEST(CollisionChecker, AnEdgeNeverSkipsAThinSheet) {
  Random random(2);
  RobotDescription rule = foldingRule();
  for (Link& link : rule.links) link.collisions.clear();
  rule.links.back().collisions = {Geometry{Sphere{0.0005}, translation(Vec3::UnitX())}};
  const Robot robot(rule);
  CollisionChecker checker(robot, 4);
  const int sheet = checker.addObstacle("sheet", slab({0.005, 0.05, 0.05}), {});
  for (int i = 0; i < 300; ++i) {
    const std::array ends{randomVector(random, 4, 3), randomVector(random, 4, 3)};
    const auto beadAt = [&](double t) {
      return linkPose(robot, VecX(ends[0] + t * (ends[1] - ends[0])), 4) * Vec3(Vec3::UnitX());
    };
    const double t = random.uniform(0.1, 0.9);
    const Vec3 along = beadAt(t + 1e-6) - beadAt(t);
    checker.moveObstacle(sheet, poseFromXyzRpy(beadAt(t), {0, 0, std::atan2(along.y(), along.x())}));
    const auto collision = checker.collisionAlong(ends);
    ASSERT_TRUE(collision);
    EXPECT_LE(collision->at, t);
  }
}

TEST(CollisionChecker, AConcaveMeshIsHollow) {
  Surface trough;
  for (const float y : {-1.0F, 1.0F}) {
    for (const float x : {-1.0F, 0.0F, 1.0F}) trough.vertices.push_back({{x, y, std::abs(x)}});
  }
  trough.indices = {0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4};
  const auto mesh = std::make_shared<Mesh>(Mesh{{trough}});
  for (const bool concave : {true, false}) {
    CollisionChecker checker(gantryWith(Sphere{0.01}), 3);
    checker.addObstacle("trough", {Geometry{MeshShape{.mesh = mesh, .concave = concave}}}, translation({0, 0, 1}));
    const auto collision = checker.collisionAlong(std::array<VecX, 2>{Vec3(0.3, 0, 3), Vec3(0.3, 0, 1)});
    ASSERT_TRUE(collision);
    EXPECT_NEAR(3 - 2 * collision->at, concave ? 1.3 + 0.01 * std::sqrt(2) : 2.01, 0.003);
  }
}

TEST(CollisionChecker, AHeldPartMayTouchWhatItIsAllowedToButNotSinkIn) {
  for (const double thickness : {0.1, 0.002}) {
    CollisionChecker checker(gantryWith(Sphere{0.01}), 3);
    const int table = checker.addObstacle("table", slab({1, 1, thickness}), translation({0, 0, 1 - thickness / 2}));
    const int part = checker.addObstacle("part", slab({0.1, 0.1, 0.1}), translation({0, 0, 2}));
    EXPECT_EQ(checker.collision(Vec3(0, 0, 2))->other, "part");
    checker.hold(part, {});
    EXPECT_FALSE(checker.collision(Vec3(0, 0, 2)));
    EXPECT_EQ(checker.collision(Vec3(0, 0, 1.0498))->mover, "part");
    checker.allow(CollisionChecker::kHeldPart, table, Allowance::Touch);
    EXPECT_FALSE(checker.collisionAlong(std::array<VecX, 2>{Vec3(0, 0, 1.0492), Vec3(0.3, 0, 1.0492)}));
    EXPECT_TRUE(checker.collision(Vec3(0, 0, 1.0488)));
    checker.allow(CollisionChecker::kHeldPart, table, Allowance::Any);
    EXPECT_FALSE(checker.collision(Vec3(0, 0, 1.03)));
    checker.clearAllowances();
    checker.release();
    EXPECT_FALSE(checker.collision(Vec3(0, 0, 1.03)));
  }
}

TEST(CollisionChecker, RelaxesOnlyWhatIsNearAtTheStart) {
  CollisionChecker checker(gantryWith(Sphere{0.01}), 3);
  checker.addObstacle("wall", slab({0.1, 1, 1}), translation({1, 0, 0}));
  Clearance clearance{0.05};
  checker.relaxClearance(Vec3(0, 0, 0.02), clearance);
  EXPECT_FALSE(checker.collision(Vec3(0, 0, 0.016), clearance));
  EXPECT_TRUE(checker.collision(Vec3(0, 0, 0.014), clearance));
  EXPECT_EQ(checker.collision(Vec3(0.9, 0, 0.3), clearance)->other, "wall");
}

TEST(SelfCollision, LeavesOutNeighboursAndWhatAlwaysOverlaps) {
  RobotDescription rule = foldingRule();
  EXPECT_THAT(selfCollisionPairs(Robot(rule)), testing::ElementsAre(BodyPair(1, 3), BodyPair(1, 4), BodyPair(2, 4)));
  rule.links[1].collisions = {Geometry{Sphere{1.2}, translation(Vec3::UnitX())}};
  EXPECT_THAT(selfCollisionPairs(Robot(rule)), testing::ElementsAre(BodyPair(1, 4), BodyPair(2, 4)));
  rule.links[3].collisions.clear();
  EXPECT_THAT(selfCollisionPairs(Robot(rule)), testing::ElementsAre(BodyPair(1, 4)));
}

TEST(SelfCollision, IsFoundAlongAnEdgeWhoseEndsAreFree) {
  CollisionChecker checker(Robot(foldingRule()), 4);
  const std::array<VecX, 2> ends{Eigen::Vector4d(0, 2.6, 1, 0), Eigen::Vector4d(0, 2.6, 3.8, 0)};
  EXPECT_FALSE(checker.collision(ends[0]));
  EXPECT_FALSE(checker.collision(ends[1]));
  EXPECT_EQ(checker.collisionAlong(ends)->other, "bar1");
  checker.allowOwn(1, 3, Allowance::Any);
  checker.allowOwn(4, 1, Allowance::Any);
  EXPECT_FALSE(checker.collisionAlong(ends));
}

}  // namespace
}  // namespace workcell
