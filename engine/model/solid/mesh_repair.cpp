#include "model/solid/mesh_repair.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <span>

namespace workcell {
namespace {

using FaceIndices = std::array<int, 3>;

struct WeldedMesh {
  std::vector<Vec3> points;
  std::vector<FaceIndices> faces;

  Triangle triangle(const FaceIndices& face) const { return {points[face[0]], points[face[1]], points[face[2]]}; }
};

WeldedMesh weldVertices(const MeshShape& shape) {
  std::vector<std::pair<std::array<float, 3>, size_t>> sorted;
  for (const Surface& surface : shape.mesh->surfaces) {
    for (const Vertex& vertex : surface.vertices) sorted.emplace_back(vertex.position, sorted.size());
  }
  std::ranges::sort(sorted);
  WeldedMesh mesh;
  std::vector<int> welded(sorted.size());
  for (size_t i = 0; i < sorted.size(); ++i) {
    if (i == 0 || sorted[i].first != sorted[i - 1].first)
      mesh.points.emplace_back(Vertex{sorted[i].first}.point().cwiseProduct(shape.scale));
    welded[sorted[i].second] = static_cast<int>(mesh.points.size() - 1);
  }
  size_t first = 0;
  for (const Surface& surface : shape.mesh->surfaces) {
    for (size_t i = 0; i + 2 < surface.indices.size(); i += 3) {
      const auto corner = [&](size_t k) { return welded[first + surface.indices[i + k]]; };
      const FaceIndices face{corner(0), corner(1), corner(2)};
      if (face[0] != face[1] && face[1] != face[2] && face[2] != face[0]) mesh.faces.push_back(face);
    }
    first += surface.vertices.size();
  }
  return mesh;
}

/// Some exporters write each face once for each side, which would enclose nothing.
void dropSecondSide(WeldedMesh& mesh) {
  constexpr double kDoubledShare = 0.55;  // of the faces are distinct; bodies that only share a face have far more
  std::vector<FaceIndices> distinct = mesh.faces;
  for (FaceIndices& face : distinct) std::ranges::sort(face);
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  if (static_cast<double>(distinct.size()) <= kDoubledShare * static_cast<double>(mesh.faces.size()))
    mesh.faces = distinct;
}

struct HalfEdge {
  std::pair<int, int> ends;  ///< the lower first
  int face = 0;
  bool ascends = false;
};

/// Calls `visit` with the half-edges of each edge.
template <class Visit>
void forEachEdge(const WeldedMesh& mesh, Visit visit) {
  std::vector<HalfEdge> halves;
  for (int i = 0; i < std::ssize(mesh.faces); ++i) {
    for (int k = 0; k < 3; ++k) {
      const int from = mesh.faces[i][k];
      const int to = mesh.faces[i][(k + 1) % 3];
      halves.push_back({std::minmax(from, to), i, from < to});
    }
  }
  std::ranges::sort(halves, {}, [](const HalfEdge& it) { return std::pair(it.ends, it.face); });
  for (size_t first = 0, end = 0; first < halves.size(); first = end) {
    while (end < halves.size() && halves[end].ends == halves[first].ends) ++end;
    visit(std::span(halves).subspan(first, end - first));
  }
}

/// Faces that are joined by edges with two faces each.
struct Shell {
  std::vector<int> faces;
  bool closed = true;
  double volume = 0;  ///< signed, and six times too large
  Bounds box;
};

void turnOver(WeldedMesh& mesh, Shell& shell) {
  for (const int face : shell.faces) std::swap(mesh.faces[face][0], mesh.faces[face][1]);
  shell.volume = -shell.volume;
}

/// Turns the faces of each shell the way that most of its area faces.
std::vector<Shell> alignNeighbours(WeldedMesh& mesh) {
  struct Neighbours {
    std::array<std::pair<int, bool>, 3> list;  ///< a face, and whether it faces the other way
    int count = 0;
  };
  std::vector<Neighbours> neighbours(mesh.faces.size());
  forEachEdge(mesh, [&](std::span<const HalfEdge> halves) {
    for (size_t i = 0; i < 2 && halves.size() == 2; ++i) {
      Neighbours& own = neighbours[halves[i].face];
      own.list[own.count++] = {halves[1 - i].face, halves[0].ascends == halves[1].ascends};
    }
  });
  const Vec3 middle = std::accumulate(mesh.points.begin(), mesh.points.end(), Vec3(0, 0, 0)) / mesh.points.size();
  std::vector<std::optional<bool>> turned(mesh.faces.size());
  std::vector<Shell> shells;
  for (int seed = 0; seed < std::ssize(mesh.faces); ++seed) {
    if (turned[seed].has_value()) continue;
    turned[seed] = false;
    Shell& shell = shells.emplace_back(Shell{{seed}});
    double keptArea = 0;  // less the area that is turned
    for (size_t i = 0; i < shell.faces.size(); ++i) {
      const int face = shell.faces[i];
      const bool turns = turned[face] == true;
      if (turns) std::swap(mesh.faces[face][0], mesh.faces[face][1]);
      const Triangle t = mesh.triangle(mesh.faces[face]);
      keptArea += (turns ? -1 : 1) * areaNormal(t).norm();
      shell.volume += areaNormal(t).dot(t[0] - middle);
      shell.closed = shell.closed && neighbours[face].count == 3;
      for (const Vec3& corner : t) shell.box.extend(corner);
      for (const auto& [other, differs] : std::span(neighbours[face].list).first(neighbours[face].count)) {
        if (turned[other].has_value()) continue;
        turned[other] = turns != differs;
        shell.faces.push_back(other);
      }
    }
    if (keptArea < 0) turnOver(mesh, shell);
  }
  return shells;
}

/// A closed shell that faces inwards is a cavity if it lies within another, and else a mistake.
void turnOutwards(WeldedMesh& mesh, std::vector<Shell>& shells) {
  double volume = 0;
  for (const Shell& shell : shells) volume += shell.volume;
  for (Shell& shell : shells) {
    if (volume < 0) turnOver(mesh, shell);
  }
  for (Shell& shell : shells) {
    const auto surrounds = [&](const Shell& other) {
      return other.volume > 0 && (other.box.min() - shell.box.min()).maxCoeff() < 0 &&
             (other.box.max() - shell.box.max()).minCoeff() > 0;
    };
    if (shell.closed && shell.volume < 0 && std::ranges::none_of(shells, surrounds)) turnOver(mesh, shell);
  }
}

void addFan(const WeldedMesh& mesh, std::span<const int> loop, std::vector<Triangle>& caps) {
  Vec3 middle = Vec3::Zero();
  for (const int corner : loop) middle += mesh.points[corner] / loop.size();
  for (size_t i = 0; i < loop.size(); ++i)
    caps.push_back({middle, mesh.points[loop[i]], mesh.points[loop[(i + 1) % loop.size()]]});
}

std::vector<Triangle> capsOfHoles(const WeldedMesh& mesh) {
  // The half-edges that are missing. As many leave each vertex as arrive, so a walk along them always closes.
  std::multimap<int, int> missing;
  forEachEdge(mesh, [&](std::span<const HalfEdge> halves) {
    const auto [low, high] = halves[0].ends;
    const auto excess = 2 * std::ranges::count(halves, true, &HalfEdge::ascends) - std::ssize(halves);
    for (int i = 0; i < std::abs(excess); ++i) missing.emplace(excess > 0 ? high : low, excess > 0 ? low : high);
  });
  std::vector<Triangle> caps;
  std::vector<int> walk;
  std::vector<bool> onWalk(mesh.points.size());
  while (!missing.empty()) {
    if (walk.empty()) onWalk[walk.emplace_back(missing.begin()->first)] = true;
    const int next = missing.extract(missing.lower_bound(walk.back())).mapped();
    if (!onWalk[next]) {
      onWalk[walk.emplace_back(next)] = true;
      continue;
    }
    const auto start = std::find(walk.rbegin(), walk.rend(), next).base() - 1;
    addFan(mesh, {start, walk.end()}, caps);
    const auto kept = start == walk.begin() ? start : start + 1;
    for (const int corner : std::span(kept, walk.end())) onWalk[corner] = false;
    walk.erase(kept, walk.end());
  }
  return caps;
}

}  // namespace

RepairedMesh repairMesh(const MeshShape& shape) {
  WeldedMesh mesh = weldVertices(shape);
  dropSecondSide(mesh);
  std::vector<Shell> shells = alignNeighbours(mesh);
  turnOutwards(mesh, shells);
  RepairedMesh repaired{.caps = capsOfHoles(mesh)};
  for (const FaceIndices& face : mesh.faces) repaired.surface.push_back(mesh.triangle(face));
  return repaired;
}

}  // namespace workcell
