#include "gui/session.hpp"

#include <utility>

#include "gui/followed_run.hpp"
#include "gui/sources.hpp"
#include "record/recording_file.hpp"
#include "report/svg_plot.hpp"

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

void Session::open(const std::string& source) {
  whenSaved([this, source] { load(source); });
}

void Session::load(const std::string& source) {
  incoming_ = std::make_shared<Document>();
  incoming_->source = source;
  revisionAtOpen_ = editor ? editor->text.revision() : 0;
  const std::weak_ptr<Document> target = incoming_;
  if (source == kFollowedRun) return openFollowedRun(target);
  if (isSavedRun(source)) return openSavedRun(target);
  incoming_->run = std::make_unique<LiveRun>(
      background, [source] { return loadSource(source); },
      [this, target](const RunProgress& progress) { receive(target, progress); });
}

void Session::openSavedRun(const std::weak_ptr<Document>& target) {
  background.start([this, target, folder = incoming_->source](const std::stop_token&) {
    try {
      background.post([this, target, recording = std::make_shared<Recording>(readRecording(folder))] {
        if (target.expired()) return;
        incoming_->recording = std::move(*recording);
        incoming_->complete = true;
        if (const auto& failure = incoming_->recording.summary.failure) incoming_->seek(failure->time);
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
  loaded->complete = progress.complete;
  if (!progress.error.empty()) {
    error = progress.error;
    if (loaded == incoming_) incoming_.reset();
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
  if (progress.header && loaded == document) loaded->plots.channels = loaded->channelsOf(kQuantities[0]);
  if (loaded == incoming_) showIncoming();
}

void Session::showIncoming() {
  const std::shared_ptr<Document> loaded = std::exchange(incoming_, nullptr);
  if (loaded->recording.times().empty()) throw InputError({loaded->source}, "it holds nothing to show");
  // What was edited while this loaded has not been asked about.
  if (editor && editor->text.revision() != revisionAtOpen_) return open(loaded->source);
  files.cancel();  // it may be about the document that is being replaced
  document = loaded;
  setAside_.reset();
  document->plots.channels = document->channelsOf(kQuantities[0]);
  document->jogging = document->scene && document->scene->programs.empty() && document->scene->objects.empty();
  showStart = false;
  editOpened();
  status.clear();
  document->playback.playing = document->source == kFollowedRun;
  if (!isBuiltin(document->source) && document->source != kFollowedRun)
    settings.addRecent(std::filesystem::weakly_canonical(std::filesystem::absolute(document->source)));
}

void Session::askToOpen() {
  files.ask({.title = "Open a scene, a robot, a Gazebo world or a saved run",
             .endings = {".yaml", ".yml", ".urdf", ".xacro", ".csv", ".world", ".sdf"},
             .accept = [this](const Path& file) { open(file.string()); },
             .isDocumentFolder = isRunFolder});
}

void Session::askToExportSignals(const std::string& ending) {
  const auto write = [this, ending](const Path& file) {
    const Interval times = document->plots.zoom.value_or(Interval{0, document->end()});
    attempt([&] {
      const std::vector<size_t> channels = document->plots.shown();
      writeFile(file, ending == ".csv" ? signalsCsv(document->recording, channels, times)
                                       : signalsSvg(document->recording, channels, times, settings.limits));
      status = "Wrote " + file.string();
    });
  };
  files.ask({"Export the plotted signals", {ending}, "signals" + ending, write});
}

void Session::askToSaveRun() {
  const auto save = [this, complete = document](const Path& folder) {
    complete->run->save(background, folder, [this, folder] { status = "Wrote " + folder.string(); });
  };
  files.ask({"Save the run as a folder", {}, "run", save, isRunFolder});
}

}  // namespace workcell
