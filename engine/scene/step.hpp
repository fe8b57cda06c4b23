#pragma once

#include "scene/draw_step.hpp"
#include "scene/drive_spec.hpp"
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
};

struct GripStep {
  std::optional<double> force;
};

struct ReleaseStep {
  std::optional<double> width;
  JointValues fingers;
};

enum class ApproachFrom { Any, Top, Side };

/// What `pick` and `place` share.
struct Handling {
  std::optional<double> approach;
  double approachSpeed = 0.2;
  Speed speed;
  std::optional<double> clearance;
  std::optional<double> width;
};

struct PickStep {
  Name object;
  std::optional<double> force;
  ApproachFrom from = ApproachFrom::Any;
  std::optional<PoseSpec> grasp;
  std::optional<double> lift;
  Name track;
  Handling handling;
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

struct Step;

struct RepeatStep {
  std::optional<int> times;
  std::vector<Step> steps;
};

struct Step {
  std::variant<WaitStep, MoveStep, GripStep, ReleaseStep, PickStep, PlaceStep, DrawStep, DriveStep, WaitForStep,
               SetStep, RepeatStep>
      action;
  std::string name;  ///< as in "move_l"
  Location where;
};

struct ProgramSpec {
  Name owner;
  std::vector<Step> steps;
};

/// Calls `visit` on each step in file order, those inside a `repeat` too.
void forEachStep(const std::vector<Step>& steps, const std::function<void(const Step&)>& visit);

Target listOfSteps(std::vector<Step>& steps);

Fields fieldsOf(MoveStep& move);
Fields fieldsOf(GripStep& grip);
Fields fieldsOf(ReleaseStep& release);
Fields fieldsOf(PickStep& pick);
Fields fieldsOf(PlaceStep& place);
Fields fieldsOf(WaitStep& wait);
Fields fieldsOf(WaitForStep& wait);
Fields fieldsOf(SetStep& set);
Fields fieldsOf(RepeatStep& repeat);

}  // namespace workcell
