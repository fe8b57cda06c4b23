#pragma once

#include "scene/scene.hpp"
#include "scene_file/edit/scene_edits.hpp"
#include "scene_file/edit/text_form.hpp"

namespace workcell {

/// A scene's text while it is being edited, with its history and its file.
class SceneDocument {
 public:
  using Edit = std::function<void(YamlText&)>;
  /// Throws InputError for a scene that reads well and still cannot run.
  using Check = std::function<void(const Scene&)>;

  /// Throws InputError if the file cannot be read. What it says may be wrong: see `problem`.
  static SceneDocument open(const Path& file, Check check = {});

  /// A text that is in no file yet. Its relative paths start from the folder of `file`.
  static SceneDocument unsaved(const std::string& text, const Path& file, Check check = {});

  /// For a document that has never been valid: this text's scene stands in until it is.
  void standIn(const std::string& text);

  const Path& file() const { return file_; }
  const std::string& text() const { return text_; }
  bool modified() const { return text_ != form_.text(); }

  /// Of the latest text that was valid; null if none was.
  const std::shared_ptr<const Scene>& scene() const { return scene_; }
  const YamlNode& root() const { return root_; }
  /// What is wrong with the present text.
  const std::optional<InputError>& problem() const { return problem_; }
  /// Counts the changes of the text.
  int revision() const { return revision_; }

  /// One step of the history. Throws InputError, and changes nothing, if the scene would be invalid.
  void apply(const std::string& label, const Edit& edit);

  /// Takes any text, valid or not. With `amend`, it is part of the step before if that has the same label.
  void replaceText(const std::string& label, const std::string& text, bool amend = false);

  /// The label of the step that would be undone or redone; empty for none.
  std::string undoLabel() const { return past_.empty() ? "" : past_.back().label; }
  std::string redoLabel() const { return future_.empty() ? "" : future_.back().label; }
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

  /// The text in the file's own encoding and line ends.
  std::string bytes() const { return modified() ? form_.encode(text_) : stored_; }

  /// Each replaces the file in one step, or throws InputError and leaves it whole.
  void save();
  /// Relative paths are rewritten to lead to the same files, throughout the history.
  void saveAs(const Path& file);

  /// Whether the file now holds something else than was last read, written or passed over.
  bool changedOnDisk() const;
  /// Takes the file's text, as a step that can be undone.
  void reload();
  /// Reads the same text again, since a model that it names may have changed.
  void refresh() { readLeniently(text_); }
  /// Passes over the change on disk.
  void keepOwnText();

 private:
  struct Version {
    std::string label;
    std::string text;
  };

  SceneDocument(Path file, Check check) : file_(std::move(file)), check_(std::move(check)) {}
  void read(const std::string& text);
  void readLeniently(const std::string& text);
  void remember(const std::string& label, std::string text);
  void travel(std::vector<Version>& from, std::vector<Version>& to);
  void noteStored(std::string bytes);

  Path file_;
  Check check_;
  std::string stored_;
  TextForm form_;  ///< of `stored_`
  std::string text_;
  YamlNode root_;
  std::shared_ptr<const Scene> scene_;
  std::optional<InputError> problem_;
  std::vector<Version> past_, future_;
  int revision_ = 0;
};

}  // namespace workcell
