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
  if (!document->pendant) return beginTeleop(takeoverAtPlayhead());
  // Where the steps were added, their edit has ended this teleoperation.
  whenTaughtIsKept([this, operated = std::weak_ptr(document), revision = editor->text.revision()] {
    if (operated.lock() == document && editor->text.revision() == revision) beginTeleop(document->pendant->takeover);
  });
}

void Session::beginTeleop(const Takeover& takeover) {
  incoming_.reset();  // a file that is still loading would take the place of what is taught
  Scene scene = *document->scene;
  scene.duration = takeover.time + kLongestTeleop;
  scene.expect.clear();

  const auto operated = std::make_shared<Document>();
  operated->source = document->source;
  operated->scene = std::make_shared<const Scene>(std::move(scene));
  operated->takePlaceOf(*document);
  operated->jog.reset();
  operated->jogging = true;
  operated->selection.choose(takeover.robot);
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
  setAside_->selection = document->selection;
  document = std::exchange(setAside_, nullptr);
}

void Session::leaveTeleop(const Background::Action& then) {
  whenTaughtIsKept([this, then] {
    stopTeleop();
    if (then) then();
  });
}

void Session::whenTaughtIsKept(const Background::Action& action) {
  if (!document || !document->taught || !document->taught->begun) return action();
  question = {"Keep the taught steps?",
              "What you have taught " + document->pendant->takeover.robot + " is not yet in its program.",
              {{"Add them", [this, action] { finishTeleop(action); }}, {"Discard", action}, {"Go on"}}};
}

void Session::finishTeleop(const Background::Action& then) {
  if (!document->taught) return;
  // One that is refused leaves the teleoperation going.
  addTaught(document->pendant->takeover, document->taught->steps, [this, then] {
    document->jogging = false;
    stopTeleop();
    if (then) then();
  });
}

void Session::addTaught(const Takeover& takeover, const std::vector<TaughtStep>& steps,
                        const Background::Action& then) {
  const auto insert = [takeover, steps](YamlText& scene) {
    for (size_t i = 0; i < steps.size(); ++i)
      insertItem(scene, takeover.list, takeover.index + i, parseYamlValue(steps[i].text));
  };
  edit(fmt::format("Teach {} step{}", steps.size(), steps.size() == 1 ? "" : "s"), {insert}, then);
}

/// Any other edit builds the cell again too, and so ends the teleoperation.
void Session::askAboutStrandedSteps(const Document& operated) {
  if (!operated.taught || operated.taught->steps.empty()) return;
  const std::vector<TaughtStep> steps = operated.taught->steps;
  const auto copy = [this, steps] {
    clipboard = stepsAsText(steps);
    status = "The taught steps are on the clipboard";
  };
  const auto add = [this, copy, steps, takeover = operated.pendant->takeover] {
    copy();  // in case the scene now refuses them
    addTaught(takeover, steps, {});
  };
  question = {"Keep the taught steps?",
              "The scene has changed, which ends the teleoperation. What you have taught is not yet in the program.",
              {{"Add them", add}, {"Discard"}, {"Copy", copy}}};
}

}  // namespace workcell
