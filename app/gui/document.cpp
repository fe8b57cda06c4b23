#include "gui/document.hpp"

#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "gui/followed_run.hpp"
#include "render/failure_view.hpp"

namespace workcell {
namespace {

/// How far the simulation may get ahead of the playhead, in seconds. It bounds the memory of an endless scene.
constexpr double kLookAhead = 600;

bool isOfFinger(const RobotSpec* spec, const std::string& channel) {
  return spec != nullptr && !spec->armJoints.empty() && std::ranges::any_of(spec->fingerJoints, [&](int finger) {
           return channel.starts_with(spec->name.text + "/" + spec->robot->joint(finger).name + "/");
         });
}

}  // namespace

Moment Document::moment() const {
  Moment now(recording, playback.time);
  if (jog) pose(now, *jog);
  return now;
}

Jog Document::armAt(const RobotSpec& spec, size_t atSample) const {
  VecX q = spec.q;
  for (int i = 0; i < q.size(); ++i) {
    const std::optional<size_t> channel =
        recording.findChannel(spec.name.text + "/" + spec.robot->joint(i).name + "/q");
    if (channel) q[i] = recording.value(*channel, atSample);
  }
  const std::optional<size_t> root = firstBody(spec.name.text);
  return {spec, root ? recording.pose(*root, atSample).value_or(spec.X_WR) : spec.X_WR, q};
}

void Document::pose(Moment& moment, const Jog& arm) const {
  for (size_t i = 0; i < moment.poses.size(); ++i) {
    const CellBody& body = recording.bodies()[i];
    if (body.kind == CellBody::Kind::Robot && body.owner == arm.spec().name.text) {
      moment.poses[i] = arm.bodyPose(body.index);
    }
  }
}

StepSpan Document::stepSpan(int line) const {
  const auto found = std::ranges::find(recording.summary.steps, line, &StepSpan::line);
  return found == recording.summary.steps.end() ? StepSpan{.start = line == 0 ? 0 : end(), .end = end()} : *found;
}

void Document::takePlaceOf(const Document& old) {
  // The first view of an empty cell is of no use to a full one.
  if (old.camera || old.recording.bodies().size() > 1) camera = old.lastView();
  selection = old.selection;
  hidden = old.hidden;
  followed = old.followed;
  plots = old.plots;
  playback.speed = old.playback.speed;
  jogging = old.jogging;
  const RobotSpec* same = old.jog ? scene->findRobot(old.jog->spec().name.text) : nullptr;
  if (same == nullptr || same->q.size() != old.jog->q().size()) return;
  const Pose moved = same->X_WR * old.jog->spec().X_WR.inverse();  // by the edit
  jog.emplace(*same, moved * old.jog->bodyPose(0), old.jog->q(), old.jog->tool());
}

void Document::resumeFrom(const Document& old, int line) {
  resumeAt_ = {old.resumeAt_ ? old.resumeAt_->time : old.playback.time, line};
}

void Document::resume() {
  const auto [time, line] = *resumeAt_;
  const StepSpan* nearest = nullptr;
  const auto distance = [time = time](const StepSpan& span) { return std::max(span.start - time, time - span.end); };
  for (const StepSpan& span : recording.summary.steps) {
    if (span.line == line && (nearest == nullptr || distance(span) < distance(*nearest))) nearest = &span;
  }
  double wanted = line == 0 ? time : end();
  // Teaching goes on from the end of a step. Otherwise it stops just short, where the next one would be lit.
  if (nearest != nullptr)
    wanted = jogging ? nearest->end : std::clamp(time, nearest->start, std::max(nearest->start, nearest->end - 1e-4));
  playback.time = std::min(wanted, end());
  if (complete || (end() >= time && (line == 0 || (nearest != nullptr && !nearest->running)))) resumeAt_.reset();
}

bool Document::isAtFailure() const {
  const std::optional<Failure>& failure = recording.summary.failure;
  return failure && !failureDismissed && playback.time >= std::min(failure->time, end());
}

void Document::showFailure() {
  seek(recording.summary.failure.value().time);
  failureDismissed = false;
  looksAtFailure_ = !recording.summary.site.empty();
  if (looksAtFailure_) followed.clear();
}

const RobotSpec* Document::activeRobot() const {
  if (!scene || scene->robots.empty()) return nullptr;
  if (const RobotSpec* chosen = scene->findRobot(selection.last())) return chosen;
  const auto arm = std::ranges::find_if(scene->robots, [](const RobotSpec& each) { return !each.armJoints.empty(); });
  return jog ? &jog->spec() : arm == scene->robots.end() ? &scene->robots.front() : &*arm;
}

std::optional<size_t> Document::firstBody(const std::string& owner) const {
  const auto found = std::ranges::find(recording.bodies(), owner, &CellBody::owner);
  if (found == recording.bodies().end()) return {};
  return found - recording.bodies().begin();
}

std::optional<double> Document::signal(const std::string& name) const {
  const std::optional<size_t> channel = recording.findChannel(name);
  if (!channel) return {};
  return recording.value(*channel, sample());
}

std::set<std::string> Document::signalsOf(const Quantities& quantities) const {
  const std::vector<RobotSummary>& robots = recording.summary.robots;
  if (robots.empty() && activeRobot() == nullptr) return {};
  std::string robot = activeRobot() == nullptr ? robots[0].name : activeRobot()->name.text;
  if (std::ranges::count(robots, selection.last(), &RobotSummary::name) > 0) robot = selection.last();
  const RobotSpec* spec = scene ? scene->findRobot(robot) : nullptr;
  std::set<std::string> names;
  for (const Channel& channel : recording.header().channels) {
    if (matchesGlob(robot + "/" + quantities.pattern, channel.name) && !isOfFinger(spec, channel.name))
      names.insert(channel.name);
  }
  return names;
}

void Document::ensurePlots() {
  if (plots.chosen(recording).empty()) plots.signals = signalsOf(kQuantities[0]);
}

Camera Document::view(PictureSize size) {
  if (std::exchange(looksAtFailure_, false)) {
    // Clear of the banner at the bottom of the view.
    constexpr double kBannerHeight = 60;
    camera = failureView(recording, size);
    camera->distance *= 1 + std::min(kBannerHeight / size.height, 0.5);
    camera->pan({0, -kBannerHeight / 3}, size);
  }
  if (camera) return *camera;
  const std::pair key(size, complete);
  if (std::exchange(firstViewFor_, key) != key) firstView_ = firstView(recording, size);
  return firstView_;
}

bool Document::isMoving() const {
  return playback.playing && (source != kFollowedRun || complete || playback.time < end());
}

void Document::seek(double time) {
  playback.time = std::clamp(time, 0.0, end());
  playback.playing = false;
  resumeAt_.reset();
  jog.reset();
}

void Document::stepSamples(int count) {
  const auto last = static_cast<ptrdiff_t>(recording.times().size()) - 1;
  seek(recording.times()[std::clamp<ptrdiff_t>(static_cast<ptrdiff_t>(sample()) + count, 0, last)]);
}

void Document::togglePlay() {
  playback.playing = !playback.playing;
  resumeAt_.reset();
  if (playback.playing && complete && playback.time >= end()) playback.time = 0;
}

/// The simulation gets only a frame ahead, so that keys act at once, and a stalled window stops the robot.
void Document::advanceInRealTime(double seconds) {
  constexpr double kLeastLead = 0.03;
  playback.speed = taught ? 1 : kInfinity;
  playback.advance(seconds, end(), complete);
  run->runUntil(std::max(playback.time, pendant->takeover.time) + std::max(kLeastLead, 2 * seconds));
}

void Document::update(double seconds) {
  if (pendant) return advanceInRealTime(seconds);
  if (resumeAt_) resume();
  playback.advance(waited_ ? 0 : seconds, end(), complete);  // time spent waiting is not played
  waited_ = playback.playing && !isMoving();
  if (run) run->runUntil(playback.time + kLookAhead);

  const RobotSpec* robot = jogging && !playback.playing ? activeRobot() : nullptr;
  if (robot == nullptr) {
    jog.reset();
  } else if (!jog || &jog->spec() != robot) {
    jog = armAt(*robot, sample());
  }
}

}  // namespace workcell
