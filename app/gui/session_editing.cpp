// The part of Session that changes the scene's text, and builds the cell from it.

#include <fmt/format.h>

#include <utility>

#include "core/data_folder.hpp"
#include "gui/editor/recovery.hpp"
#include "gui/session.hpp"
#include "gui/sources.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

Path untitledFile() { return std::filesystem::current_path() / "untitled.yaml"; }

}  // namespace

void Session::stopEditing() {
  if (editor) dropRecoveryCopy();
  editor.reset();
}

void Session::choose(const YamlPath& focus) {
  editor->focus = focus;
  if (!focus.empty()) document->selection.clear();
}

void Session::beginEditing(SceneDocument text, bool untitled) {
  stopEditing();
  if (!text.scene()) text.standIn(kEmptyScene);
  editor = std::make_unique<Editor>(std::move(text), untitled, wake_);
  shownRevision_ = editor->text.revision();
}

void Session::editOpened() {
  if (!document->scene) return stopEditing();
  const Scene& scene = *document->scene;
  const bool isMadeUp = !std::filesystem::is_regular_file(scene.file);  // around a robot, or from a world
  if (isMadeUp) {
    // The scene around a bare robot has a duration, which would cut short whatever it is taught.
    YamlText text(scene.text, scene.file);
    if (scene.duration) text.remove({"duration"});
    return beginEditing(SceneDocument::unsaved(text.text(), untitledFile(), checkCellBuilds), true);
  }
  const Path folder = std::filesystem::weakly_canonical(dataFolder() / "scenes");
  const bool builtin = std::filesystem::weakly_canonical(scene.file).parent_path() == folder;
  beginEditing(SceneDocument::open(scene.file, checkCellBuilds), builtin);
  // The file may have been written since the run read it, and the verdict must be of the text that is shown.
  if (readText(scene.file) != scene.text) shownRevision_ = 0;
}

void Session::editAfresh(SceneDocument text, bool untitled) {
  incoming_.reset();
  beginEditing(std::move(text), untitled);
  editor->editing = true;
  earlier.reset();
  rebuild(false);
}

/// False if the file has no mistake after all.
bool Session::openAsText(const Path& file) {
  SceneDocument text = SceneDocument::open(file, checkCellBuilds);
  if (!text.problem()) return false;
  cancelDialogs();
  editAfresh(std::move(text), false);
  editor->showText = true;
  status = file.string() + " has a mistake. The cell appears as soon as it is mended.";
  addRecent(file);
  return true;
}

void Session::startNewScene() {
  whenSaved([this] {
    editAfresh(SceneDocument::unsaved(kEmptyScene, untitledFile(), checkCellBuilds), true);
    document->camera = Camera{.distance = 6.5};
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
  if (!keepPlace) {
    setAside_.reset();
    return show(built);
  }
  const std::shared_ptr<Document> old = document;
  built->takePlaceOf(*old);
  built->resumeFrom(*old, editor->isStep(editor->focus) ? editor->text.root().at(editor->focus)->where.line : 0);
  show(built);
  if (old->pendant) askAboutStrandedSteps(*old);
  const std::shared_ptr<Document> before = setAside_ ? std::exchange(setAside_, nullptr) : old;
  const Summary& summary = before->recording.summary;
  if (before->complete && (summary.failure || !summary.steps.empty()) && !(earlier && earlier->kept))
    earlier = std::make_shared<EarlierRun>(EarlierRun{std::move(before->recording), "Before the edit"});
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
  bool busy = !deferred_.empty();
  if (editor && !document->selection.empty()) editor->focus.clear();
  for (const Background::Action& action : std::exchange(deferred_, {})) attempt(action);
  if (editor && !question && editor->watch.stirred() && editor->text.changedOnDisk()) {
    attempt([&] { takeChangeOnDisk(); });
    busy = true;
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

}  // namespace workcell
