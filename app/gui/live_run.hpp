#pragma once

#include "core/files.hpp"
#include "gui/background.hpp"
#include "gui/teleop.hpp"
#include "record/recording.hpp"

namespace workcell {

/// What a run has done since it last reported.
struct RunProgress {
  std::shared_ptr<const Scene> scene;
  std::optional<RunHeader> header;  ///< in the first report
  std::vector<Sample> samples;
  Summary summary;
  std::optional<PendantDisplay> pendant;  ///< once an operator has taken over
  bool complete = false;
  std::string error;  ///< why it could not load or go on
};

/// Loads and simulates a scene in the background, exactly as a headless run does, for as long as this lives.
class LiveRun {
 public:
  using Receiver = std::function<void(const RunProgress&)>;

  /// `load` is called in the background, and `receive` by Background::collect. With a `pendant`, it runs to the
  /// takeover and waits there.
  LiveRun(Background& background, std::function<Scene()> load, Receiver receive,
          std::shared_ptr<PendantLine> pendant = {});
  LiveRun(const LiveRun&) = delete;
  LiveRun& operator=(const LiveRun&) = delete;
  ~LiveRun();

  /// The simulation waits when it gets to this time.
  void runUntil(double time);
  /// Copies the files of a complete run into this folder, in the background.
  void save(Background& background, const Path& folder, const Background::Action& done) const;

 private:
  class Job;
  std::shared_ptr<Job> job_;
};

}  // namespace workcell
