#include <gmock/gmock.h>

#include "model/solid/convex_hull.hpp"
#include "model/solid/decomposition.hpp"
#include "model/solid/region.hpp"
#include "support/made_meshes.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

using DistanceTo = std::function<double(const Vec3&)>;

Vec3 randomPointIn(const Bounds& box, Random& random) {
  Vec3 point;
  for (int i = 0; i < 3; ++i) point[i] = random.uniform(box.min()[i], box.max()[i]);
  return point;
}

/// `distance` is to the true solid, in closed form and in the frame that `pose` places; `facets` is how far the mesh
/// is from that.
void expectPiecesFit(const Triangles& triangles, const Pose& pose, const DistanceTo& distance, double facets,
                     Random& random) {
  MeshShape shape = meshOfTriangles(triangles, pose);
  const Decomposition found = decompose(shape, 256);
  EXPECT_LE(found.error, kPieceTolerance);
  shape.pieces = found.pieces;
  std::vector<ConvexHull> hulls;
  double farthestOut = 0;
  for (const ConvexHull& piece : hullsOfPieces(shape)) {
    hulls.push_back(convexHull(piece.vertices, 0));
    for (const auto& [a, b, c] : piece.faces) {
      for (int i = 0; i < 30; ++i) {
        const Vec3 point = randomPointOn({piece.vertices[a], piece.vertices[b], piece.vertices[c]}, random);
        farthestOut = std::max(farthestOut, distance(pose.inverse() * point));
      }
    }
  }
  EXPECT_LT(farthestOut, kPieceTolerance + facets);

  double worstMiss = 0;
  const Bounds box = bounds(Geometry{meshOfTriangles(triangles)});
  for (int i = 0; i < 1000; ++i) {
    const bool onSurface = i % 2 == 0;
    const Vec3 point =
        onSurface ? randomPointOn(triangles[random.index(triangles.size())], random) : randomPointIn(box, random);
    if (!onSurface && distance(point) > 0) continue;
    double miss = kInfinity;
    for (const ConvexHull& hull : hulls) {
      double outside = 0;
      for (const Plane& plane : hull.planes) outside = std::max(outside, plane.signedDistance(pose * point));
      miss = std::min(miss, outside);
    }
    worstMiss = std::max(worstMiss, miss);
  }
  EXPECT_LT(worstMiss, 3e-5 + facets);
}

DistanceTo distanceToBoxes(const std::vector<Bounds>& boxes) {
  return [boxes](const Vec3& point) {
    double least = kInfinity;
    for (const Bounds& box : boxes) least = std::min(least, box.exteriorDistance(point));
    return least;
  };
}

std::vector<Bounds> randomBoxes(Random& random) {
  std::vector<Bounds> boxes;
  for (int i = 0; i < 4; ++i) {
    const Vec3 centre = randomPointIn({Vec3::Zero(), Vec3::Constant(0.05)}, random);
    const Vec3 half = randomPointIn({Vec3::Constant(0.002), Vec3::Constant(0.04)}, random);
    boxes.emplace_back(centre - half, centre + half);
  }
  return boxes;
}

TEST(ConvexHull, OfFlatPointsFarFromTheOriginIsASlabOrNothing) {
  const auto hullAt = [](double z) { return convexHull(std::vector{Vec3(0, 0, z), Vec3(1, 0, z), Vec3(0, 1, z)}); };
  EXPECT_FALSE(hullAt(1e12).faces.empty());
  EXPECT_TRUE(hullAt(1e30).faces.empty());
}

TEST(ConvexHull, HoldsEveryPointOfALatticeFullOfTies) {
  Random random(1);
  for (int trial = 0; trial < 50; ++trial) {
    const Pose pose = trial % 2 == 0 ? Pose{} : randomPose(random, 1);
    const int layers = trial % 5 == 0 ? 1 : 4;
    std::vector<Vec3> points(100);
    for (Vec3& point : points) point = pose * Vec3(0.01 * Vec3(random.index(5), random.index(5), random.index(layers)));
    const ConvexHull hull = convexHull(points);
    ASSERT_EQ(hull.faces.size(), 2 * hull.vertices.size() - 4);  // Euler's formula
    for (int i = 0; i < 50; ++i) {
      const Vec3 way = randomPose(random, 1).R.col(0);
      const auto along = [&](const Vec3& point) { return way.dot(point); };
      EXPECT_NEAR(along(std::ranges::max(hull.vertices, {}, along)), along(std::ranges::max(points, {}, along)), 2e-5);
    }
  }
}

TEST(Decomposition, RandomOverlappingBoxesKeepToTheTolerance) {
  Random random(2);
  for (int trial = 0; trial < 20; ++trial) {
    SCOPED_TRACE(trial);
    const std::vector<Bounds> boxes = randomBoxes(random);
    expectPiecesFit(boxTriangles(boxes), randomPose(random, 0.2), distanceToBoxes(boxes), 0, random);
  }
}

TEST(Decomposition, RandomRingsKeepToTheToleranceThoughFacesAreFlippedOrMissing) {
  constexpr int kSides = 128;
  Random random(3);
  for (int trial = 0; trial < 8; ++trial) {
    SCOPED_TRACE(trial);
    // From a shim to a bush, and from a pinhole in a disc to a thin wall.
    const double inner = 0.001 * std::pow(40, random.uniform(0, 1));
    const double outer = inner + 0.001 * std::pow(60, random.uniform(0, 1));
    const double height = 0.0002 * std::pow(200, random.uniform(0, 1));
    SCOPED_TRACE(fmt::format("radii {} and {}, height {}", inner, outer, height));
    const auto distance = [&](const Vec3& point) {
      return Bounds(Vec3(inner, 0, 0), Vec3(outer, 0, height))
          .exteriorDistance(Vec3(point.head<2>().norm(), 0, point.z()));
    };
    const Triangles ring = ringTriangles(inner, outer, height, kSides);
    expectPiecesFit(trial % 2 == 0 ? ring : damaged(ring, random), randomPose(random, 0.2), distance,
                    outer * (1 - std::cos(kPi / kSides)), random);
  }
}

TEST(Decomposition, FlatWallsTakeAPieceEach) {
  const auto count = [](const Triangles& it) { return decompose(meshOfTriangles(it), 256).pieces->surfaces.size(); };
  EXPECT_EQ(count(boxTriangles(toteBoxes({0.3, 0.2, 0.1}, 0.004))), 5);
  Triangles cube = boxTriangles({{Vec3::Zero(), Vec3::Constant(0.1)}});
  EXPECT_EQ(count(cube), 1);
  cube.pop_back();
  EXPECT_EQ(count(cube), 1) << "a missing triangle is a hole in a solid";
  cube.pop_back();
  EXPECT_EQ(count(cube), 5) << "a missing side makes a box of sheet";
}

TEST(Decomposition, TooFewPiecesReportTheErrorThatIsLeft) {
  const MeshShape ring = meshOfTriangles(ringTriangles(0.02, 0.03, 0.01, 256));
  EXPECT_NEAR(decompose(ring, 1).error, 0.02, 0.001);
  const Decomposition few = decompose(ring, 8);
  EXPECT_EQ(few.pieces->surfaces.size(), 8);
  EXPECT_GT(few.error, 0.02 * (1 - std::cos(kPi / 8)) * 0.95);  // no eight chords do better
}

TEST(MeshInertia, OverlapsCountOnce) {
  Random random(4);
  for (int trial = 0; trial < 10; ++trial) {
    // By inclusion and exclusion.
    const std::vector<Bounds> boxes = randomBoxes(random);
    double mass = 0;
    Vec3 moment = Vec3::Zero();
    Mat3 tensor = Mat3::Zero();
    for (unsigned set = 1; set < 16; ++set) {
      Bounds common(Vec3::Constant(-1), Vec3::Constant(1));
      for (int i = 0; i < 4; ++i) common = (set >> i & 1) != 0 ? common.intersection(boxes[i]) : common;
      if (common.isEmpty()) continue;
      const Inertia term = unitDensityInertia({{Box{common.sizes()}, translation(common.center())}});
      const double sign = std::popcount(set) % 2 == 1 ? 1 : -1;
      mass += sign * term.mass;
      moment += sign * term.firstMoment();
      tensor += sign * term.tensorAboutOrigin();
    }
    const Inertia found = unitDensityInertia({{meshOfTriangles(boxTriangles(boxes))}});
    EXPECT_NEAR(found.mass / mass, 1, 0.01);
    EXPECT_LT((found.com - moment / mass).norm(), 3e-4);
    EXPECT_TRUE(found.tensorAboutOrigin().isApprox(tensor, 0.015));
  }
}

TEST(MeshInertia, ADamagedMirroredOrTwoSidedRingIsStillARing) {
  Random random(5);
  const Triangles ring = ringTriangles(0.02, 0.03, 0.01, 256);
  Triangles twoSided = ring;
  for (const Triangle& t : ring) twoSided.push_back({t[1], t[0], t[2]});
  for (MeshShape shape : {meshOfTriangles(damaged(ring, random)), meshOfTriangles(twoSided)}) {
    shape.scale.x() = -1;
    const Inertia found = unitDensityInertia({{shape}});
    EXPECT_NEAR(found.mass / (kPi * (square(0.03) - square(0.02)) * 0.01), 1, 0.01);
    EXPECT_NEAR(found.tensor(2, 2) / found.mass / ((square(0.03) + square(0.02)) / 2), 1, 0.01);
  }
}

TEST(MeshInertia, ASealedCavityIsEmpty) {
  Triangles shell = boxTriangles({{Vec3::Constant(-2), Vec3::Constant(2)}});
  for (const Triangle& t : boxTriangles({{Vec3::Constant(-1), Vec3::Constant(1)}})) shell.push_back({t[1], t[0], t[2]});
  EXPECT_NEAR(unitDensityInertia({{meshOfTriangles(shell)}}).mass, 64 - 8, 1e-9);
}

}  // namespace
}  // namespace workcell
