#pragma once

#include <map>

#include "formats/robot_file.hpp"
#include "gui/jog.hpp"
#include "gui/live_run.hpp"
#include "gui/playback.hpp"
#include "gui/plot_choice.hpp"
#include "gui/selection.hpp"
#include "kinematics/workspace.hpp"
#include "render/run_view.hpp"

namespace workcell {

/// An open scene or saved run, and the user's place in it. Only the window's thread touches it.
class Document {
 public:
  std::string source;                  ///< what was opened: a built-in name or a path
  LoadOptions model;                   ///< of a source that is a robot's file
  std::shared_ptr<const Scene> scene;  ///< null for a saved run
  std::unique_ptr<LiveRun> run;        ///< likewise
  Recording recording;                 ///< holds a sample once the document is shown
  bool complete = false;

  Playback playback;
  Selection selection;
  std::set<std::string> hidden;  ///< robots, objects and devices that are not drawn
  std::string followed;          ///< the one that the camera keeps to; empty for none
  bool wantsFraming = false;     ///< the view is to come close to the selection
  std::optional<Camera> camera;  ///< none for the scene's first view
  PlotChoice plots;
  bool failureDismissed = false;
  std::optional<YamlPath> detour;  ///< the failing move, once a trial has shown that a planned one gets past
  bool jogging = false;
  std::optional<Jog> jog;                                     ///< only while jogging and paused
  std::map<std::string, std::optional<Workspace>> envelopes;  ///< by robot; none while it is being computed

  std::shared_ptr<PendantLine> pendant;  ///< only in a teleoperated run
  std::optional<PendantDisplay> taught;  ///< once that run has got to the takeover

  double end() const { return recording.times().back(); }
  size_t sample() const { return recording.sampleAt(playback.time); }
  /// The moment at the playhead, with the jogged robot where the user put it.
  Moment moment() const;
  /// The selected robot, else the jogged one, else the first with an arm; null if there is none or this is a saved run.
  const RobotSpec* activeRobot() const;
  /// A robot as the run has it at that sample.
  Jog armAt(const RobotSpec& spec, size_t atSample) const;
  /// Puts a robot's bodies where a jog has them.
  void pose(Moment& moment, const Jog& arm) const;
  /// The first run of the step on this line; for one that has not run, the end of the recording.
  /// Line 0 stands for the start.
  StepSpan stepSpan(int line) const;
  /// The first body of a robot, object or device.
  std::optional<size_t> firstBody(const std::string& owner) const;
  /// A signal at the playhead.
  std::optional<double> signal(const std::string& name) const;

  /// Of the selected robot, else the first one, without its gripper.
  std::set<std::string> signalsOf(const Quantities& quantities) const;

  /// Chooses the torques, unless the run has some of the signals that are chosen.
  void ensurePlots();

  /// Whether the playhead has come to a failure that is still to be shown.
  bool isAtFailure() const;

  /// Puts the playhead on the failure, and the camera too if it has a site.
  void showFailure();
  /// The user's camera, else the scene's first view.
  Camera view(PictureSize size);
  Camera lastView() const { return camera.value_or(firstView_); }

  /// Keeps the view, the selection, the plots and the jog of the document that this one is an edit of.
  void takePlaceOf(const Document& old);

  /// As the run grows, brings the playhead back to where it was in `old`. With a step's `line`, it stays in that step.
  void resumeFrom(const Document& old, int line);

  /// Whether it is playing, and not just waiting for another process to go on.
  bool isMoving() const;

  /// Pauses there.
  void seek(double time);
  void stepSamples(int count);
  void togglePlay();
  /// Moves the playhead, lets the simulation keep ahead of it, and starts or ends the jog.
  void update(double seconds);

 private:
  struct Place {
    double time = 0;
    int line = 0;
  };

  void advanceInRealTime(double seconds);
  void resume();

  std::optional<Place> resumeAt_;
  bool looksAtFailure_ = false;  ///< from the next frame on
  bool waited_ = false;
  Camera firstView_;
  std::optional<std::pair<PictureSize, bool>> firstViewFor_;  ///< the size, and whether the run was complete
};

}  // namespace workcell
