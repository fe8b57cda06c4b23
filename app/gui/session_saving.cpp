// The part of Session that saves the scene's text, and guards it against loss.

#include "gui/editor/recovery.hpp"
#include "gui/session.hpp"
#include "simulation/simulation.hpp"

namespace workcell {

void Session::reload() {
  if (!editor) return open(document->source);
  defer([this] { !editor->untitled && editor->text.changedOnDisk() ? takeChangeOnDisk() : editor->text.refresh(); });
}

void Session::takeChangeOnDisk() {
  const auto load = [this] {
    editor->text.reload();
    status = "Read " + editor->text.file().string() + " again";
  };
  if (!editor->text.modified()) return load();
  question = {"The file has changed on disk",
              editor->text.file().string() + " was changed by another program, and you have unsaved edits.",
              {{"Load it", load}, {"Keep mine", [this] { editor->text.keepOwnText(); }}}};
}

void Session::save(const Background::Action& then) {
  if (editor->untitled) return askToSaveAs(then);
  if (editor->text.changedOnDisk()) return takeChangeOnDisk();
  editor->text.save();
  noteSaved();
  if (then) then();
}

void Session::askToSaveAs(const Background::Action& then) {
  const auto write = [this, then](const Path& file) {
    attempt([&] {
      editor->text.saveAs(file);
      editor->untitled = false;
      editor->watch.follow(file);
      noteSaved();
      if (then) then();
    });
  };
  if (!editor->untitled) files.startIn(editor->text.file().parent_path());
  files.ask({"Save the scene", {".yaml", ".yml"}, editor->text.file().filename().string(), write});
}

void Session::noteSaved() {
  dropRecoveryCopy();
  document->source = editor->text.file().string();
  addRecent(editor->text.file());
  status = "Saved " + editor->text.file().string();
}

void Session::whenSaved(const Background::Action& action) {
  // Deferred, so that what is being typed is part of the text by then.
  const auto ask = [this, action] {
    if (!editor || !editor->text.modified()) return action();
    question = {"Save your changes?",
                editor->text.file().filename().string() + " has changes that are not saved.",
                {{"Save", [this, action] { save(action); }}, {"Discard", action}, {"Cancel"}}};
  };
  defer([this, ask] { whenTaughtIsKept(ask); });
}

void Session::offerRecovery() {
  const std::optional<RecoveryCopy> copy = abandonedCopy();
  if (!copy) return;
  const auto discard = [copy] { discardCopy(*copy); };
  const auto recover = [this, copy, discard] {
    const bool onDisk = !copy->untitled && std::filesystem::is_regular_file(copy->file);
    SceneDocument text = onDisk ? SceneDocument::open(copy->file, checkCellBuilds)
                                : SceneDocument::unsaved(kEmptyScene, copy->file, checkCellBuilds);
    text.replaceText("Recover", copy->text);
    editAfresh(std::move(text), !onDisk);
    discard();
    shownRevision_ = 0;  // this app now keeps a copy of its own
  };
  question = {"Recover unsaved work?",
              "Workcell ended while " + copy->file.filename().string() + " had changes that were not saved.",
              {{"Recover", recover}, {"Discard", discard}, {"Later"}}};
}

}  // namespace workcell
