#include "stepping.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

MeshShape meshFrom(const std::vector<Vec3>& points, std::vector<uint32_t> indices, bool concave) {
  Surface surface{.indices = std::move(indices)};
  for (const Vec3& p : points) {
    const Eigen::Vector3f single = p.cast<float>();
    surface.vertices.push_back({{single.x(), single.y(), single.z()}});
  }
  return {.mesh = std::make_shared<const Mesh>(Mesh{{surface}}), .concave = concave};
}

/// Along z, 0.1 high, about its centre.
MeshShape prism(uint32_t sides, double radius) {
  std::vector<Vec3> points;
  std::vector<uint32_t> indices;
  for (uint32_t i = 0; i < sides; ++i) {
    const double angle = 2 * kPi * i / sides;
    for (const double z : {-0.05, 0.05}) points.emplace_back(radius * std::cos(angle), radius * std::sin(angle), z);
    const uint32_t a = 2 * i;
    const uint32_t b = 2 * ((i + 1) % sides);
    indices.insert(indices.end(), {a, b, b + 1, a, b + 1, a + 1});
    if (a != 0 && b != 0) indices.insert(indices.end(), {0, b, a, 1, a + 1, b + 1});
  }
  return meshFrom(points, indices, false);
}

/// Open at the top: a flat bottom 0.4 square at z = 0, in two triangles, and four sides that rise at 45°.
MeshShape trough() {
  std::vector<Vec3> points;
  std::vector<uint32_t> indices = {0, 2, 4, 0, 4, 6};
  for (uint32_t i = 0; i < 4; ++i) {
    const Vec3 corner = rotationFromRpy({0, 0, i * kPi / 2}) * Vec3(0.2, 0.2, 0);
    points.insert(points.end(), {corner, 2.5 * corner + Vec3(0, 0, 0.3)});
    const uint32_t next = 2 * ((i + 1) % 4);
    indices.insert(indices.end(), {2 * i, 2 * i + 1, next + 1, 2 * i, next + 1, next});
  }
  return meshFrom(points, indices, true);
}

struct RestingCase {
  const char* name;
  Shape shape;
  Vec3 rpy;
  double height;
};

std::vector<RestingCase> restingCases() {
  return {{"box", Box{{0.1, 0.06, 0.1}}, {0, 0, 0.3}, 0.05},
          {"sheet", Box{{0.2, 0.1, 0.002}}, {0, 0, 0.3}, 0.001},
          {"sphere", Sphere{0.05}, {0, 0, 0}, 0.05},
          {"standing cylinder", Cylinder{0.03, 0.25}, {0, 0, 0}, 0.125},
          {"lying cylinder", Cylinder{0.05, 0.2}, {kPi / 2, 0, 0.3}, 0.05},
          {"standing hull", prism(24, 0.04), {0, 0, 0.3}, 0.05},
          {"lying hull", prism(6, 0.04), {kPi / 2, 0, 0.3}, 0.04 * std::sqrt(0.75)}};
}

void expectAllRestOn(const Geometry& support) {
  for (const auto& [name, shape, rpy, height] : restingCases()) {
    SCOPED_TRACE(name);
    World world;
    world.addObject({{support}, translation({0, 0, 1})});
    const Pose start = poseFromXyzRpy({0.01, 0.02, 1 + height}, rpy);
    const BodyId part = world.addObject(loosePart(shape, translation({0, 0, 0.002}) * start, 3));
    runFor(world, 1);
    EXPECT_FALSE(world.isAwake(part));
    EXPECT_LT(poseError(start, world.pose(part)).head<3>().norm(), 1e-4);
    EXPECT_LT(poseError(start, world.pose(part)).tail<3>().norm(), 1e-3);
    EXPECT_LT((contactForceOn(world, part) - Vec3(0, 0, 3 * kGravity)).norm(), 0.01);
  }
}

TEST(Resting, OnABox) { expectAllRestOn({Box{{1, 1, 0.1}}, translation({0, 0, -0.05})}); }
TEST(Resting, OnACylinder) { expectAllRestOn({Cylinder{0.3, 0.1}, translation({0, 0, -0.05})}); }
TEST(Resting, OnAHull) { expectAllRestOn({prism(16, 0.3), translation({0, 0, -0.05})}); }
TEST(Resting, InAConcaveMesh) { expectAllRestOn({trough()}); }

TEST(Resting, AFastPartDoesNotPassThroughAThinSheet) {
  for (const Geometry& sheet : {Geometry{trough()}, Geometry{Box{{1, 1, 0.002}}, translation({0, 0, -0.001})}}) {
    World world;
    world.addObject({{sheet}, translation({0, 0, 1})});
    const BodyId part = world.addObject(loosePart(Box{{0.01, 0.01, 0.01}}, translation({0.05, 0, 4})));
    runFor(world, 2);
    EXPECT_NEAR(world.pose(part).p.z(), 1.005, 1e-4);
  }
}

TEST(Resting, PartsDroppedAnyWayUpComeToRestAboveTheFloor) {
  Random random(1);
  for (const RestingCase& it : restingCases()) {
    if (!std::holds_alternative<Box>(it.shape) && !std::holds_alternative<MeshShape>(it.shape)) continue;
    for (int trial = 0; trial < 5; ++trial) {
      World world;
      const BodyId part = world.addObject(loosePart(it.shape, translation({0, 0, 0.3}) * randomPose(random, 0.05)));
      runFor(world, 15);  // a prism of many sides rolls for a long time
      EXPECT_NEAR(bounds(Geometry{it.shape}, world.pose(part)).min().z(), 0, 2e-4) << it.name << ' ' << trial;
      EXPECT_FALSE(world.isAwake(part)) << it.name << ' ' << trial;
    }
  }
}

TEST(Resting, AStackStandsSleepsAndFallsWhenItsFootIsRemoved) {
  World world;
  std::vector<BodyId> stack;
  for (int i = 0; i < 6; ++i) {
    stack.push_back(
        world.addObject(loosePart(Box{{0.1, 0.1, 0.1}}, poseFromXyzRpy({0, 0, 0.05 + 0.1 * i}, {0, 0, 0.2 * i}))));
  }
  runFor(world, 2);
  EXPECT_FALSE(world.isAwake(stack.back()));
  EXPECT_LT((world.pose(stack.back()).p - Vec3(0, 0, 0.55)).norm(), 1e-4);
  EXPECT_NEAR(contactForceOn(world, kFloorBody).z(), -6 * kGravity, 0.05);
  world.removeObject(stack.front());
  runFor(world, 2);
  EXPECT_NEAR(world.pose(stack.back()).p.z(), 0.45, 1e-4);
}

TEST(Resting, ManyStacksEachBearTheirOwnWeight) {
  constexpr int kStacks = 70;
  World world;
  std::vector<BodyId> tops(kStacks);
  // Layer by layer, so that the bodies of a stack are far apart in number.
  for (int layer = 0; layer < 3; ++layer) {
    for (int i = 0; i < kStacks; ++i)
      tops[i] = world.addObject(loosePart(Box{{0.1, 0.1, 0.1}}, translation({0.2 * i, 0, 0.051 + 0.101 * layer})));
  }
  runFor(world, 0.2);
  EXPECT_NEAR(contactForceOn(world, kFloorBody).z(), -3 * kStacks * kGravity, 0.1);
  for (int i = 0; i < kStacks; ++i) EXPECT_LT((world.pose(tops[i]).p - Vec3(0.2 * i, 0, 0.25)).norm(), 1e-4);
}

TEST(Resting, ALightPartBearsAHeavyOne) {
  World world;
  world.addObject(loosePart(Box{{0.2, 0.2, 0.02}}, translation({0, 0, 0.01}), 0.2));
  const BodyId heavy = world.addObject(loosePart(Box{{0.1, 0.1, 0.1}}, translation({0.02, 0, 0.07}), 20));
  runFor(world, 2);
  EXPECT_LT((world.pose(heavy).p - Vec3(0.02, 0, 0.07)).norm(), 1e-4);
  EXPECT_FALSE(world.isAwake(heavy));
}

}  // namespace
}  // namespace workcell
