#include "gui/session.hpp"

#include <utility>

#include "gui/editor/detour.hpp"
#include "gui/followed_run.hpp"
#include "gui/sources.hpp"
#include "record/recording_file.hpp"

namespace workcell {

Session::Session(Settings remembered, Background::Action wake)
    : background(wake), settings(std::move(remembered)), wake_(std::move(wake)) {}

void Session::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::exception& failure) {
    error = failure.what();
  }
}

bool Session::collect() {
  bool any = true;
  attempt([&] { any = background.collect(); });
  return any;
}

void Session::open(const std::string& source, const LoadOptions& model) {
  whenSaved([this, source, model] { load(source, model); });
}

void Session::load(const std::string& source, const LoadOptions& model) {
  incoming_ = std::make_shared<Document>();
  incoming_->source = source;
  incoming_->model = model;
  revisionAtOpen_ = editor ? editor->text.revision() : 0;
  const std::weak_ptr<Document> target = incoming_;
  if (source == kFollowedRun) return openFollowedRun(target);
  if (isSavedRun(source)) return openSavedRun(target);
  incoming_->run = std::make_unique<LiveRun>(
      background, [source, model] { return loadSource(source, {}, model); },
      [this, target](const RunProgress& progress) { receive(target, progress); });
}

void Session::openSavedRun(const std::weak_ptr<Document>& target) {
  background.start([this, target, folder = incoming_->source](const std::stop_token&) {
    try {
      background.post([this, target, recording = std::make_shared<Recording>(readRecording(folder))] {
        if (target.expired()) return;
        incoming_->recording = std::move(*recording);
        incoming_->complete = true;
        if (incoming_->recording.summary.failure) incoming_->showFailure();
        showIncoming();
      });
    } catch (const std::exception& failure) {
      background.post([this, target, progress = RunProgress{.error = failure.what()}] { receive(target, progress); });
    }
  });
}

void Session::openFollowedRun(const std::weak_ptr<Document>& target) {
  background.start([this, target](const std::stop_token& stop) {
    const auto report = [&](const RunProgress& progress) {
      background.post([this, target, progress] { receive(target, progress); });
    };
    try {
      followRun([&] { return !stop.stop_requested() && !target.expired(); }, report);
    } catch (const std::exception& failure) {
      report({.error = failure.what()});
    }
  });
}

void Session::receive(const std::weak_ptr<Document>& target, const RunProgress& progress) {
  const std::shared_ptr<Document> loaded = target.lock();
  if (!loaded) return;
  loaded->complete = progress.complete || !progress.error.empty();
  if (!progress.error.empty()) {
    if (loaded == incoming_) return refuseIncoming(progress.error);
    loaded->recording.summary.passed = false;
    loaded->recording.summary.failure = Failure{loaded->end(), 0, Cause::Interrupted, progress.error};
    error = progress.error;
    return;
  }
  if (!loaded->scene) loaded->scene = progress.scene;
  if (progress.header) {
    // After an edit, the first moment is shown before the run has got going.
    loaded->recording = {};
    loaded->recording.start(*progress.header);
  }
  for (const Sample& sample : progress.samples) loaded->recording.add(sample);
  loaded->recording.summary = progress.summary;
  if (progress.pendant && !loaded->taught) loaded->playback.time = loaded->end();
  loaded->taught = progress.pendant;
  if (progress.header && loaded == document) loaded->ensurePlots();
  if (loaded == incoming_) showIncoming();
  if (loaded == document && loaded->complete) noteEnd();
}

void Session::refuseIncoming(const std::string& problem) {
  const std::shared_ptr<Document> refused = std::exchange(incoming_, nullptr);
  const std::string source = refused->source;
  std::error_code ignored;
  const bool isFile = !isBuiltin(source) && std::filesystem::is_regular_file(source, ignored);
  if (isFile && mayBeScene(source)) {
    if (editedWhileLoading()) return open(source, refused->model);
    if (openAsText(source)) return;
  }
  modelPrompt = isFile ? promptForModel(source, problem, refused->model) : std::nullopt;
  if (!modelPrompt) {
    error = problem;
    return;
  }
  modelPrompt->accept = [this, source](const LoadOptions& model) {
    editedWhileLoading() ? open(source, model) : load(source, model);
  };
}

/// A user who has not yet looked round is taken straight to a failure.
void Session::noteEnd() {
  if (!document->recording.summary.failure || document->pendant) return;
  const bool untouched = !document->camera && document->playback.time == 0 && !document->playback.playing;
  if (untouched && !document->jogging) document->showFailure();
  if (editor) tryDetour(*this);
}

void Session::showIncoming() {
  const std::shared_ptr<Document> loaded = std::exchange(incoming_, nullptr);
  if (loaded->recording.times().empty()) throw InputError({loaded->source}, "it holds nothing to show");
  if (editedWhileLoading()) return open(loaded->source, loaded->model);
  cancelDialogs();
  document = loaded;
  setAside_.reset();
  earlier.reset();
  document->ensurePlots();
  document->jogging = document->scene && document->scene->programs.empty() && document->scene->objects.empty();
  showStart = false;
  editOpened();
  status.clear();
  document->playback.playing = document->source == kFollowedRun;
  if (!isBuiltin(document->source) && document->source != kFollowedRun) addRecent(document->source);
}

/// Their answers would act on the document that is being replaced. Before the first one, a question is about recovery.
void Session::cancelDialogs() {
  files.cancel();
  modelPrompt.reset();
  if (document) question.reset();
}

void Session::addRecent(const Path& file) {
  settings.addRecent(std::filesystem::weakly_canonical(std::filesystem::absolute(file)));
}

void Session::askToOpen() {
  files.ask({.title = "Open a scene, a robot, a Gazebo world or a saved run",
             .endings = {".yaml", ".yml", ".urdf", ".xacro", ".csv", ".world", ".sdf"},
             .accept = [this](const Path& file) { open(file.string()); },
             .isDocumentFolder = isRunFolder});
}

void Session::askToCompare() {
  const auto read = [this](const Path& folder) {
    background.start([this, folder](const std::stop_token&) {
      const std::string name = (folder / "").parent_path().filename().string();
      background.post(
          [this, run = std::make_shared<EarlierRun>(EarlierRun{readRecording(folder), name, true})] { earlier = run; });
    });
  };
  files.ask({.title = "Compare with a saved run", .accept = read, .isDocumentFolder = isRunFolder});
}

}  // namespace workcell
