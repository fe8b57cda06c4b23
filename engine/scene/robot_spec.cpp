#include "scene/robot_spec.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

Field perJoint(std::string_view key, JointValues& values, std::string_view help, Range range) {
  return Field{key, &values, help, Dimension::Number, range}.means(Meaning::PerJoint);
}

Target mapOfTexts(std::map<std::string, std::string>& texts) {
  return Collection{true, [&texts](const Name& key) { return Target(&texts[key.text]); }};
}

}  // namespace

int RobotSpec::frameLink(const std::string& link) const {
  if (link.empty()) return 0;
  for (const EndEffector& effector : effectors) {
    if (link == effector.nameInRobot("tcp")) return effector.tcp;
  }
  return link == "tcp" ? tcp : robot->link(link);
}

const ToolSpec& RobotSpec::sprungTool() const {
  const auto found = std::ranges::find_if(effectors, [](const EndEffector& it) { return it.fingerJoints.empty(); });
  return (found == effectors.end() ? effectors[0] : *found).tool;
}

std::optional<int> RobotSpec::rangeSensorOf(const EndEffector& effector) const {
  const std::optional<int> own = robot->findLink(effector.nameInRobot(kRangeSensorLink));
  return own ? own : robot->findLink(kRangeSensorLink);
}

size_t RobotSpec::effectorIndex(const Name& wanted) const {
  if (wanted.empty()) return 0;
  std::vector<std::string> names;
  for (const ToolSpec& given : tools) names.push_back(given.name.text);
  if (const auto found = std::ranges::find(names, wanted.text); found != names.end()) return found - names.begin();
  throw InputError(wanted.where, fmt::format("'{}' has no tool '{}'{}", name.text, wanted.text,
                                             names.empty() ? "; a step can name only one of a robot's 'tools'"
                                                           : suggestion(wanted.text, names)));
}

Field toolField(Name& tool) {
  return Field{"tool", &tool, "Which of the robot's `tools` does this step. Default: the first."}.means(Meaning::Tool);
}

Fields fieldsOf(ToolSpec& tool) {
  using enum Dimension;
  const Collection cups{false, [&tool](const Name&) { return Target(&tool.cups.emplace_back(0, 0)); }};
  const auto check = [&tool] {
    if (tool.model.empty() ? !tool.length || !tool.mass : tool.length || tool.mass)
      throw InputError("a tool needs either a 'model', or the 'length' and 'mass' of a plain rod");
    if (tool.length && (tool.pressure || !tool.cups.empty())) throw InputError("a rod has no 'pressure' and no 'cups'");
  };
  return {"tool",
          {Field{"model", &tool.model, "A built-in tool, or a robot file."}.means(Meaning::RobotModel),
           {"length",
            &tool.length,
            "The length of a plain rod with its TCP at the tip, in place of a `model`.",
            Length,
            {0.005, 10}},
           {"mass", &tool.mass, "The mass of a plain rod, spread evenly along it.", Mass, {1e-4, 1e4}},
           {"xyz", &tool.xyz, "Where the tool is bolted on, in the frame of the arm's tip link.", Length, {-10, 10}},
           {"rpy", &tool.rpy, "The tool's roll, pitch and yaw, in the frame of the arm's tip link.", Angle},
           {"tcp", &tool.tcp,
            "The link that is the tool's centre point (TCP). Default: `tcp`, else a point between the pads."},
           {"pads", listOfValues(tool.pads), "The links that grip, where their shapes do not tell. One may be fixed."},
           {"friction", &tool.friction, "The coefficient of friction of the tool's pads or tip.", Number, {0, 10}},
           {"diameter",
            &tool.diameter,
            "The diameter of a vacuum tool's link `cup`, or of a rod. Default: the model's, and 16 mm for a rod.",
            Length,
            {0.001, 2}},
           {"pressure",
            &tool.pressure,
            "How far a vacuum is below the air's pressure. Default: 60 kPa.",
            Pressure,
            {0, 101'325, true}},
           {"cups",
            cups,
            "The x and y of each cup of an array, from the TCP. Default: one cup, at the TCP.",
            Length,
            {-5, 5}},
           {"stiffness",
            &tool.stiffness,
            "The stiffness with which a tool that has no fingers, such as a pen or a cup, meets a surface.",
            Stiffness,
            {10, 1e7}},
           {"args", mapOfTexts(tool.args), "Values for the xacro arguments of the tool's file."}},
          true,
          nullptr,
          check};
}

Fields fieldsOf(ControllerSpec& controller) {
  using enum Dimension;
  const auto check = [&controller] {
    for (const size_t count : {controller.stiffness.size(), controller.angularStiffness.size()}) {
      if (count != 1 && count != 3) throw InputError("a stiffness takes one value or three");
    }
    if (controller.type != ControllerType::Pid &&
        !(controller.kp.empty() && controller.ki.empty() && controller.kd.empty()))
      throw InputError("'kp', 'ki' and 'kd' are the gains of 'type: pid'");
    if (!controller.integral && !controller.ki.empty()) throw InputError("give 'ki' or 'integral: false', not both");
  };
  return {"controller",
          {Field{"type", choice(controller.type), "The control law."}.oneOf({"computed_torque", "pid", "impedance"}),
           {"bandwidth", &controller.bandwidth, "How fast errors die away. Default: 100 rad/s, or 40 for `pid`.",
            AngularSpeed, kPositive},
           {"damping_ratio",
            &controller.dampingRatio,
            "How strongly errors are damped; 1 is critical damping.",
            Number,
            {0, 10}},
           {"integral", &controller.integral, "Whether steady error is removed."},
           perJoint("kp", controller.kp,
                    "The torque that `pid` gives per unit of position error. Default: by `bandwidth`.", kNotNegative),
           perJoint("ki", controller.ki,
                    "The torque that `pid` gives per unit of the position error's integral. Default: to suit `kp`.",
                    kNotNegative),
           perJoint("kd", controller.kd,
                    "The torque that `pid` gives per unit of speed error. Default: by `kp` and `damping_ratio`.",
                    kNotNegative),
           {"gravity_compensation", &controller.gravityCompensation, "Whether `pid` adds the model's holding torque."},
           {"model_error",
            &controller.modelError,
            "The controller believes every mass to be larger by this fraction, such as `10%`.",
            Share,
            {-0.9, 2}},
           {"knows_payload", &controller.knowsPayload, "Whether the controller's model includes a held part."},
           {"knows_friction", &controller.knowsFriction,
            "Whether the controller's model includes joint friction and damping."},
           {"max_error", &controller.maxError,
            "The run fails when the TCP is this far off its path. Default: 20 mm for `computed_torque`, else 250 mm.",
            Length, kPositive},
           {"stiffness", &controller.stiffness,
            "The stiffness of the TCP under `impedance`: one value, or three along the root's axes.", Stiffness,
            kNotNegative},
           {"angular_stiffness", &controller.angularStiffness,
            "The stiffness of the tool against turning under `impedance`: one value, or three about the root's axes.",
            AngularStiffness, kNotNegative}},
          true,
          nullptr,
          check};
}

Fields fieldsOf(LimitsSpec& limits) {
  using enum Dimension;
  return {
      "limits",
      {perJoint("speed", limits.speed, "Joint speed limits, in place of the model's.", kPositive),
       perJoint("torque", limits.torque, "Joint torque limits, in place of the model's.", kPositive),
       perJoint("acceleration", limits.acceleration, "Joint acceleration limits, in place of the model's.", kPositive),
       {"tool_speed", &limits.toolSpeed, "The TCP's top speed.", Speed, kPositive},
       {"tool_acceleration", &limits.toolAcceleration, "The TCP's top acceleration.", Acceleration, kPositive},
       {"tool_angular_acceleration", &limits.toolAngularAcceleration, "The tool's top angular acceleration.",
        AngularAcceleration, kPositive},
       {"smoothing", &limits.smoothing, "The time over which acceleration builds up.", Time, {0, 10}}}};
}

Fields fieldsOf(RobotSpec& robot) {
  const Collection ignored{false,
                           [&robot](const Name&) { return listOfValues(robot.ignoreCollisions.emplace_back()); }};
  const Collection linkFriction{
      true, [&robot](const Name& key) { return Target(&robot.linkFriction.emplace_back(LinkFriction{key}).friction); }};
  return Fields{"robot",
                {Field{"model", &robot.model, "A built-in robot, or a .urdf, .xacro, .dh.yaml or .csv file."}
                     .means(Meaning::RobotModel)
                     .required()},
                true,
                &robot.where}
      .including(fieldsOf(robot.pose))
      .with(
          {{"tool", record(robot.tool), "The tool on the robot's tip link."},
           Field{"tools", mapOfRecords(robot.tools),
                 "Several tools on the tip link, in place of `tool`, each with a name for steps to use."}
               .means(Meaning::Tool),
           {"payload", &robot.payload,
            "The robot's rated load, for the tool and all that it holds or carries. Default: the model's.",
            Dimension::Mass, kPositive},
           {"start", &robot.start, "Joint positions at the start. Default: the robot's home, else zero."},
           {"tip", &robot.tip, "The link that carries the tool, or is the TCP. Default: `tool0`, else the last."},
           {"pads", listOfValues(robot.pads),
            "The links that the robot's own hand grips with, where their shapes do not tell. One may be fixed."},
           {"passive", listOfValues(robot.passive),
            "Joints with no drive, such as a door's hinge. They move as they are pushed, with their friction, damping "
            "and limits."},
           Field{"package_path", listOfValues(robot.packagePath), "Folders in which to look for ROS packages."}.means(
               Meaning::File),
           {"args", mapOfTexts(robot.args), "Values for the xacro arguments of the robot's file."},
           {"ignore_collisions", ignored,
            "Pairs of the robot's links that pass through each other, each with what is fixed to it."},
           Field{"srdf", &robot.srdf, "A MoveIt SRDF file, whose disabled pairs of links pass through each other."}
               .means(Meaning::File),
           Field{
               "collision", choice(robot.collision),
               "Whether the meshes of the robot's links and tool keep their hollows, or collide as their convex hulls."}
               .oneOf({"exact", "hull"}),
           {"controller", record(robot.controller), "How joint torques are computed."},
           {"limits", record(robot.limits), "The limits of speed, torque and acceleration that moves are timed by."},
           Field{"joint_limits", &robot.jointLimits,
                 "A MoveIt `joint_limits.yaml` file, whose speeds, accelerations, jerks and efforts limit the joints."}
               .means(Meaning::File),
           {"speed", &robot.speed, "The `speed` of each move, pick and place that gives none of its own."},
           Field{"drivetrain", &robot.drivetrain,
                 "The friction, rotors and motors behind the joints: none, an estimate from their limits, or a "
                 "drive-train file."}
               .means(Meaning::Drivetrain),
           {"drive", record(robot.drive), "The wheels, limits and sensors of a wheeled base."},
           {"link_friction",
            linkFriction,
            "Coefficients of friction by link name; `*` is any text. Default: the file's `<mu1>`, at most 1.2.",
            Dimension::Number,
            {0, 10}},
           perJoint("rotor_inertia", robot.rotorInertia, "Each motor's inertia, seen at its joint.", kNotNegative),
           perJoint("joint_friction", robot.jointFriction,
                    "Each joint's Coulomb friction torque, in place of the model's.", kNotNegative),
           perJoint("joint_damping", robot.jointDamping,
                    "Each joint's friction torque per unit of speed, in place of the model's.", kNotNegative)});
}

}  // namespace workcell
