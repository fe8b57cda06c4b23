#include "stepping.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

/// A 2 kg carriage on a slide, 1 m above the floor, whose collision box is a 0.1 m cube.
ArticulationDef carriageOn(Joint joint) {
  joint.type = JointType::Prismatic;
  const Link carriage{"carriage", 0, joint, {2, Vec3::Zero(), 0.01 * Mat3::Identity()}, {}, {{Box{{0.1, 0.1, 0.1}}}}};
  return {.robot = std::make_shared<const Robot>(RobotDescription{.links = {Link{.name = "base"}, carriage}}),
          .X_WR = translation({0, 0, 1}),
          .q = VecX::Zero(1)};
}

TEST(Joints, StopAtTheirLimitsAndLeaveThemFreely) {
  World world;
  Articulation& slide = world.addArticulation(carriageOn({.axis = Vec3::UnitX(), .lower = -0.2, .upper = 0.3}));
  for (const auto& [force, limit] : {std::pair(500.0, 0.3), {-500.0, -0.2}}) {
    slide.setTorque(0, force);
    runFor(world, 0.001);
    EXPECT_NEAR(slide.qd()[0], force / 2 * 0.001, 1e-9);
    for (int i = 0; i < 200; ++i) {
      runFor(world, 0.001);
      ASSERT_LE(slide.q()[0] / limit, 1 + 1e-9);
    }
    EXPECT_NEAR(slide.q()[0], limit, 1e-9);
  }
}

TEST(Joints, DryFrictionHoldsUntilItIsOvercome) {
  World world;
  Articulation& slide = world.addArticulation(carriageOn({.axis = Vec3::UnitX(), .friction = 10}));
  slide.setTorque(0, 9.9);
  runFor(world, 1);
  EXPECT_NEAR(slide.q()[0], 0, 1e-12);
  slide.setTorque(0, -14);
  runFor(world, 1);
  EXPECT_NEAR(slide.qd()[0], -2, 1e-9);
  slide.setTorque(0, 0);
  runFor(world, 1);
  EXPECT_NEAR(slide.qd()[0], 0, 1e-12);
}

TEST(Joints, DampingOfAnySizeGivesItsTerminalSpeed) {
  for (const double damping : {50.0, 1e6}) {
    World world;
    const Articulation& slide = world.addArticulation(carriageOn({.damping = damping}));
    runFor(world, 1);
    EXPECT_NEAR(slide.qd()[0] * damping, -2 * kGravity, 1e-6);
  }
}

TEST(Joints, AMotorKeepsItsSpeedAsFarAsItsEffortAllows) {
  World world;
  Articulation& lift = world.addArticulation(carriageOn({}));
  lift.setMotor(0, 0.1, 30);
  runFor(world, 0.01);
  EXPECT_NEAR(lift.qd()[0], (15 - kGravity) * 0.01, 1e-9);
  EXPECT_NEAR(lift.appliedTorque()[0], 30, 1e-9);
  runFor(world, 0.1);
  EXPECT_NEAR(lift.qd()[0], 0.1, 1e-9);
  EXPECT_NEAR(lift.appliedTorque()[0], 2 * kGravity, 1e-6);
}

TEST(World, ASoftContactYieldsByItsStiffness) {
  World world;
  ObjectDef ball = loosePart(Sphere{0.05}, translation({0, 0, 0.05}));
  ball.material = {.stiffness = 5000, .damping = 100};
  const BodyId id = world.addObject(ball);
  runFor(world, 1);
  EXPECT_NEAR(world.pose(id).p.z(), 0.05 - kGravity / 5000, 1e-6);
}

TEST(World, AWeldCarriesAndMeasuresItsLoadUntilItIsRemoved) {
  World world;
  Articulation& lift = world.addArticulation(carriageOn({}));
  const BodyId part = world.addObject(loosePart(Box{{0.1, 0.1, 0.1}}, translation({0.09, 0, 1}), 3));
  const int weld = world.addWeld(lift.body(1), part, translation({0, 0, 1}));
  lift.setTorque(0, 5 * (kGravity + 1));
  runFor(world, 1);
  Vec6 load;
  load << 0, 0, -3 * (kGravity + 1), 0, 0.09 * 3 * (kGravity + 1), 0;
  EXPECT_LT((world.weldLoad(weld) - load).norm(), 1e-3);
  EXPECT_LT((world.pose(part).p - Vec3(0.09, 0, 1.5005)).norm(), 1e-5);
  world.removeWeld(weld);
  runFor(world, 3);
  EXPECT_LT(world.pose(part).p.z(), 0.1);
}

TEST(World, ARobotWakesWhatItPushesAndNothingElse) {
  World world;
  world.addObject({{{Box{{3, 3, 0.1}}}}, translation({0, 0, 0.89})});
  ArticulationDef slippery = carriageOn({.axis = Vec3::UnitX()});
  slippery.materials.assign(2, {0});
  Articulation& pusher = world.addArticulation(slippery);
  const BodyId pushed = world.addObject(loosePart(Box{{0.3, 0.3, 0.1}}, translation({0.3, 0, 0.99}), 4, 0.5));
  const BodyId beside = world.addObject(loosePart(Box{{0.3, 0.3, 0.1}}, translation({0.3, 0.305, 0.99})));
  runFor(world, 0.5);
  ASSERT_FALSE(world.isAwake(pushed));
  pusher.setMotor(0, 0.2, 1000);
  runFor(world, 1);
  EXPECT_NEAR(world.pose(pushed).p.x(), 0.4, 1e-3);
  EXPECT_NEAR(pusher.appliedTorque()[0], 0.5 * 4 * kGravity, 0.01);
  EXPECT_FALSE(world.isAwake(beside));
}

TEST(World, MomentumIsKeptWhenARowOfSleepingPartsIsStruck) {
  const Box cube{{0.1, 0.1, 0.1}};
  // Each millimetre puts the impact one step later, so one of them falls on a step in which islands go to sleep.
  for (int millimetres = 0; millimetres < 16; ++millimetres) {
    World world;
    ObjectDef striker = loosePart(cube, translation({0, 0, 0.05}), 10, 0);
    striker.velocity[0] = 1;
    const BodyId heavy = world.addObject(striker);
    const double x = 0.6003 + 0.001 * millimetres;
    const BodyId first = world.addObject(loosePart(cube, translation({x, 0, 0.05}), 0.1, 0));
    const BodyId second = world.addObject(loosePart(cube, translation({x + 0.1002, 0, 0.05}), 0.1, 0));
    runFor(world, 0.4);
    ASSERT_FALSE(world.isAwake(first) || world.isAwake(second));
    runFor(world, 0.2);
    EXPECT_NEAR(10 * speedOf(world, heavy).x() + 0.1 * (speedOf(world, first) + speedOf(world, second)).x(), 10, 1e-3)
        << millimetres;
  }
}

TEST(World, ACanHeldAgainstAWallByARunningBeltStaysWhereItIs) {
  for (const double mass : {0.5, 2.0}) {
    World world;
    RobotDescription belt = carriageOn({.axis = Vec3::UnitX()}).robot->description();
    belt.links[1].collisions = {{Box{{9, 1, 0.1}}}};
    world
        .addArticulation(
            {.robot = std::make_shared<const Robot>(belt), .X_WR = translation({0, 0, 1}), .q = VecX::Zero(1)})
        .setMotor(0, 0.2, 1e4);
    world.addObject({{{Box{{0.1, 1, 0.1}}}}, translation({0.2, 0, 1.105})});
    const BodyId can =
        world.addObject(loosePart(Cylinder{0.04, 0.06}, poseFromXyzRpy({0, 0, 1.08}, {0, 0, 0.2}), mass));
    runFor(world, 8);
    EXPECT_LT((world.pose(can).p - Vec3(0.11, 0, 1.08)).norm(), 5e-4) << mass;
  }
}

TEST(World, ARayFindsTheNearestBodyThatItMaySee) {
  World world;
  const BodyId box = world.addObject({{{Box{{1, 1, 1}}}}, translation({0, 0, 2})});
  const auto hit = world.castRay({0.1, 0, 4}, {0.1, 0, -1}, [](BodyId) { return true; });
  ASSERT_TRUE(hit);
  EXPECT_EQ(hit->body, box);
  EXPECT_NEAR(hit->distance, 1.5, 1e-4);
  EXPECT_EQ(world.castRay({0.1, 0, 4}, {0.1, 0, -1}, [&](BodyId id) { return id != box; }).value().body, kFloorBody);
  EXPECT_FALSE(world.castRay({0.6, 0, 4}, {0.6, 0, 1}, [](BodyId) { return true; }));
}

TEST(World, ARayFindsTheNearestFaceOfTurnedShapes) {
  Random random(5);
  const auto all = [](BodyId) { return true; };
  for (int trial = 0; trial < 50; ++trial) {
    World world;
    const Pose X_WO = translation({0, 0, 9}) * randomPose(random);
    const Shape near = trial % 2 == 0 ? Shape(Box{{0.4, 0.4, 0.2}}) : Cylinder{0.2, 0.2};
    world.addObject({{{Box{{2, 2, 0.2}}, translation({0, 0, -1})}, {near}}, X_WO});
    const Vec3 onTop(random.uniform(-0.1, 0.1), random.uniform(-0.1, 0.1), 0.1);
    const Vec3 way = Vec3(random.uniform(-0.3, 0.3), random.uniform(-0.3, 0.3), -1).normalized();
    const auto hit = world.castRay(X_WO * Vec3(onTop - way), X_WO * Vec3(onTop + 2 * way), all);
    ASSERT_TRUE(hit);
    EXPECT_NEAR(hit->distance, 1, trial % 2 == 0 ? 1e-12 : 0.01);
    EXPECT_LT((hit->normal - X_WO.R.col(2)).norm(), trial % 2 == 0 ? 1e-12 : 0.01);
    EXPECT_FALSE(world.castRay(X_WO * Vec3(onTop - way), X_WO * Vec3(onTop - 0.02 * way), all));
  }
}

TEST(World, AHeapFallsTheSameWayBitForBit) {
  const auto heap = [] {
    World world;
    Random random(3);
    for (int i = 0; i < 12; ++i) {
      const Shape shape = i % 2 == 0 ? Shape(Box{{0.1, 0.07, 0.05}}) : Cylinder{0.04, 0.08};
      world.addObject(loosePart(shape, translation({0, 0, 0.1 + 0.2 * i}) * randomPose(random, 0.03)));
    }
    runFor(world, 1.2);
    std::vector<Vec3> positions;
    for (BodyId id = 1; id <= 12; ++id) positions.push_back(world.pose(id).p);
    return positions;
  };
  const std::vector<Vec3> first = heap();
  EXPECT_EQ(heap(), first);
  for (const Vec3& position : first) EXPECT_THAT(position.z(), testing::AllOf(testing::Gt(0.024), testing::Lt(0.5)));
}

}  // namespace
}  // namespace workcell
