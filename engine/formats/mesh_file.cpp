#include "formats/mesh_file.hpp"

#include <algorithm>
#include <cstring>
#include <fstream>
#include "core/text.hpp"
#include "formats/mesh/collada.hpp"
#include "formats/mesh/file_cache.hpp"
#include "formats/mesh/gltf.hpp"
#include "formats/mesh/obj.hpp"
#include "formats/mesh/stl.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

void checkEnding(const Path& file) {
  if (!isMeshFile(file)) throw InputError({file.string()}, "a mesh file must end in .obj, .stl, .dae, .gltf or .glb");
}

void refuseLfsPointer(std::string_view start) {
  if (start.starts_with("version https://git-lfs")) throw InputError("this is a Git LFS pointer; run 'git lfs pull'");
}

std::string bytesAt(std::ifstream& stream, size_t offset, size_t count) {
  std::string bytes(count, '\0');
  if (!stream.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), static_cast<std::streamsize>(count)))
    throw InputError(std::string("cannot read it: ") + std::strerror(errno));
  return bytes;
}

/// Whether a text format has the words that it starts and ends with, and a GLB file its stated length.
bool looksWhole(const Path& file, const std::string& start, const std::string& end, size_t size) {
  const auto has = [](const std::string& text, const char* word) {
    return lowerCase(text).find(word) != std::string::npos;
  };
  if (hasEnding(file, ".dae")) return has(end, "</collada>");
  if (hasEnding(file, ".obj")) return has(start, "\nv ") || has(end, "\nf ");
  if (hasEnding(file, ".stl")) return start.find('\0') != std::string::npos || has(end, "endsolid");
  uint32_t length = 0;
  if (start.size() >= 12) std::memcpy(&length, &start[8], sizeof length);
  return start.starts_with("glTF") ? length == size : trim(end).ends_with('}');
}

}  // namespace

bool isMeshFile(const Path& file) {
  return std::ranges::any_of(kMeshEndings, [&](const char* ending) { return hasEnding(file, ending); });
}

Mesh parseMesh(std::string bytes, const Path& file, Warnings& warnings, MeshUse use) {
  constexpr size_t kMostWarnings = 10;
  checkEnding(file);
  const auto parse = hasEnding(file, ".obj")   ? parseObj
                     : hasEnding(file, ".stl") ? parseStl
                     : hasEnding(file, ".dae") ? parseCollada
                                               : parseGltf;
  Warnings own;
  Mesh mesh = locatingErrors({file.string()}, [&] {
    refuseLfsPointer(bytes);
    Mesh read = parse(std::move(bytes), file, own);
    const auto finish = use == MeshUse::Drawing ? surfaceFromCorners : weldedSurface;
    for (Surface& surface : read.surfaces) {
      Surface finished = finish(std::move(surface.vertices));
      finished.material = surface.material;
      surface = std::move(finished);
    }
    return read;
  });
  std::erase_if(mesh.surfaces, [](const Surface& surface) { return surface.indices.empty(); });
  if (mesh.surfaces.empty()) throw InputError({file.string()}, "the mesh has no triangles");
  if (own.size() > kMostWarnings) {
    own.resize(kMostWarnings);
    own.back() = "more of it is left out, in the same ways";
  }
  for (const std::string& message : own) warnings.push_back(describe({file.string()}, message));
  return mesh;
}

std::shared_ptr<const Mesh> loadMesh(const Path& file, Warnings& warnings, MeshUse use) {
  struct Loaded {
    Warnings warnings;
    Mesh mesh;
  };
  static std::array<FileCache<Loaded>, 2> caches;  // one for each use
  const std::shared_ptr<const Loaded> loaded = caches[static_cast<size_t>(use)].get(file, [&] {
    checkEnding(file);
    Loaded fresh;
    fresh.mesh = parseMesh(readBytes(file, kLargestMeshFile), file, fresh.warnings, use);
    return fresh;
  });
  for (const std::string& warning : loaded->warnings) {
    if (std::ranges::count(warnings, warning) == 0) warnings.push_back(warning);
  }
  return {loaded, &loaded->mesh};
}

void checkMeshFile(const Path& file) {
  constexpr size_t kEndBytes = 4096;
  checkEnding(file);
  std::error_code error;
  const size_t size = std::filesystem::file_size(file, error);
  const bool plausible = !error && size <= kLargestMeshFile << 20 && locatingErrors({file.string()}, [&] {
    std::ifstream stream(file, std::ios::binary);
    const size_t count = std::min(size, kEndBytes);
    const std::string start = bytesAt(stream, 0, count);
    if (hasEnding(file, ".stl")) checkStlSize(start, size);
    return looksWhole(file, start, bytesAt(stream, size - count, count), size);
  });
  // Only the reader can say what is wrong, or that the file is merely unusual.
  Warnings ignored;
  if (!plausible) loadMesh(file, ignored, MeshUse::Collision);
}

}  // namespace workcell
