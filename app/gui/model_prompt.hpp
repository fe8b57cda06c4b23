#pragma once

#include <functional>
#include "formats/robot_file.hpp"
#include "formats/yaml/yaml.hpp"

namespace workcell {

/// Asks for what a robot's file needs before it can be read: xacro arguments, or the folder of its ROS packages.
struct ModelPrompt {
  struct Argument {
    std::string name;
    std::string fallback;  ///< the file's default
    std::string value;     ///< empty to leave it at that
  };

  Path file;
  std::string problem;
  std::vector<Argument> arguments;
  std::string packagePath;  ///< folders, with colons between them
  std::function<void(const LoadOptions&)> accept;

  LoadOptions options() const;
};

/// For a file that did not load with `given`. None if neither arguments nor folders could help.
std::optional<ModelPrompt> promptForModel(const Path& file, const std::string& problem, const LoadOptions& given);

/// The entry of a robot that is read with these options, in a scene in `folder`; with none, its paths are absolute.
YamlNode robotEntry(const std::string& model, const LoadOptions& options, const Path& folder);

}  // namespace workcell
