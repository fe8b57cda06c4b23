#pragma once

// Edits of a scene's text that follow the format's declarations. Each throws InputError; none checks the whole scene.

#include "core/files.hpp"
#include "scene_file/edit/yaml_text.hpp"
#include "scene_file/scene_tree.hpp"

namespace workcell {

/// Does to the text what `--set` does to a run: missing keys are created, and bare values spelled out where needed.
void setField(YamlText& scene, const Setting& setting);
inline void setField(YamlText& scene, const YamlPath& path, const YamlNode& value) {
  setField(scene, {path, value, scene.root().where});
}

/// Sets a list of numbers in the units that it has. An expression or a random draw is moved by the change from `now`.
void setNumbers(YamlText& scene, const YamlPath& path, std::span<const double> values, std::span<const double> now);

/// Puts an item into a list that may be missing, or written as one bare value.
void insertItem(YamlText& scene, const YamlPath& list, size_t index, const YamlNode& item);

/// The entry of a robot, an object, a device or a pattern.
std::optional<YamlPath> definitionOf(const YamlNode& root, const std::string& name);

/// `wanted` made fit to be a name, and numbered if it is taken: "crate3" after "crate2".
std::string freeName(const YamlNode& root, const std::string& wanted);

/// A place that names a robot, an object or a device, or one of its links or signals.
struct Use {
  YamlPath path;
  bool isKey = false;  ///< as the name of a program is
  int line = 0;
};

/// Apart from its own entry, in file order.
std::vector<Use> usesOf(const YamlNode& root, const std::string& name);

/// One of those, a param or a routine, with every use. Where a name such as "crate*" would no longer match, the new
/// name gets an entry of its own. `ROBOT/TOOL` names one of a robot's `tools`.
void renameEverywhere(YamlText& scene, const std::string& name, const std::string& newName);

/// To the robot's `tools`, under a free name. If it has a `tool`, that becomes the first of them.
void addTool(YamlText& scene, const std::string& robot, const YamlNode& tool);

/// Gives the name of the copy.
std::string duplicateNamed(YamlText& scene, const std::string& name);

/// With its program, and each step, pair and expectation that uses it. Uses by other things' entries are left.
void removeWithUses(YamlText& scene, const std::string& name);

/// How a scene in `folder` names this file.
std::string pathFrom(const Path& folder, const Path& file);

/// Rewrites relative paths, so that they lead to the same files from another folder.
void rebasePaths(YamlText& scene, const Path& oldFolder, const Path& newFolder);

}  // namespace workcell
