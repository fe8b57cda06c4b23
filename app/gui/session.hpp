#pragma once

#include "gui/background.hpp"
#include "gui/document.hpp"
#include "gui/settings.hpp"
#include "gui/ui/file_dialog.hpp"

namespace workcell {

/// All that the panels share.
class Session {
 public:
  Session(Settings remembered, Background::Action wake);

  /// A built-in scene or robot, a file of either, or a run folder. The open document stays until this one has loaded.
  void open(const std::string& source);
  /// Reads the document again, and keeps the view.
  void reload();
  void askToOpen();
  void askToExportSignals(const std::string& ending);
  void askToSaveRun();

  /// What is being loaded; empty for nothing.
  std::string loading() const { return incoming_ ? incoming_->source : ""; }
  /// Takes in what the background has finished. True if there was anything.
  bool collect();
  /// Runs `action`, and turns what it throws into `error`.
  void attempt(const std::function<void()>& action);

  Background background;  ///< first, so that the documents tell their runs to stop before it waits for them
  Settings settings;
  std::shared_ptr<Document> document;  ///< null until something is opened
  FileDialog files;
  std::string error;   ///< shown in a dialog until dismissed
  std::string status;  ///< shown in the status bar
  bool showStart = true;
  bool showHelp = false;

 private:
  void openSavedRun(const std::weak_ptr<Document>& target);
  void showIncoming();
  void receive(const std::weak_ptr<Document>& target, const RunProgress& progress);

  std::shared_ptr<Document> incoming_;
};

}  // namespace workcell
