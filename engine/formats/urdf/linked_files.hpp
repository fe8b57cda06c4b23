#pragma once

#include <set>

#include "core/diagnostic.hpp"
#include "formats/mesh_file.hpp"
#include "formats/packages.hpp"
#include "model/geometry.hpp"

namespace workcell {

/// Loads the meshes and textures a URDF names. A fault is a warning, given once.
class LinkedFiles {
 public:
  LinkedFiles(PackageFinder& packages, Warnings& warnings) : packages_(packages), warnings_(warnings) {}

  /// Unloaded if the file is missing or unreadable.
  MeshShape shape(const std::string& reference, const Vec3& scale, MeshUse use, const Location& where);
  /// Whether it is there and seems sound, without reading it.
  bool hasMesh(const std::string& reference, const Location& where);
  std::shared_ptr<const Image> texture(const std::string& reference, const Location& where);
  std::optional<Path> find(const std::string& reference, const Location& where);

 private:
  void warn(const Location& where, const std::string& message);

  PackageFinder& packages_;
  Warnings& warnings_;
  std::set<std::string> said_;
};

}  // namespace workcell
