#pragma once

#include "gui/editor/file_watch.hpp"
#include "scene_file/edit/scene_document.hpp"

namespace workcell {

/// A step of a program, and where it is written.
struct StepEntry {
  YamlPath path;
  int line = 0;
};

/// The text of the open scene, and the user's place in it. Every run is built from this text, and none changes it.
class Editor {
 public:
  /// `wake` is called, on another thread, when the file may have changed.
  Editor(SceneDocument opened, bool hasNoFile, std::function<void()> wake);

  SceneDocument text;
  bool untitled;  ///< a new or a built-in scene, which is saved under a name that the user gives
  FileWatch watch;

  bool editing = false;  ///< the side panel shows the fields, and the view has handles
  bool showText = false;
  bool snapping = true;
  YamlPath focus;       ///< the chosen step or expectation; empty for none
  YamlPath unfold;      ///< the groups of fields on the way to this are to open
  std::string refusal;  ///< why the last edit was not made
  std::string typed;    ///< in the field that has the keyboard

  /// Where the relative paths of the text start.
  Path folder() const { return std::filesystem::absolute(text.file()).parent_path(); }

  /// The entry of a robot, an object or a device, or of the one that `owner` is a numbered copy of.
  std::optional<YamlPath> entryOf(const std::string& owner) const;

  /// What the fields show: the chosen step or expectation, else the selection, else the whole scene.
  YamlPath subject(const std::string& selected) const;

  /// The scene's tree with its random values drawn and its expressions worked out, as the run has them. A step whose
  /// numbers hang on variables or signals is empty in it.
  const YamlNode& drawn() const;

  /// In file order, those inside another too.
  const std::vector<StepEntry>& steps() const;
  bool isStep(const YamlPath& path) const { return std::ranges::count(steps(), path, &StepEntry::path) > 0; }

 private:
  void refresh() const;
  void workOutExpressions() const;

  mutable int indexed_ = -1;  ///< the revision that the next two are of
  mutable YamlNode drawn_;
  mutable std::vector<StepEntry> steps_;
};

/// In file order, those inside another too.
std::vector<StepEntry> stepsIn(const YamlNode& root);

/// "move_l" for `move_l: {...}`, and "release" for the bare word.
std::string stepName(const YamlNode& step);

}  // namespace workcell
