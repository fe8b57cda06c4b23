#include "robot/tools/part_probe.hpp"

#include <algorithm>
#include <map>

#include "core/overloaded.hpp"
#include "model/solid/convex_hull.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

std::vector<ConvexHull> hullsOfShape(const Shape& shape) {
  return std::visit(Overloaded{[](const MeshShape& mesh) { return hullsOfPieces(mesh); },
                               [](const auto& primitive) { return std::vector{convexHull(hullPointsOf(primitive))}; }},
                    shape);
}

}  // namespace

bool PartProbe::isNeededFor(const Geometries& shapes) {
  return std::ranges::any_of(shapes, [](const Geometry& geometry) {
    const auto* mesh = std::get_if<MeshShape>(&geometry.shape);
    return mesh != nullptr && mesh->pieces && mesh->pieces->surfaces.size() > 1;
  });
}

PartProbe::PartProbe(const Geometries& shapes) {
  std::vector<Triangle> faces;
  int piece = 0;
  for (const Geometry& geometry : shapes) {
    const Pose& X = geometry.pose;
    for (const ConvexHull& hull : hullsOfShape(geometry.shape)) {
      for (const auto& [a, b, c] : hull.faces)
        faces.push_back({X * hull.vertices[a], X * hull.vertices[b], X * hull.vertices[c]});
      pieceOfFace_.resize(faces.size(), piece++);
    }
  }
  faces_ = TriangleTree(std::move(faces));
}

std::vector<PartProbe::Span> PartProbe::spans(const Vec3& origin, const Vec3& direction) const {
  constexpr double kSeam = 1e-4;  // m; a narrower gap is where two pieces meet
  // Lines through the middle of a symmetric part would run along its seams, so all are moved off them a little.
  const Vec3 offset(1.3e-5, 0.7e-5, 0.3e-5);
  std::vector<Crossing> crossings;
  faces_.addCrossings(origin + offset - offset.dot(direction) * direction, direction, -kInfinity, crossings);
  std::map<int, Span> ofPiece;
  for (const Crossing& crossing : crossings) {
    Span& span = ofPiece.try_emplace(pieceOfFace_[crossing.triangle], Span{crossing.t, crossing.t}).first->second;
    span = {std::min(span.from, crossing.t), std::max(span.to, crossing.t)};
  }
  std::vector<Span> all;
  all.reserve(ofPiece.size());
  for (const auto& [piece, span] : ofPiece) all.push_back(span);
  std::ranges::sort(all, {}, &Span::from);
  std::vector<Span> joined;
  for (const Span& span : all) {
    if (joined.empty() || span.from > joined.back().to + kSeam) joined.push_back(span);
    joined.back().to = std::max(joined.back().to, span.to);
  }
  return joined;
}

}  // namespace workcell
