// The part of Session that changes, saves and guards the scene's text.

#include <fmt/format.h>

#include <utility>

#include "core/data_folder.hpp"
#include "gui/editor/recovery.hpp"
#include "gui/session.hpp"
#include "gui/sources.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

constexpr const char* kEmptyScene = "format: 1\n";

/// Some mistakes, such as an unknown signal, show only then.
void buildCell(const Scene& scene) { const Simulation built(scene); }

Path untitledFile() { return std::filesystem::current_path() / "untitled.yaml"; }

}  // namespace

void Session::stopEditing() {
  if (editor) dropRecoveryCopy();
  editor.reset();
}

void Session::choose(const YamlPath& focus) {
  editor->focus = focus;
  if (!focus.empty()) document->selected.clear();
}

void Session::beginEditing(SceneDocument text, bool untitled) {
  stopEditing();
  if (!text.scene()) return;
  editor = std::make_unique<Editor>(std::move(text), untitled, wake_);
  shownRevision_ = editor->text.revision();
}

void Session::editOpened() {
  if (!document->scene) return stopEditing();
  const Scene& scene = *document->scene;
  const bool isRobot = !std::filesystem::is_regular_file(scene.file);
  if (isRobot) {
    // The scene around a bare robot has a duration, which would cut short whatever it is taught.
    YamlText text(scene.text, scene.file);
    text.remove({"duration"});
    return beginEditing(SceneDocument::unsaved(text.text(), untitledFile(), buildCell), true);
  }
  const Path folder = std::filesystem::weakly_canonical(dataFolder() / "scenes");
  const bool builtin = std::filesystem::weakly_canonical(scene.file).parent_path() == folder;
  beginEditing(SceneDocument::open(scene.file, buildCell), builtin);
}

void Session::editAfresh(SceneDocument text, bool untitled) {
  incoming_.reset();
  beginEditing(std::move(text), untitled);
  editor->editing = true;
  rebuild(false);
}

void Session::startNewScene() {
  whenSaved([this] {
    editAfresh(SceneDocument::unsaved(kEmptyScene, untitledFile(), buildCell), true);
    document->camera = Camera{.target = {0.5, 0, 0.5}, .distance = 5.5};
  });
}

void Session::edit(const std::string& label, std::vector<SceneDocument::Edit> ways, Background::Action then) {
  defer([this, label, ways = std::move(ways), then = std::move(then)] {
    std::string refusal;
    for (const SceneDocument::Edit& way : ways) {
      try {
        editor->text.apply(label, way);
      } catch (const InputError& refused) {
        if (refusal.empty()) refusal = refused.cause();
        continue;
      }
      editor->refusal.clear();
      status = label;
      return then ? then() : void();
    }
    editor->refusal = fmt::format("{}: {}", label, refusal);
  });
}

void Session::rebuild(bool keepPlace) {
  const auto built = std::make_shared<Document>();
  built->source = editor->text.file().string();
  built->scene = editor->text.scene();
  if (keepPlace) built->takePlaceOf(*document);
  show(built);
  setAside_.reset();
}

void Session::show(const std::shared_ptr<Document>& built) {
  built->recording = recordStart(*built->scene);
  const std::weak_ptr<Document> target = built;
  built->run = std::make_unique<LiveRun>(
      background, [scene = built->scene] { return *scene; },
      [this, target](const RunProgress& progress) { receive(target, progress); }, built->pendant);
  document = built;
  showStart = false;
}

bool Session::finishFrame() {
  const bool busy = !deferred_.empty();
  if (editor && !document->selected.empty()) editor->focus.clear();
  for (const Background::Action& action : std::exchange(deferred_, {})) attempt(action);
  if (editor && !question && editor->watch.stirred() && editor->text.changedOnDisk()) {
    attempt([&] { takeChangeOnDisk(); });
    return true;
  }
  if (!editor || std::exchange(shownRevision_, editor->text.revision()) == editor->text.revision()) return busy;
  if (editor->text.scene() != document->scene && !editor->text.problem()) attempt([&] { rebuild(true); });
  if (editor->text.problem()) editor->showText = true;
  try {
    const SceneDocument& text = editor->text;
    text.modified() ? keepRecoveryCopy({text.file(), editor->untitled, text.text()}) : dropRecoveryCopy();
  } catch (const InputError& failure) {
    status = fmt::format("No recovery copy is kept: {}", failure.what());
  }
  return true;
}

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
  const auto write = [this, then](Path file) {
    attempt([&] {
      if (!hasEnding(file, ".yaml") && !hasEnding(file, ".yml")) {
        file += ".yaml";
        if (exists(file)) throw InputError({file.string()}, "this file exists; give its whole name to replace it");
      }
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
  settings.addRecent(std::filesystem::weakly_canonical(std::filesystem::absolute(editor->text.file())));
  status = "Saved " + editor->text.file().string();
}

void Session::whenSaved(const Background::Action& action) {
  // Deferred, so that what is being typed is part of the text by then.
  defer([this, action] {
    if (!editor || !editor->text.modified()) return action();
    question = {"Save your changes?",
                editor->text.file().filename().string() + " has changes that are not saved.",
                {{"Save", [this, action] { save(action); }}, {"Discard", action}, {"Cancel"}}};
  });
}

void Session::offerRecovery() {
  const std::optional<RecoveryCopy> copy = abandonedCopy();
  if (!copy) return;
  const auto discard = [copy] { std::filesystem::remove(copy->keptIn); };
  const auto recover = [this, copy, discard] {
    const bool onDisk =
        !copy->untitled && std::filesystem::is_regular_file(copy->file) && SceneDocument::open(copy->file).scene();
    SceneDocument text = onDisk ? SceneDocument::open(copy->file, buildCell)
                                : SceneDocument::unsaved(kEmptyScene, copy->file, buildCell);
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
