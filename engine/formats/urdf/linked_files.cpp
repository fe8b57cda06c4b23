#include "formats/urdf/linked_files.hpp"

#include <fmt/format.h>

#include "formats/mesh/texture.hpp"
#include "formats/suspect_values.hpp"

namespace workcell {

void LinkedFiles::warn(const Location& where, const std::string& message) {
  if (said_.insert(message).second) warnings_.push_back(describe(where, message));
}

std::optional<Path> LinkedFiles::find(const std::string& reference, const Location& where) {
  try {
    return packages_.findFile(reference, {Path(where.file).parent_path()});
  } catch (const InputError& error) {
    const auto moved = packages_.findMovedFile(reference);
    warn(where,
         moved ? fmt::format("meshes are not where the file says; those in {} are used", moved->parent_path().string())
               : "a mesh or texture is missing: " + error.cause());
    return moved;
  }
}

MeshShape LinkedFiles::shape(const std::string& reference, const Vec3& scale, MeshUse use, const Location& where) {
  MeshShape result{.scale = scale, .file = reference};
  const auto file = find(reference, where);
  if (!file) return result;
  result.file = file->string();
  if ((scale.array() == 0).any()) {
    warn(where, fmt::format("the mesh {} is left out, as its scale is zero", result.file));
    return result;
  }
  try {
    result.mesh = loadMesh(*file, warnings_, use);
  } catch (const InputError& error) {
    warn(where, fmt::format("a mesh is unreadable: {}", error.what()));
    return result;
  }
  if (const double size = bounds(Geometry{result}).sizes().maxCoeff(); size > kSuspectLength) {
    warn(where, fmt::format("the mesh {} is {:.0f} m long; if it is in millimetres, add scale=\"0.001 0.001 0.001\"",
                            file->filename().string(), size));
  }
  return result;
}

bool LinkedFiles::hasMesh(const std::string& reference, const Location& where) {
  const auto file = find(reference, where);
  try {
    if (file) checkMeshFile(*file);
    return file.has_value();
  } catch (const InputError& error) {
    warn(where, fmt::format("a mesh is unreadable: {}", error.what()));
    return false;
  }
}

std::shared_ptr<const Image> LinkedFiles::texture(const std::string& reference, const Location& where) {
  const auto file = find(reference, where);
  if (!file) return nullptr;
  Warnings faults;
  auto image = loadTexture(file->parent_path(), file->filename().string(), faults);
  for (const std::string& fault : faults) warn(where, fault);
  return image;
}

}  // namespace workcell
