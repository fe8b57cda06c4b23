#include "formats/mesh/piece_cache.hpp"

#include <fmt/format.h>

#include <bit>
#include <cstring>

#include "core/checksum.hpp"
#include "core/diagnostic.hpp"
#include "core/random.hpp"

// An entry is a checksum of the rest, its key, the error, and the corners and the indices of each piece.

namespace workcell {
namespace {

template <class T>
void appendBytes(std::string& bytes, const T& value) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof(T));
}

template <class T>
T takeBytes(std::string_view& rest) {
  if (rest.size() < sizeof(T)) throw InputError("the entry is cut short");
  T value{};
  std::memcpy(&value, rest.data(), sizeof(T));
  rest.remove_prefix(sizeof(T));
  return value;
}

Surface takePiece(std::string_view& rest) {
  std::vector<std::array<float, 3>> corners;
  for (auto left = takeBytes<uint64_t>(rest); left > 0; --left)
    corners.push_back(takeBytes<std::array<float, 3>>(rest));
  std::vector<uint32_t> indices;
  for (auto left = takeBytes<uint64_t>(rest); left > 0; --left) {
    if (indices.emplace_back(takeBytes<uint32_t>(rest)) >= corners.size()) throw InputError("no such corner");
  }
  return pieceSurface(corners, std::move(indices));
}

}  // namespace

PieceCache PieceCache::ofUser() {
  for (const auto& [variable, below] : {std::pair{"XDG_CACHE_HOME", ""}, {"HOME", ".cache"}}) {
    const char* folder = std::getenv(variable);
    if (folder != nullptr && Path(folder).is_absolute()) return PieceCache(Path(folder) / below / "workcell/pieces");
  }
  return PieceCache({});
}

std::string PieceCache::keyOf(const MeshShape& shape, int mostPieces) {
  std::array<uint64_t, 2> hash{kDecompositionVersion, static_cast<uint64_t>(mostPieces)};
  // Every run hashes all its meshes, so each half takes one multiplication a word, and is mixed well only at the end.
  const auto add = [&](uint64_t word) {
    hash[0] = std::rotl((hash[0] ^ word) * 0x9e3779b97f4a7c15, 29);
    hash[1] = std::rotl((hash[1] + word) * 0xbf58476d1ce4e5b9, 31);
  };
  for (const double factor : shape.scale) add(std::bit_cast<uint64_t>(factor));
  for (const Surface& surface : shape.mesh->surfaces) {
    add(surface.vertices.size());
    for (const Vertex& vertex : surface.vertices) {
      const auto [x, y, z] = std::bit_cast<std::array<uint32_t, 3>>(vertex.position);
      add(uint64_t{x} << 32 | y);
      add(z);
    }
    add(surface.indices.size());
    for (const uint32_t index : surface.indices) add(index);
  }
  return fmt::format("{:016x}{:016x}", Random(hash[0]).next(), Random(hash[1]).next());
}

std::optional<Decomposition> PieceCache::find(const std::string& key) const {
  if (folder_.empty()) return std::nullopt;
  try {
    const std::string bytes = readBytes(folder_ / key);
    std::string_view rest = bytes;
    const auto sum = takeBytes<uint32_t>(rest);
    if (sum != checksum(rest) || !rest.starts_with(key)) return std::nullopt;
    rest.remove_prefix(key.size());
    const auto error = takeBytes<double>(rest);
    Mesh pieces;
    while (!rest.empty()) pieces.surfaces.push_back(takePiece(rest));
    if (pieces.surfaces.empty()) return std::nullopt;
    return Decomposition{std::make_shared<const Mesh>(std::move(pieces)), error};
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void PieceCache::store(const std::string& key, const Decomposition& decomposition) const {
  if (folder_.empty() || !decomposition.pieces) return;
  std::string content = key;
  appendBytes(content, decomposition.error);
  for (const Surface& piece : decomposition.pieces->surfaces) {
    appendBytes<uint64_t>(content, piece.vertices.size());
    for (const Vertex& vertex : piece.vertices) appendBytes(content, vertex.position);
    appendBytes<uint64_t>(content, piece.indices.size());
    for (const uint32_t index : piece.indices) appendBytes(content, index);
  }
  std::string bytes;
  appendBytes(bytes, checksum(content));
  // writeFile would write through a link or into a pipe that stands in the entry's place.
  std::error_code ignored;
  if (!is_regular_file(std::filesystem::symlink_status(folder_ / key, ignored)))
    std::filesystem::remove(folder_ / key, ignored);
  try {
    createFolder(folder_);
    writeFile(folder_ / key, bytes + content);
  } catch (const InputError&) {
    return;  // the next run works it out again
  }
}

}  // namespace workcell
