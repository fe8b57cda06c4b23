#pragma once

#include <map>
#include <optional>

#include "core/files.hpp"

namespace workcell {

/// Finds the packages and files that a robot file refers to, without ROS.
class PackageFinder {
 public:
  PackageFinder(const Path& robotFile, std::vector<Path> packagePaths);

  /// Looks in the package paths, then those of the ROS environment variables, then around the robot file.
  std::optional<Path> findPackage(const std::string& name);

  /// The file that a `package://`, `file://` or plain path means. A relative path starts from one of `folders`, the
  /// robot file's folder or its parent. Throws InputError, listing the paths tried.
  Path findFile(const std::string& reference, const std::vector<Path>& folders);

  /// For a robot moved out of its package or from another machine: a file near it whose path ends the same way.
  std::optional<Path> findMovedFile(const std::string& reference);

 private:
  std::vector<Path> searchRoots() const;

  Path folder_;
  std::vector<Path> packagePaths_;
  std::map<std::string, std::optional<Path>> found_;
};

}  // namespace workcell
