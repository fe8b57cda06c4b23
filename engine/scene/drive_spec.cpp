#include "scene/drive_spec.hpp"

#include "core/text.hpp"

namespace workcell {

Fields fieldsOf(LidarSpec& lidar) {
  using enum Dimension;
  return {
      "lidar",
      {{"link", &lidar.link, "The link in whose x-y plane the lidar scans."},
       {"xyz", &lidar.xyz, "The lidar's position on its link.", Length, {-10, 10}},
       {"range", &lidar.range, "How far the lidar sees.", Length, {0.1, 100}},
       {"field_of_view", &lidar.fieldOfView, "The angle scanned, about the link's +x.", Angle, {0.01, 2 * kPi + 1e-9}},
       {"beams", &lidar.beams, "The number of beams in a scan.", Number, {10, 5000}},
       {"rate", &lidar.rate, "The number of scans a second, while the base drives.", Frequency, {0.5, 100}},
       {"noise", &lidar.noise, "The standard deviation of each measured distance.", Length, {0, 0.02}}},
      true};
}

Fields fieldsOf(DriveSpec& drive) {
  using enum Dimension;
  const auto check = [&drive] {
    if (!drive.unmapped.empty() && !drive.lidar) throw InputError("only a 'lidar' can find what is 'unmapped'");
    if (!drive.steering.empty() && drive.type != DriveType::Auto && drive.type != DriveType::Steered)
      throw InputError("only a base of type 'steered' has 'steering'");
  };
  return {"wheeled_drive",
          {Field{"type", choice(drive.type),
                 "The kind of base. `auto` finds any but `mecanum`, whose rollers do not show in a wheel's shape."}
               .oneOf({"auto", "differential", "steered", "mecanum"}),
           {"wheels", listOfValues(drive.wheels),
            "The driven wheels' joints; `*` is any text. Default: the model's, else found from its shapes."},
           {"casters", listOfValues(drive.casters), "The joints of wheels and swivels that turn freely."},
           {"steering", listOfValues(drive.steering),
            "The joints that steer. Default: the model's, else found from its shapes."},
           {"speed", &drive.speed, "The base's top speed.", Speed, {0.01, 20}},
           {"acceleration",
            &drive.acceleration,
            "The base's top acceleration, also sideways in a bend.",
            Acceleration,
            {0.01, 20}},
           {"turn_speed", &drive.turnSpeed, "The base's top rate of turn.", AngularSpeed, {0.01, 20}},
           {"turn_acceleration",
            &drive.turnAcceleration,
            "How fast the base's rate of turn may change.",
            AngularAcceleration,
            {0.01, 50}},
           {"torque", &drive.torque, "The limit of each wheel's motor and brake, in place of the model's.", Torque,
            kPositive},
           Field{"localization", choice(drive.localization),
                 "Whether the base steers by its true pose, or by counting wheel turns."}
               .oneOf({"truth", "odometry"}),
           {"wheel_error",
            &drive.wheelError,
            "The standard deviation of odometry's error in each wheel's radius, as a fraction of the radius.",
            Share,
            {0, 0.1}},
           {"lidar", record(drive.lidar), "A planar scanner, for docking and for stopping before obstacles."},
           Field{"unmapped", listOfValues(drive.unmapped),
                 "Objects that the base's map lacks, so that only its lidar finds them; `*` is any text."}
               .means(Meaning::Frame)},
          false,
          &drive.where,
          check};
}

Fields fieldsOf(DriveStep& step) {
  using enum Dimension;
  constexpr Range kFloor{-200, 200};
  return {
      step.docks ? "dock" : "drive",
      {Field{"to", &step.to,
             "The x and y at which the base parks the middle of its driven wheels, or of a car's unsteered axle.",
             Length, kFloor}
           .required(),
       {"heading", &step.heading,
        "The direction that the base faces at the goal, about z from +x. Default: as it arrives.", Angle},
       Field{"frame", &step.frame, "The frame that `to`, `heading` and `via` are given in, seen from above."}.means(
           Meaning::Frame),
       {"via", listOfValues(step.via), "Points to drive through, in place of a planned route.", Length, kFloor},
       {"speed", &step.speed, "The top speed on this route, or a percentage of the base's limits such as `50%`."},
       {"clearance", &step.clearance, "The distance kept from obstacles.", Length, {0.001, 10}},
       {"rounding", &step.rounding, "How far before a corner a bend may start; 0 turns in place.", Length, {0, 100}},
       {"within", &step.within, "How near to the goal the base must believe itself to be.", Length, {0.001, 10}}},
      true};
}

bool isAmong(const std::vector<Name>& names, const std::string& name) {
  return std::ranges::any_of(names, [&](const Name& pattern) { return matchesGlob(pattern.text, name); });
}

}  // namespace workcell
