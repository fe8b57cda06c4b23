#pragma once

#include "formats/packages.hpp"
#include "formats/sdf/omissions.hpp"
#include "formats/xml.hpp"

namespace workcell {

/// Finds the models and meshes that an SDF file names, where Gazebo keeps them on this computer. It downloads nothing.
class ModelFinder {
 public:
  /// Throws InputError for a model path that is no folder.
  ModelFinder(const Path& sdfFile, const std::vector<Path>& modelPaths);

  /// The file or folder that a URI means, where `user` wrote it.
  std::optional<Path> find(const std::string& written, const XmlElement& user);

  /// Replaces each <include> under a world or model by the model that it names. One that is not found leaves an empty
  /// model, since other poses may rest on it. Throws InputError for a file that includes itself, or too many models.
  void expandIncludes(XmlElement& scope, Omissions& omissions, int depth = 0);

 private:
  std::optional<Path> findModel(const std::string& name, const std::string& inside, const Path& userFolder) const;
  std::optional<Path> findDownloaded(const std::string& url, const Path& userFolder) const;
  XmlElement included(const XmlElement& include, Omissions& omissions);

  std::vector<Path> folders_;
  PackageFinder packages_;
  std::map<Path, XmlElement> files_;
  size_t elements_ = 0;  ///< that includes have added
};

/// The SDF file of a model's folder, by its model.config; any other path as it is.
Path sdfFileOf(const Path& modelOrFile);

}  // namespace workcell
