#include "stepping.hpp"

namespace workcell {
namespace {

/// Falls along its own +x, in a direction that is not along the world's axes.
Pose slopeOf(double angle) { return poseFromXyzRpy({0, 0, 5}, {0, angle, 0.7}); }

/// How a shape 0.1 high moves in a second, in the slope's axes.
Vec3 travelOnSlope(const Shape& shape, const Vec3& rpy, double angle, double friction, double slopeFriction = 1.2) {
  World world;
  const Pose X_WS = slopeOf(angle);
  world.addObject({{{Box{{9, 2, 0.2}}, translation({0, 0, -0.1})}}, X_WS, std::nullopt, {slopeFriction}});
  const BodyId part = world.addObject(loosePart(shape, X_WS * poseFromXyzRpy({0, 0, 0.05}, rpy), 2, friction));
  runFor(world, 1);
  return X_WS.inverse() * world.pose(part).p - Vec3(0, 0, 0.05);
}

/// Speeds change before positions do, so a second of steps covers a thousandth more than ½at².
double accelerationFrom(const Vec3& travel) { return 2 * travel.x() / 1.001; }

const Box kFlatBlock{{0.3, 0.25, 0.1}};

TEST(Friction, ABlockSticksJustBelowCoulombsAngle) {
  for (const double friction : {0.2, 0.5, 1.0}) {
    EXPECT_LT(travelOnSlope(kFlatBlock, {0, 0, 0.4}, std::atan(0.99 * friction), friction).norm(), 1e-5) << friction;
  }
}

TEST(Friction, ABlockSlidesStraightDownAboveIt) {
  for (const auto& [friction, excess] : {std::pair(0.2, 1.01), {0.5, 1.01}, {1.0, 1.01}, {0.3, 2.0}}) {
    const double angle = std::atan(excess * friction);
    const double expected = kGravity * (std::sin(angle) - friction * std::cos(angle));
    const Vec3 travel = travelOnSlope(kFlatBlock, {0, 0, 0.4}, angle, friction);
    EXPECT_NEAR(accelerationFrom(travel), expected, 0.005 * expected) << friction;
    EXPECT_LT(travel.tail<2>().norm(), 1e-3 * travel.x()) << friction;
  }
}

TEST(Friction, IsTheSmallerOfTheTwoSurfaces) {
  const double expected = kGravity * (std::sin(0.5) - 0.3 * std::cos(0.5));
  EXPECT_NEAR(accelerationFrom(travelOnSlope(kFlatBlock, Vec3::Zero(), 0.5, 0.9, 0.3)), expected, 1e-3);
}

TEST(Friction, RoundShapesRollAtTheirTextbookRates) {
  const double sliding = kGravity * std::sin(0.2);
  EXPECT_NEAR(accelerationFrom(travelOnSlope(Sphere{0.05}, Vec3::Zero(), 0.2, 0.8)), sliding * 5 / 7, 0.005);
  EXPECT_NEAR(accelerationFrom(travelOnSlope(Cylinder{0.05, 0.2}, {kPi / 2, 0, 0}, 0.2, 0.8)), sliding * 2 / 3, 0.005);
}

TEST(Friction, AFaceResistsTurningAsEvenPressureDoes) {
  // The mean distance from the centre: 0.3826 of a square's side, two thirds of a disc's radius, a quarter of a line.
  const std::array<std::pair<Shape, double>, 3> faces{
      {{Box{{0.1, 0.1, 0.02}}, 0.03826}, {Cylinder{0.05, 0.02}, 0.05 * 2 / 3}, {Box{{0.2, 0.008, 0.02}}, 0.05}}};
  for (const auto& [shape, meanRadius] : faces) {
    World world;
    ObjectDef def = loosePart(shape, translation({0, 0, 0.01}), 1, 0.3);
    def.velocity[5] = 20;
    const BodyId part = world.addObject(def);
    runFor(world, 0.1);
    const double torque = def.inertia->tensor(2, 2) * (20 - world.velocity(part, Vec3::Zero())[5]) / 0.1;
    EXPECT_NEAR(torque / (0.3 * kGravity * meanRadius), 1, 0.06) << meanRadius;
  }
}

TEST(Friction, ARollingPartStopsWhereItsResistanceHasTakenItsEnergy) {
  // Its energy is (1 + k) m v² / 2, where k m R² is its inertia.
  for (const auto& [shape, k] : {std::pair<Shape, double>(Sphere{0.03}, 0.4), {Cylinder{0.03, 0.1}, 0.5}}) {
    World world;
    ObjectDef def = loosePart(shape, poseFromXyzRpy({0, 0, 0.03}, {kPi / 2, 0, 0}));
    def.material.rollingFriction = 0.02;
    def.velocity << 0.5, 0, 0, 0, 0.5 / 0.03, 0;
    const BodyId part = world.addObject(def);
    runFor(world, 5);
    EXPECT_NEAR(world.pose(part).p.x() / ((1 + k) * 0.25 / (2 * 0.02 * kGravity)), 1, 0.005) << k;
    EXPECT_FALSE(world.isAwake(part));
  }
}

TEST(Bounce, RisesToTheSquareOfTheRestitutionAndDiesAway) {
  for (const Shape& shape : std::array<Shape, 2>{Sphere{0.02}, Box{Vec3::Constant(0.04)}}) {
    for (const double bounce : {0.3, 0.8}) {
      World world;
      ObjectDef def = loosePart(shape, translation({0, 0, 1.02}));
      def.material.bounce = bounce;
      const BodyId part = world.addObject(def);
      runFor(world, 0.47);
      while (speedOf(world, part).z() > 0) runFor(world, 0.001);
      EXPECT_NEAR((world.pose(part).p.z() - 0.02) / square(bounce), 1, 0.02) << bounce;
      runFor(world, 6);
      EXPECT_FALSE(world.isAwake(part)) << bounce;
    }
  }
}

}  // namespace
}  // namespace workcell
