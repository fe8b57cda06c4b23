#include "stepping.hpp"

namespace workcell {
namespace {

constexpr double kRimHeight = 0.05;

/// Where the foot of a peg 20 mm across ends, if it is let go over a slot with its edge this far over the rim.
double footHeight(const Shape& peg, double overlap, bool chamfered) {
  constexpr double kHalfSlot = 0.0101;
  constexpr double kChamfer = 0.001;
  World world;
  Geometries walls;
  for (const double side : {-1, 1}) {
    const double height = kRimHeight - (chamfered ? kChamfer : 0);
    walls.push_back({Box{{0.04, 0.1, height}}, translation({side * (kHalfSlot + 0.02), 0, height / 2})});
    // A square bar on its edge makes the chamfer.
    const Pose bar = poseFromXyzRpy({side * (kHalfSlot + kChamfer), 0, height}, {0, kPi / 4, 0});
    if (chamfered) walls.push_back({Box{{std::sqrt(2) * kChamfer, 0.1, std::sqrt(2) * kChamfer}}, bar});
  }
  world.addObject({walls, {}, std::nullopt, {0.1}});
  // Too much inertia to tip, as if it were held upright.
  const BodyId part = world.addObject({{{peg}},
                                       translation({kHalfSlot - 0.01 + overlap, 0, kRimHeight + 0.045}),
                                       Inertia{0.2, Vec3::Zero(), 1e3 * Mat3::Identity()},
                                       {0.1}});
  runFor(world, 0.5);
  return world.pose(part).p.z() - 0.04;
}

const std::array<Shape, 2> kPegs{Cylinder{0.01, 0.08}, Box{{0.02, 0.02, 0.08}}};

TEST(Edges, AFlatEndStopsOnARimThatItBarelyOverlaps) {
  for (const Shape& peg : kPegs) EXPECT_NEAR(footHeight(peg, 5e-5, false), kRimHeight, 1e-5) << peg.index();
}

TEST(Edges, ItGoesInWhereItBarelyClearsTheRim) {
  for (const Shape& peg : kPegs) EXPECT_NEAR(footHeight(peg, -5e-5, false), 0, 1e-5) << peg.index();
}

TEST(Edges, AChamferGuidesItIn) {
  for (const Shape& peg : kPegs) EXPECT_NEAR(footHeight(peg, 5e-4, true), 0, 1e-5) << peg.index();
}

TEST(Edges, APartSlidesOverTheSeamOfTwoTiles) {
  for (const Shape& shape : std::array<Shape, 2>{Box{{0.05, 0.05, 0.02}}, Cylinder{0.025, 0.02}}) {
    World world;
    for (const double x : {-0.5, 0.5}) world.addObject({{{Box{{1, 1, 0.1}}}}, translation({x, 0, 0.05})});
    ObjectDef def = loosePart(shape, translation({-0.1, 0, 0.11}), 1, 0.2);
    def.velocity.x() = 1;
    const BodyId part = world.addObject(def);
    runFor(world, 1);
    EXPECT_NEAR(world.pose(part).p.x(), -0.1 + 1 / (2 * 0.2 * kGravity), 0.001) << shape.index();
  }
}

}  // namespace
}  // namespace workcell
