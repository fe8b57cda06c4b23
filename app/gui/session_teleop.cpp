// The part of Session that hands a robot to the operator, and takes what was taught.

#include <fmt/format.h>

#include <utility>

#include "formats/yaml/yaml_writer.hpp"
#include "gui/session.hpp"

namespace workcell {
namespace {

/// In seconds. It bounds the memory of the recording.
constexpr double kLongestTeleop = 1800;

}  // namespace

Takeover Session::takeoverAtPlayhead() const {
  Takeover takeover{.robot = document->activeRobot()->name.text};
  takeover.list = {"programs", takeover.robot};
  const Summary& summary = document->recording.summary;
  const StepSpan* current = nullptr;
  for (const StepSpan& span : summary.steps) {
    if (span.robot == takeover.robot && span.start <= document->playback.time) current = &span;
  }
  if (current == nullptr) return takeover;
  const auto step = std::ranges::find_if(editor->steps(), [&](const StepEntry& entry) {
    return entry.line == current->line && entry.path[1] == takeover.robot;
  });
  if (step == editor->steps().end()) return takeover;
  const bool over = !current->running && current->end <= document->playback.time;
  takeover.time = over ? current->end + document->scene->physics.step / 2 : current->start;
  takeover.list = parentOf(step->path);
  takeover.index = listIndex(step->path.back()).value_or(0) + (over ? 1 : 0);
  return takeover;
}

void Session::startTeleop() {
  const Takeover takeover = document->pendant ? document->pendant->takeover : takeoverAtPlayhead();
  Scene scene = *document->scene;
  scene.duration = takeover.time + kLongestTeleop;
  scene.expect.clear();

  const auto operated = std::make_shared<Document>();
  operated->source = document->source;
  operated->scene = std::make_shared<const Scene>(std::move(scene));
  operated->takePlaceOf(*document);
  operated->jog.reset();
  operated->jogging = true;
  operated->selected = takeover.robot;
  operated->pendant = std::make_shared<PendantLine>(takeover);
  operated->playback.playing = true;
  if (!setAside_) {
    setAside_ = document;
    setAside_->playback.playing = false;
    setAside_->run->runUntil(0);
  }
  show(operated);
}

void Session::stopTeleop() {
  if (!setAside_) return;
  setAside_->camera = document->camera;
  setAside_->jogging = document->jogging;
  document = std::exchange(setAside_, nullptr);
}

void Session::finishTeleop(const std::vector<std::string>& steps) {
  const Takeover takeover = document->pendant->takeover;
  const auto insert = [takeover, steps](YamlText& scene) {
    for (size_t i = 0; i < steps.size(); ++i) {
      const YamlNode step = parseYamlValue(steps[i]);
      insertItem(scene, takeover.list, takeover.index + i, step);
    }
  };
  // The edit builds the cell again, which ends the teleoperation; one that is refused leaves it going.
  edit(fmt::format("Teach {} step{}", steps.size(), steps.size() == 1 ? "" : "s"), {insert},
       [this] { document->jogging = false; });
}

}  // namespace workcell
