#pragma once

#include "gui/background.hpp"
#include "gui/comparison.hpp"
#include "gui/document.hpp"
#include "gui/editor/editor.hpp"
#include "gui/model_prompt.hpp"
#include "gui/settings.hpp"
#include "gui/ui/file_dialog.hpp"

namespace workcell {

/// Asked in a dialog. The first answer is the usual one, and Escape gives the last.
struct Question {
  struct Answer {
    std::string text;
    Background::Action action;
  };

  std::string title;
  std::string text;
  std::vector<Answer> answers;
};

/// All that the panels share.
class Session {
 public:
  Session(Settings remembered, Background::Action wake);

  /// A built-in scene or robot, a file of either, or a run folder. The open document stays until this one has loaded.
  /// A scene with a mistake opens as text.
  void open(const std::string& source, const LoadOptions& model = {});
  /// Reads the document, and the files that it names, again.
  void reload();
  void askToOpen();
  void askToExportSignals(const std::string& ending);
  void askToSaveRun();
  void askToSavePicture();
  /// Of the time that the plots show, at the speed of playback. It is made in the background.
  void askToSaveFilm();
  /// Another run folder, to lay under this run's plots.
  void askToCompare();

  /// The text of a scene with nothing in it.
  static constexpr const char* kEmptyScene = "format: 1\n";
  void startNewScene();
  /// `then` runs once the scene is on disk. A scene without a file asks for a name.
  void save(const Background::Action& then = {});
  void askToSaveAs(const Background::Action& then = {});
  /// Runs `action` once taught steps and unsaved edits are kept or given up.
  void whenSaved(const Background::Action& action);
  /// Asks about the unsaved work of an app that was killed, if there is any.
  void offerRecovery();
  void stopEditing();

  /// Makes the first of these edits that leaves the scene valid, as one step to undo, or shows why none does.
  void edit(const std::string& label, std::vector<SceneDocument::Edit> ways, Background::Action then = {});
  /// A step or an expectation, in place of the selection.
  void choose(const YamlPath& focus);
  /// Panels hold references into the text and the document, so these change only between frames.
  void defer(Background::Action action) { deferred_.push_back(std::move(action)); }
  /// Runs what was deferred, and builds the cell again if its text has changed. True if anything happened.
  bool finishFrame();

  /// Shows a run in which the active robot obeys the keys, from the start of its step at the playhead.
  void startTeleop();
  /// Goes back to the scene's own run and runs `then`, once what was taught is kept or given up.
  void leaveTeleop(const Background::Action& then = {});
  /// Puts the taught steps into the program at the place of the takeover, which ends the teleoperation.
  void finishTeleop(const Background::Action& then = {});

  /// What is being loaded; empty for nothing.
  std::string loading() const { return incoming_ ? incoming_->source : ""; }
  /// Takes in what the background has finished. True if there was anything.
  bool collect();
  /// Runs `action`, and turns what it throws into `error`.
  void attempt(const std::function<void()>& action);

  Background background;  ///< first, so that the documents tell their runs to stop before it waits for them
  Settings settings;
  std::shared_ptr<Document> document;          ///< null until something is opened
  std::unique_ptr<Editor> editor;              ///< null unless the document is a scene
  std::shared_ptr<EarlierRun> earlier;         ///< null for none
  std::stop_source filming{std::nostopstate};  ///< can be stopped while a film is being made
  std::optional<Question> question;
  std::optional<ModelPrompt> modelPrompt;
  FileDialog files;
  std::string error;      ///< shown in a dialog until dismissed
  std::string status;     ///< shown in the status bar
  std::string clipboard;  ///< the window takes this over to the desktop's
  bool showStart = true;
  bool showHelp = false;
  bool wantsMenu = false;  ///< that of the selection is to open at the pointer

 private:
  void openSavedRun(const std::weak_ptr<Document>& target);
  void openFollowedRun(const std::weak_ptr<Document>& target);
  void load(const std::string& source, const LoadOptions& model);
  void refuseIncoming(const std::string& problem);
  bool openAsText(const Path& file);
  void noteEnd();
  void showIncoming();
  void cancelDialogs();
  /// Such edits have not been asked about.
  bool editedWhileLoading() const { return editor && editor->text.revision() != revisionAtOpen_; }
  void addRecent(const Path& file);
  void receive(const std::weak_ptr<Document>& target, const RunProgress& progress);
  void beginEditing(SceneDocument text, bool untitled);
  void editOpened();
  void editAfresh(SceneDocument text, bool untitled);
  void rebuild(bool keepPlace);
  void show(const std::shared_ptr<Document>& built);
  Takeover takeoverAtPlayhead() const;
  void beginTeleop(const Takeover& takeover);
  void stopTeleop();
  void whenTaughtIsKept(const Background::Action& action);
  void addTaught(const Takeover& takeover, const std::vector<TaughtStep>& steps, const Background::Action& then);
  void askAboutStrandedSteps(const Document& operated);
  void takeChangeOnDisk();
  void noteSaved();

  Background::Action wake_;
  std::vector<Background::Action> deferred_;
  int shownRevision_ = 0;  ///< of the text that the document was built from; 0 has `finishFrame` look at it again
  int revisionAtOpen_ = 0;
  std::shared_ptr<Document> incoming_;
  std::shared_ptr<Document> setAside_;  ///< while a teleoperated run is shown
};

}  // namespace workcell
