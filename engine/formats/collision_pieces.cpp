#include "formats/collision_pieces.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <chrono>
#include <map>
#include <mutex>
#include <span>

#include "core/text.hpp"
#include "formats/mesh/piece_cache.hpp"

namespace workcell {
namespace {

// Each piece that is near another body costs time in every step, and in every query of the planner.
constexpr size_t kMostPiecesOfMesh = 256;
constexpr size_t kMostPiecesOfModel = 1200;  // over all its meshes, unless that leaves each fewer than the next
constexpr size_t kLeastPiecesAllowed = 32;

using PreparationClock = std::chrono::steady_clock;

std::string fileNameOf(const MeshShape& mesh) { return Path(mesh.file).filename().string(); }

/// From memory, else from the disk, else worked out. Threads wait for each other, so that none repeats the work.
Decomposition cachedDecomposition(const MeshShape& mesh, int mostPieces, const std::function<void(int)>& progress) {
  constexpr std::chrono::microseconds kWorthStoring{500};  // less is not worth a file
  constexpr size_t kMostRemembered = 500;                  // a sweep may give every run another scale
  static std::mutex mutex;
  static std::map<std::string, Decomposition> remembered;
  const std::string key = PieceCache::keyOf(mesh, mostPieces);
  const std::scoped_lock lock(mutex);
  if (const auto found = remembered.find(key); found != remembered.end()) return found->second;
  if (remembered.size() >= kMostRemembered) remembered.clear();
  const PieceCache cache = PieceCache::ofUser();
  if (const std::optional<Decomposition> stored = cache.find(key)) return remembered[key] = *stored;
  const auto start = PreparationClock::now();
  const Decomposition fresh = decompose(mesh, mostPieces, progress);
  if (PreparationClock::now() - start > kWorthStoring) cache.store(key, fresh);
  return remembered[key] = fresh;
}

void warnOfRoughMeshes(const std::map<std::string, double>& errors, int mostPieces, const Location& where,
                       Warnings& warnings) {
  constexpr size_t kMostNamed = 3;
  if (errors.empty()) return;
  std::vector<std::pair<std::string, double>> worstFirst(errors.begin(), errors.end());
  std::ranges::stable_sort(worstFirst, std::greater(), &std::pair<std::string, double>::second);
  std::vector<std::string> named;
  for (const auto& [name, error] : std::span(worstFirst).first(std::min(kMostNamed, errors.size())))
    named.push_back(fmt::format("{} by {:.2f} mm", name, 1000 * error));
  if (errors.size() > kMostNamed) named.push_back(fmt::format("and {} more by less", errors.size() - kMostNamed));
  warnings.push_back(describe(
      where, fmt::format("collision shapes stand out of the hollows of {}: {} convex pieces a mesh are too few to keep "
                         "to the tolerance of {:g} mm, so a tighter fit there will jam",
                         join(named), mostPieces, 1000 * kPieceTolerance)));
}

void addPiecesToMeshes(const std::vector<MeshShape*>& meshes, MeshCollision collision, const Location& where,
                       Warnings& warnings) {
  constexpr std::chrono::milliseconds kBetweenReports{700};
  if (meshes.empty()) return;
  // A power of two, so that another tool on the same arm seldom changes it and misses the cache.
  const auto mostPieces = static_cast<int>(
      std::bit_floor(std::clamp(kMostPiecesOfModel / meshes.size(), kLeastPiecesAllowed, kMostPiecesOfMesh)));
  auto reportedAt = PreparationClock::now();
  std::map<std::string, double> errors;
  for (size_t i = 0; i < meshes.size(); ++i) {
    MeshShape& mesh = *meshes[i];
    if (collision == MeshCollision::Hull) {
      mesh.pieces = hullAsPieces(mesh);
      continue;
    }
    const Decomposition decomposition = cachedDecomposition(mesh, mostPieces, [&](int pieces) {
      if (PreparationClock::now() - reportedAt < kBetweenReports) return;
      reportedAt = PreparationClock::now();
      const std::string line = fmt::format("preparing collision shapes: mesh {} of {}, {}, {} pieces so far\n", i + 1,
                                           meshes.size(), fileNameOf(mesh), pieces);
      std::fputs(line.c_str(), stderr);
    });
    mesh.pieces = decomposition.pieces;
    if (decomposition.error > kPieceTolerance)
      errors[fileNameOf(mesh)] = std::max(errors[fileNameOf(mesh)], decomposition.error);
  }
  warnOfRoughMeshes(errors, mostPieces, where, warnings);
}

void listMeshes(Geometries& shapes, std::vector<MeshShape*>& meshes) {
  for (Geometry& geometry : shapes) {
    auto* mesh = std::get_if<MeshShape>(&geometry.shape);
    if (mesh != nullptr && isLoaded(geometry) && !mesh->concave && mesh->scale.prod() != 0) meshes.push_back(mesh);
  }
}

}  // namespace

void addCollisionPieces(Geometries& shapes, MeshCollision collision, const Location& where, Warnings& warnings) {
  std::vector<MeshShape*> meshes;
  listMeshes(shapes, meshes);
  addPiecesToMeshes(meshes, collision, where, warnings);
}

void addCollisionPieces(RobotDescription& robot, MeshCollision collision, const Location& where, Warnings& warnings) {
  std::vector<MeshShape*> meshes;
  for (Link& link : robot.links) listMeshes(link.collisions, meshes);
  addPiecesToMeshes(meshes, collision, where, warnings);
}

}  // namespace workcell
