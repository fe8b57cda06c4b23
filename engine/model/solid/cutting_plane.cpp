#include "model/solid/cutting_plane.hpp"

#include <algorithm>
#include <span>

namespace workcell {
namespace {

struct FacingPair {
  int first;
  int second;
  double weight;
};

std::vector<FacingPair> facingPairs(std::span<const SurfacePoint> samples, bool twoSided, double tolerance) {
  std::vector<FacingPair> pairs;
  for (int i = 0; i < std::ssize(samples); ++i) {
    for (int k = 0; k < i; ++k) {
      const Vec3 between = samples[k].position - samples[i].position;
      const Vec2 heights(samples[i].normal.dot(between), -samples[k].normal.dot(between));
      const double depth = twoSided ? heights.cwiseAbs().minCoeff() : heights.minCoeff();
      if (depth > tolerance) pairs.push_back({i, k, std::sqrt(depth)});
    }
  }
  return pairs;
}

/// A cut along a face takes that face out of the hollow for good, and leaves no sharp wedges.
double scoreOfCut(const Plane& plane, std::span<const SurfacePoint> samples, std::span<const FacingPair> pairs,
                  bool twoSided) {
  constexpr double kFaceBonus = 1;  // a pair with a point in the plane counts this much more
  std::vector<uint8_t> behind;
  std::vector<uint8_t> within;
  for (const auto& [position, normal] : samples) {
    const double distance = plane.signedDistance(position);
    within.push_back(std::abs(distance) <= kPlaneThickness && std::abs(normal.dot(plane.normal())) > 0.5 ? 1 : 0);
    behind.push_back((within.back() != 0 ? twoSided || normal.dot(plane.normal()) > 0 : distance < 0) ? 1 : 0);
  }
  double score = 0;
  for (const auto& [i, k, weight] : pairs)
    score += (behind[i] ^ behind[k]) * weight * (1 + kFaceBonus * (within[i] | within[k]));
  return score;
}

}  // namespace

Plane cutThrough(const ConvexHull& hull, const Concavity& concavity) {
  const Vec3 out = (concavity.point - concavity.nearest).normalized();
  const auto farthestFrom = [&](const Vec3& from) {
    return std::ranges::max(hull.vertices, {}, [&](const Vec3& to) { return out.cross(to - from).squaredNorm(); });
  };
  const Vec3 end = farthestFrom(concavity.point);
  return {out.cross(farthestFrom(end) - end).cross(out).normalized(), concavity.point};
}

Plane chooseCut(const MeshSolid& solid, std::span<const SurfacePoint> samples, const ConvexHull& hull,
                const Concavity& concavity, double tolerance, Random& random) {
  constexpr int kPairsTried = 40;        // each gives three or four planes
  constexpr double kLeastCrease = 1e-3;  // rad; parallel faces of a sheet have no bisector
  const std::vector<FacingPair> pairs = facingPairs(samples, solid.isSheet(), tolerance);
  Plane best = cutThrough(hull, concavity);
  double bestScore = scoreOfCut(best, samples, pairs, solid.isSheet());
  const auto consider = [&](const Plane& plane) {
    const double score = scoreOfCut(plane, samples, pairs, solid.isSheet());
    if (score > bestScore) std::tie(best, bestScore) = std::pair(plane, score);
  };
  for (int i = 0; i < kPairsTried && !pairs.empty(); ++i) {
    const FacingPair& pair = pairs[random.index(pairs.size())];
    const SurfacePoint& a = samples[pair.first];
    const SurfacePoint& b = samples[pair.second];
    const Plane faceA(a.normal, a.position);
    const Plane faceB(b.normal, b.position);
    consider(faceA);
    consider(faceB);
    if (solid.isSheet()) consider({-a.normal, a.position});
    const Vec3 crease = a.normal - b.normal;
    if (crease.norm() > kLeastCrease)
      consider({crease.normalized(), (faceA.offset() - faceB.offset()) / crease.norm()});
  }
  return best;
}

}  // namespace workcell
