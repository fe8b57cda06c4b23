#include "scene/step.hpp"

#include "scene/robot_spec.hpp"

namespace workcell {
namespace {

constexpr Range kStepTime{0, 86'400};
constexpr Range kRateRange{1e-4, 1e9};

Field speedField(Speed& speed) {
  return {"speed", &speed, "The TCP's top speed, or a percentage of the robot's fastest motion such as `50%`."};
}

Field clearanceField(std::optional<double>& clearance) {
  return {"clearance", &clearance, "The distance kept from obstacles. Default: 10 mm.", Dimension::Length, {0, 1}};
}

Field gripForceField(std::optional<double>& force) {
  return {"force", &force, "The normal force on each pad. Default: half the gripper's rating.", Dimension::Force,
          kPositive};
}

Field widthField(std::optional<double>& width) {
  return {"width", &width, "How far the fingers open.", Dimension::Length, {0, 10}};
}

Field trackField(Name& conveyor) {
  return Field{"track", &conveyor, "The conveyor that carries the part: the tool moves along with its belt."}.means(
      Meaning::Frame);
}

std::vector<Field> handlingFields(Handling& handling) {
  return {{"approach",
           &handling.approach,
           "The length of the straight move in. Default: to suit the part's size.",
           Dimension::Length,
           {0.001, 10}},
          {"approach_speed",
           &handling.approachSpeed,
           "The TCP's speed on the straight move in.",
           Dimension::Speed,
           {1e-4, 100}},
          {"retreat",
           &handling.retreat,
           "The length of the straight move out. Default: that of the move in.",
           Dimension::Length,
           {0.001, 10}},
          {"retreat_speed",
           &handling.retreatSpeed,
           "The TCP's speed on the straight move out. Default: `approach_speed`.",
           Dimension::Speed,
           {1e-4, 100}},
          speedField(handling.speed),
          clearanceField(handling.clearance),
          widthField(handling.width),
          toolField(handling.tool)};
}

void checkMove(const MoveStep& move) {
  if (move.to.has_value() == !move.joints.empty()) throw InputError("a move needs either 'to' or 'joints'");
  if (move.duration && (move.speed.tcp || move.speed.share)) throw InputError("give 'speed' or 'duration', not both");
  if (move.duration && !move.jointSpeed.empty()) throw InputError("give 'joint_speed' or 'duration', not both");
  if (move.untilContact && move.blend > 0) throw InputError("a move that stops on contact cannot blend");
}

std::vector<Field> kindsOfStep(Step& step) {
  using enum MoveStep::Kind;
  auto& action = step.action;
  return {
      {"move", alternative(action, MoveStep{Free}),
       "Moves the arm to a goal, by a way that is planned around obstacles."},
      {"move_j", alternative(action, MoveStep{Joint}), "Moves the arm to a goal, with all joints turning evenly."},
      {"move_l", alternative(action, MoveStep{Line}), "Moves the tool's centre point (TCP) along a straight line."},
      {"move_c", alternative(action, MoveStep{Arc}), "Moves the tool's centre point (TCP) along an arc."},
      {"grip", alternative<GripStep>(action), "Closes the fingers, or switches the vacuum on."},
      {"release", alternative<ReleaseStep>(action), "Opens the fingers, or switches the vacuum off."},
      {"pick", alternative<PickStep>(action), "Chooses a grasp of a part, approaches, grips and lifts it."},
      {"place", alternative<PlaceStep>(action), "Carries the held part, sets it down and retreats."},
      {"locate", alternative<LocateStep>(action), "Finds a part with a camera, and gives its pose as `CAMERA/part`."},
      {"draw", alternative<DrawStep>(action), "Traces a drawing on a surface, pressing with a set force."},
      {"follow", alternative<FollowStep>(action), "Follows a process path, such as a seam, at a constant speed."},
      {"play", alternative<PlayStep>(action), "Follows the joint positions in a log, as they were recorded."},
      {"drive", alternative<DriveStep>(action), "Takes a wheeled base to a goal, around obstacles."},
      {"dock", alternative(action, DriveStep{.docks = true}),
       "Takes a wheeled base to a goal, and corrects its pose by the lidar's scan."},
      {"wait", alternative<WaitStep>(action), "Waits for a time."},
      {"wait_for", alternative<WaitForStep>(action), "Waits for a signal."},
      {"set", alternative<SetStep>(action), "Sets a signal. Signals start at 0."},
      {"repeat", alternative<RepeatStep>(action), "Runs steps again and again."},
      {"for", alternative<ForStep>(action), "Runs steps once for each pose, object or number."},
      {"if", alternative<IfStep>(action), "Runs some steps or others, by a signal or a condition."},
      {"call", alternative<CallStep>(action), "Runs a routine."}};
}

template <class... Kinds>
bool isOneOf(const Step& step) {
  return (std::holds_alternative<Kinds>(step.action) || ...);
}

template <class Steps, class Action>
std::vector<Steps*> blocksIn(Action& action) {
  if (auto* repeat = std::get_if<RepeatStep>(&action)) return {&repeat->steps};
  if (auto* loop = std::get_if<ForStep>(&action)) return {&loop->steps};
  if (auto* branch = std::get_if<IfStep>(&action)) return {&branch->then, &branch->otherwise};
  return {};
}

void visitSteps(const std::vector<Step>& steps, const std::function<void(const Step&)>& visit,
                std::vector<const RoutineSpec*>& called) {
  for (const Step& step : steps) {
    visit(step);
    for (const auto* block : blocksIn<const std::vector<Step>>(step.action)) visitSteps(*block, visit, called);
    const auto* call = std::get_if<CallStep>(&step.action);
    if (call != nullptr && call->called != nullptr && std::ranges::count(called, call->called) == 0)
      called.push_back(call->called);
  }
}

}  // namespace

bool isFlow(const Step& step) { return isOneOf<RepeatStep, ForStep, IfStep, CallStep>(step); }

bool isWork(const Step& step) { return !isFlow(step) && !isOneOf<WaitStep, WaitForStep, SetStep, LocateStep>(step); }

void forEachStep(const std::vector<Step>& steps, const std::function<void(const Step&)>& visit) {
  std::vector<const RoutineSpec*> called;
  visitSteps(steps, visit, called);
  for (size_t i = 0; i < called.size(); ++i) visitSteps(called[i]->steps, visit, called);
}

std::vector<std::vector<Step>*> blocksOf(Step& step) { return blocksIn<std::vector<Step>>(step.action); }

Target listOfSteps(std::vector<Step>& steps) {
  return Collection{
      false, [&steps](const Name&) {
        Step& step = steps.emplace_back();
        return Target(OneOf{"step", "", [&step] { return kindsOfStep(step); }, &step.where, &step.name, &step.written});
      }};
}

Fields fieldsOf(MoveStep& move) {
  using enum MoveStep::Kind;
  constexpr std::array kTitles{"move", "move_j", "move_l", "move_c"};
  const bool cartesian = move.kind == Line || move.kind == Arc;
  Fields fields{.title = kTitles.at(static_cast<size_t>(move.kind)), .check = [&move] { checkMove(move); }};
  std::vector<Field>& list = fields.list;
  const Record goal{[&move] { return goalFieldsOf(move.to.emplace()); }};
  list.push_back({.key = "to", .target = goal, .help = "The pose that the TCP moves to.", .isRequired = cartesian});
  if (move.kind == Arc)
    list.push_back(Field{"via", record(move.via), "A point that the arc passes through."}.required());
  if (!cartesian) list.push_back({"joints", &move.joints, "The goal as joint positions, in order or by name."});
  if (move.kind == Free) list.push_back(clearanceField(move.clearance));
  if (move.kind == Line) {
    list.push_back({"until_contact", &move.untilContact, "Stops early when the tool feels this force.",
                    Dimension::Force, kPositive});
  }
  return std::move(fields).with(
      {speedField(move.speed),
       {"acceleration", &move.acceleration, "The TCP's top acceleration, in place of the default of 4 m/s².",
        Dimension::Acceleration, kRateRange},
       Field{"joint_speed", &move.jointSpeed, "The top speed of the joints on this move.", Dimension::Number,
             kRateRange}
           .means(Meaning::PerJoint),
       Field{"joint_acceleration", &move.jointAcceleration,
             "The top acceleration of the joints on this move. It lifts the TCP's default limit.", Dimension::Number,
             kRateRange}
           .means(Meaning::PerJoint),
       {"duration", &move.duration, "How long the move takes.", Dimension::Time, {0, kStepTime.high, true}},
       {"blend", &move.blend, "Rounds the corner to the next move, within this radius.", Dimension::Length, {0, 10}},
       Field{"track", &move.track, "A conveyor or a `ROBOT/LINK` that the goal moves along with."}.means(
           Meaning::Frame),
       toolField(move.tool)});
}

Fields fieldsOf(GripStep& grip) { return {"grip", {gripForceField(grip.force), toolField(grip.tool)}, true}; }

Fields fieldsOf(ReleaseStep& release) {
  const auto check = [&release] {
    if (release.width && !release.fingers.empty()) throw InputError("give 'width' or 'fingers', not both");
  };
  return {"release",
          {widthField(release.width),
           {"fingers", &release.fingers, "The position that each finger joint goes to, in place of a `width`."},
           toolField(release.tool)},
          true,
          nullptr,
          check};
}

Fields fieldsOf(PickStep& pick) {
  const auto check = [&pick] {
    if (pick.object.empty() == pick.any.empty()) throw InputError("'pick' needs 'object' or 'any', and not both");
  };
  return Fields{
      "pick",
      {Field{"object", &pick.object, "The part to pick: an object, or the `NAME/part` of a sensor, source or machine."}
           .means(Meaning::Frame),
       Field{"any", &pick.any,
             "A name with `*`, in place of `object`. It picks the highest such part that is free, and that this robot "
             "has not held before."}
           .means(Meaning::Frame),
       gripForceField(pick.force),
       Field{"from", choice(pick.from), "The side from which the tool comes to the part."}.oneOf(
           {"any", "top", "side"}),
       {"grasp", record(pick.grasp),
        "The TCP's pose in the part's frame, in place of the grasp that `pick` would choose."},
       {"lift", &pick.lift, "How far the part is raised.", Dimension::Length, {0.001, 10}},
       trackField(pick.track)},
      true,
      nullptr,
      check}
      .with(handlingFields(pick.handling));
}

Fields fieldsOf(PlaceStep& place) {
  return Fields{"place",
                {Field{"at", Record{[&place] { return goalFieldsOf(place.at); }},
                       "The pose at which the part is to end. Without `rpy` it is set on the face that is lowest now. "
                       "Then, or with `free`, it may end turned about the vertical."}
                     .required(),
                 Field{"from", choice(place.from), "The side from which the part comes to its place."}.oneOf(
                     {"any", "top", "side"}),
                 {"gap",
                  &place.gap,
                  "The free width that the tool's `range_sensor` must first find at the place.",
                  Dimension::Length,
                  {0.001, 10}},
                 {"within", &place.within,
                  "How far from `at` the part may end. Default: 5 mm, plus the error of a sensor that found it.",
                  Dimension::Length, kPositive},
                 {"within_angle", &place.withinAngle, "How far the part may end tilted, or turned from a given `rpy`.",
                  Dimension::Angle, kPositive}}}
      .with(handlingFields(place.handling));
}

Fields fieldsOf(WaitStep& wait) {
  return {"wait", {Field{"seconds", &wait.seconds, "How long to wait.", Dimension::Time, kStepTime}.required()}, true};
}

Fields fieldsOf(WaitForStep& wait) {
  return {"wait_for",
          {Field{"signal", &wait.signal, "The signal's name."}.means(Meaning::Signal).required(),
           {"value", &wait.value, "The value to wait for; `true` is 1. Default: anything but 0."},
           {"timeout", &wait.timeout, "The run fails after waiting this long.", Dimension::Time, kStepTime}},
          true};
}

Fields fieldsOf(SetStep& set) {
  return {"set",
          {Field{"signal", &set.signal, "The signal's name."}.means(Meaning::Signal).required(),
           {"value", &set.value, "The signal's new value; `true` is 1 and `false` is 0."}},
          true};
}

}  // namespace workcell
