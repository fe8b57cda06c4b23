#include "model/solid/decomposition.hpp"
#include "physics/collision/collision_checker.hpp"
#include "stepping.hpp"
#include "support/made_meshes.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

MeshShape inPieces(const Triangles& triangles) {
  MeshShape shape = meshOfTriangles(triangles);
  shape.pieces = decompose(shape, 256).pieces;
  return shape;
}

TEST(ConcaveShapes, AThinMeshRestsAtItsTrueHeight) {
  const Triangles shim = ringTriangles(0.004, 0.01, 0.0002);
  for (const MeshShape& shape : {meshOfTriangles(shim), inPieces(shim)}) {
    World world;
    const BodyId part = world.addObject(loosePart(shape, translation({0, 0, 0.001}), 0.001));
    runFor(world, 0.5);
    EXPECT_NEAR(world.pose(part).p.z(), 0, 1e-5);
  }
}

TEST(ConcaveShapes, ABoreTakesAShaftHalfAMillimetreSmallerAndNotOneThatIsLarger) {
  const MeshShape ring = inPieces(ringTriangles(0.01025, 0.02, 0.01, 96));
  for (const auto& [radius, height] : {std::pair{0.01, 0.0}, {0.011, 0.03}}) {
    World world;
    world.addObject({{{Cylinder{radius, 0.03}}}, translation({0, 0, 0.015})});
    const BodyId part = world.addObject(loosePart(ring, translation({0, 0, 0.031}), 0.05));
    runFor(world, 0.5);
    EXPECT_NEAR(world.pose(part).p.z(), height, 1e-4);
  }
}

TEST(ConcaveShapes, AFastThinPieceTouchesNothingBeforeItArrives) {
  const Pose askew = poseFromXyzRpy(Vec3::Zero(), {0.7, 0.6, 0});
  Triangles plate = boxTriangles({Bounds(Vec3(-0.03, -0.03, 0), Vec3(0.03, 0.03, 0.001))});
  for (Triangle& triangle : plate) {
    for (Vec3& corner : triangle) corner = askew * corner;
  }
  World world;
  ObjectDef def = loosePart(meshOfTriangles(plate), poseFromXyzRpy({0, 0, 0.003}, {0.02, 0, 0}) * askew.inverse());
  def.velocity[0] = 2;
  const BodyId part = world.addObject(def);
  runFor(world, 0.015);  // it falls 1.2 mm of the 2.4 mm
  EXPECT_NEAR(speedOf(world, part).z(), -kGravity * 0.015, 1e-9);
}

/// The same boxes, as one mesh and as primitives.
TEST(ConcaveShapes, ThePlannerFindsWhatItFindsForPrimitives) {
  const std::vector<Bounds> boxes = toteBoxes({0.3, 0.2, 0.1}, 0.01);
  Geometries primitives;
  for (const Bounds& box : boxes) primitives.push_back({Box{box.sizes()}, translation(box.center())});
  const auto checkerOf = [](const Geometries& shapes, const Pose& X_WO) {
    RobotDescription gantry{.links = {Link{.name = "base"}}};
    for (int i = 0; i < 3; ++i)
      gantry.links.push_back({std::string(1, "xyz"[i]), i, Joint{.type = JointType::Prismatic, .axis = Vec3::Unit(i)}});
    for (const Geometry& shape : shapes) gantry.links.back().collisions.push_back(stretched(shape, {0.3, 0.3, 0.3}));
    CollisionChecker checker(Robot(gantry), 3);
    checker.addObstacle("tote", shapes, X_WO);
    return checker;
  };
  const Geometries mesh{{inPieces(boxTriangles(boxes))}};
  Random random(1);
  int free = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Pose X_WO = translation({0, 0, 0.1}) * randomPose(random, 0.01);
    const CollisionChecker exact = checkerOf(primitives, X_WO);
    const CollisionChecker pieces = checkerOf(mesh, X_WO);
    const std::array<VecX, 2> edge{X_WO * Vec3(Vec3(0, 0, 0.08) + randomPose(random, 0.08).p),
                                   X_WO * Vec3(Vec3(0, 0, 0.08) + randomPose(random, 0.08).p)};
    // Only primitives have rounded edges, by under 0.4 mm at a corner.
    const bool hits = pieces.collision(edge[0], {0.005}).has_value();
    EXPECT_EQ(exact.collision(edge[0], {hits ? 0.0056 : 0.0049}).has_value(), hits) << trial;
    if (pieces.collisionAlong(edge, {0.005})) continue;
    ++free;
    for (int i = 0; i <= 50; ++i)
      EXPECT_FALSE(exact.collision(edge[0] + (edge[1] - edge[0]) * i / 50, {0.003})) << trial;
  }
  EXPECT_GT(free, 30);
  EXPECT_LT(free, 270);
}

}  // namespace
}  // namespace workcell
