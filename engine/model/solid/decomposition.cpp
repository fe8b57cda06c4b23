#include "model/solid/decomposition.hpp"

#include <algorithm>
#include <span>

#include "model/solid/cutting_plane.hpp"

namespace workcell {
namespace {

/// Half the tolerance, because concavity is sampled and because two meshes may meet.
constexpr double kAimedConcavity = kPieceTolerance / 2;

constexpr int kQuickSamples = 128;  // enough to rank a piece and to choose its cut
constexpr int kCloseSamples = 512;  // before a piece is taken to be good

struct ConvexPart {
  Region region;
  ConvexHull hull;
  std::vector<SurfacePoint> samples;
  Concavity concavity;
};

ConvexPart measuredPart(const MeshSolid& solid, Region region, Random& random) {
  ConvexPart part{std::move(region)};
  part.hull = part.region.hull();
  for (const int count : {kQuickSamples, kCloseSamples}) {
    part.samples = part.region.sampleSurface(count, random);
    part.concavity = measureConcavity(solid, part.hull, part.samples, count, random);
    if (part.concavity.depth > kAimedConcavity) break;
  }
  return part;
}

/// At most `count`, evenly spread through the list.
std::vector<SurfacePoint> thinned(const std::vector<SurfacePoint>& samples, size_t count) {
  if (samples.size() <= count) return samples;
  std::vector<SurfacePoint> kept;
  // Odd and even samples are drawn differently, so both kinds are kept.
  for (size_t i = 0; i < count; ++i) kept.push_back(samples[(i / 2) * (samples.size() - 1) / (count / 2) + i % 2]);
  return kept;
}

std::vector<ConvexPart> cutIntoParts(const MeshSolid& solid, int mostPieces, Random& random,
                                     const std::function<void(int)>& progress) {
  constexpr int kMostCutsForAPiece = 3;  // a cut that leaves one side empty adds no piece
  std::vector<ConvexPart> parts;
  const auto add = [&](Region region) {
    ConvexPart part = measuredPart(solid, std::move(region), random);
    if (!part.hull.faces.empty()) parts.push_back(std::move(part));
  };
  add(Region(solid));
  for (int cuts = 0; cuts < kMostCutsForAPiece * mostPieces && !parts.empty() && std::ssize(parts) < mostPieces;
       ++cuts) {
    const auto worst = std::ranges::max_element(parts, {}, [](const ConvexPart& it) { return it.concavity.depth; });
    if (worst->concavity.depth <= kAimedConcavity) break;
    ConvexPart part = std::move(*worst);
    parts.erase(worst);
    const Plane cut =
        chooseCut(solid, thinned(part.samples, kQuickSamples), part.hull, part.concavity, kAimedConcavity, random);
    for (Region& half : std::move(part.region).split(cut)) add(std::move(half));
    if (progress) progress(static_cast<int>(parts.size()));
  }
  return parts;
}

bool areNeighbours(const ConvexHull& a, const ConvexHull& b) {
  const auto separates = [](const ConvexHull& own, const ConvexHull& other) {
    return std::ranges::any_of(own.planes, [&](const Plane& plane) {
      return std::ranges::all_of(other.vertices,
                                 [&](const Vec3& vertex) { return plane.signedDistance(vertex) > kAimedConcavity; });
    });
  };
  return !separates(a, b) && !separates(b, a);
}

/// An early cut runs through the whole mesh, also where it was not needed.
void joinParts(const MeshSolid& solid, std::vector<ConvexPart>& parts, Random& random) {
  for (size_t i = 0; i < parts.size(); ++i) {
    for (size_t k = i + 1; k < parts.size(); ++k) {
      ConvexPart& a = parts[i];
      const ConvexPart& b = parts[k];
      if (std::max(a.concavity.depth, b.concavity.depth) > kAimedConcavity || !areNeighbours(a.hull, b.hull)) continue;
      std::vector<Vec3> points = a.hull.vertices;
      points.insert(points.end(), b.hull.vertices.begin(), b.hull.vertices.end());
      ConvexHull hull = convexHull(points);
      std::vector<SurfacePoint> samples = a.samples;
      samples.insert(samples.end(), b.samples.begin(), b.samples.end());
      const Concavity concavity = measureConcavity(solid, hull, samples, kCloseSamples, random, kAimedConcavity);
      if (concavity.depth > kAimedConcavity || hull.faces.empty()) continue;
      a.hull = std::move(hull);
      a.samples = std::move(samples);
      a.concavity = concavity;
      parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(k));
      k = i;  // it has new neighbours
    }
  }
}

/// Parts that stand out were only measured quickly, so the worst of them are searched again.
double worstConcavity(const MeshSolid& solid, const std::vector<ConvexPart>& parts, Random& random) {
  constexpr size_t kSearchedAgain = 12;
  std::vector<const ConvexPart*> worstFirst;
  worstFirst.reserve(parts.size());
  for (const ConvexPart& part : parts) worstFirst.push_back(&part);
  std::ranges::stable_sort(worstFirst, {}, [](const ConvexPart* part) { return -part->concavity.depth; });
  double worst = worstFirst[0]->concavity.depth;
  for (const ConvexPart* part : std::span(worstFirst).first(std::min(kSearchedAgain, parts.size()))) {
    if (part->concavity.depth <= kAimedConcavity) break;
    const std::vector<SurfacePoint> samples = part->region.sampleSurface(kCloseSamples, random);
    worst = std::max(worst, measureConcavity(solid, part->hull, samples, kCloseSamples, random).depth);
  }
  return worst;
}

Surface surfaceOfHull(const ConvexHull& hull, const Vec3& scale) {
  std::vector<std::array<float, 3>> corners;
  for (const Vec3& vertex : hull.vertices)
    Eigen::Vector3f::Map(corners.emplace_back().data()) = vertex.cwiseQuotient(scale).cast<float>();
  std::vector<uint32_t> indices;
  for (const std::array<int, 3>& face : hull.faces) indices.insert(indices.end(), face.begin(), face.end());
  if (scale.prod() < 0) std::ranges::reverse(indices);
  return pieceSurface(corners, std::move(indices));
}

}  // namespace

Surface pieceSurface(const std::vector<std::array<float, 3>>& corners, std::vector<uint32_t> indices) {
  Surface surface{.indices = std::move(indices)};
  std::vector<Vec3> normals(corners.size(), Vec3::Zero());
  for (const std::array<float, 3>& corner : corners) surface.vertices.push_back({corner});
  for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
    const auto corner = [&](size_t k) { return surface.vertices[surface.indices[i + k]].point(); };
    for (size_t k = 0; k < 3; ++k) normals[surface.indices[i + k]] += areaNormal({corner(0), corner(1), corner(2)});
  }
  for (size_t i = 0; i < corners.size(); ++i)
    Eigen::Vector3f::Map(surface.vertices[i].normal.data()) = normals[i].normalized().cast<float>();
  return surface;
}

Decomposition decompose(const MeshShape& shape, int mostPieces, const std::function<void(int)>& progress) {
  const MeshSolid solid(shape);
  Random random(0, "decomposition");
  std::vector<ConvexPart> parts = cutIntoParts(solid, mostPieces, random, progress);
  if (parts.empty()) return {};
  joinParts(solid, parts, random);
  Mesh pieces;
  for (const ConvexPart& part : parts) pieces.surfaces.push_back(surfaceOfHull(part.hull, shape.scale));
  return {std::make_shared<const Mesh>(std::move(pieces)), worstConcavity(solid, parts, random)};
}

std::shared_ptr<const Mesh> hullAsPieces(const MeshShape& shape) {
  const ConvexHull hull = convexHull(shape);
  return hull.faces.empty() ? nullptr : std::make_shared<const Mesh>(Mesh{{surfaceOfHull(hull, shape.scale)}});
}

}  // namespace workcell
