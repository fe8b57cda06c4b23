#pragma once

#include "scene/camera_spec.hpp"
#include "scene/draw_step.hpp"
#include "scene/drive_spec.hpp"
#include "scene/flow_step.hpp"
#include "scene/follow_step.hpp"
#include "scene/play_step.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

struct MoveStep {
  enum class Kind { Free, Joint, Line, Arc };
  Kind kind = Kind::Free;
  std::optional<PoseSpec> to;
  std::optional<PoseSpec> via;
  JointValues joints;
  Speed speed;
  std::optional<double> duration;
  double blend = 0;
  std::optional<double> clearance;
  std::optional<double> untilContact;
  Name track;
  Name tool;
  std::optional<double> acceleration;
  JointValues jointSpeed;
  JointValues jointAcceleration;
};

struct GripStep {
  std::optional<double> force;
  Name tool;
};

struct ReleaseStep {
  std::optional<double> width;
  JointValues fingers;
  Name tool;
};

enum class ApproachFrom { Any, Top, Side };

/// What `pick` and `place` share.
struct Handling {
  std::optional<double> approach;
  double approachSpeed = 0.2;
  Speed speed;
  std::optional<double> clearance;
  std::optional<double> width;
  Name tool;
  std::optional<double> retreat;
  std::optional<double> retreatSpeed;
};

struct PickStep {
  Name object;
  std::optional<double> force;
  ApproachFrom from = ApproachFrom::Any;
  std::optional<PoseSpec> grasp;
  std::optional<double> lift;
  Name track;
  Handling handling;
  Name any;
};

struct PlaceStep {
  PoseSpec at;
  ApproachFrom from = ApproachFrom::Any;
  std::optional<double> gap;
  std::optional<double> within;
  double withinAngle = 5 * kDegree;
  Handling handling;
};

struct WaitStep {
  double seconds = 0;
};

struct WaitForStep {
  Name signal;
  std::optional<double> value;
  double timeout = 600;
};

struct SetStep {
  Name signal;
  double value = 1;
};

struct Step {
  std::variant<WaitStep, MoveStep, GripStep, ReleaseStep, PickStep, PlaceStep, DrawStep, FollowStep, PlayStep,
               DriveStep, WaitForStep, SetStep, LocateStep, RepeatStep, ForStep, IfStep, CallStep>
      action;
  std::string name;  ///< as in "move_l"
  Location where;
  /// Its text, while it may depend on variables or signals. `action` then only tells its kind: see `readStep`.
  std::shared_ptr<const WrittenValue> written;
};

struct SignalUse {
  enum class Kind { Awaited, Tested, Set };
  Name signal;
  Kind kind = Kind::Awaited;
};

struct ProgramSpec {
  Name owner;
  std::vector<Step> steps;

  // Filled in on loading.
  std::vector<SignalUse> signals;
  std::vector<Name> tracked;             ///< what its steps name in `track`
  bool isEndless = false;                ///< it is sure to come to a `repeat` with no end
  bool hasWork = false;                  ///< and to a step that its robot does
  std::optional<Location> timelessLoop;  ///< one with no end, whose steps take no time
};

/// Whether it only leads to other steps, as `repeat`, `for`, `if` and `call` do.
bool isFlow(const Step& step);

/// Whether a robot does it, and not the program alone.
bool isWork(const Step& step);

/// Calls `visit` on each step in file order: those inside others too, and once those of each routine that is called.
void forEachStep(const std::vector<Step>& steps, const std::function<void(const Step&)>& visit);

/// The lists of steps that are written inside it.
std::vector<std::vector<Step>*> blocksOf(Step& step);

Target listOfSteps(std::vector<Step>& steps);

Fields fieldsOf(MoveStep& move);
Fields fieldsOf(GripStep& grip);
Fields fieldsOf(ReleaseStep& release);
Fields fieldsOf(PickStep& pick);
Fields fieldsOf(PlaceStep& place);
Fields fieldsOf(WaitStep& wait);
Fields fieldsOf(WaitForStep& wait);
Fields fieldsOf(SetStep& set);

}  // namespace workcell
