#pragma once

#include "core/files.hpp"
#include "model/solid/decomposition.hpp"

namespace workcell {

/// Decompositions on disk, a file for each. It never fails: an entry that is damaged is not found, and one that cannot
/// be written is not kept. Any number of runs may share a folder.
class PieceCache {
 public:
  /// With an empty path it keeps nothing.
  explicit PieceCache(Path folder) : folder_(std::move(folder)) {}

  /// `workcell/pieces` under XDG_CACHE_HOME, else under ~/.cache.
  static PieceCache ofUser();

  /// A hash of all that a decomposition depends on.
  static std::string keyOf(const MeshShape& shape, int mostPieces);

  std::optional<Decomposition> find(const std::string& key) const;
  void store(const std::string& key, const Decomposition& decomposition) const;

 private:
  Path folder_;
};

}  // namespace workcell
