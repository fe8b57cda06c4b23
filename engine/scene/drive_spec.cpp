#include "scene/drive_spec.hpp"

#include "core/text.hpp"

namespace workcell {

Fields fieldsOf(LidarSpec& lidar) {
  using enum Dimension;
  return {
      "lidar",
      {{"link", &lidar.link, "The link in whose x-y plane it scans."},
       {"xyz", &lidar.xyz, "Where it sits on that link.", Length, {-10, 10}},
       {"range", &lidar.range, "How far it sees.", Length, {0.1, 100}},
       {"field_of_view", &lidar.fieldOfView, "The angle scanned, about the link's +x.", Angle, {0.01, 2 * kPi + 1e-9}},
       {"beams", &lidar.beams, "The number of beams in a scan.", Number, {10, 5000}},
       {"rate", &lidar.rate, "Scans a second, while the base drives.", Frequency, {0.5, 100}},
       {"noise", &lidar.noise, "The standard deviation of each range.", Length, {0, 0.02}}},
      true};
}

Fields fieldsOf(DriveSpec& drive) {
  using enum Dimension;
  const auto check = [&drive] {
    if (!drive.unmapped.empty() && !drive.lidar) throw InputError("only a 'lidar' can find what is 'unmapped'");
    if (!drive.steering.empty() && drive.type != DriveType::Auto && drive.type != DriveType::Steered)
      throw InputError("only a base of type 'steered' has 'steering'");
  };
  return {
      "wheeled_drive",
      {Field{"type", choice(drive.type), "The kind of base. Mecanum wheels cannot be told from their shape."}.oneOf(
           {"auto", "differential", "steered", "mecanum"}),
       {"wheels", listOfValues(drive.wheels),
        "The driven wheels' joints; `*` is any text. Default: the model's, else found from its shapes."},
       {"casters", listOfValues(drive.casters), "The joints of wheels and swivels that turn freely."},
       {"steering", listOfValues(drive.steering), "The joints that steer. Default: the model's, else found likewise."},
       {"speed", &drive.speed, "The base's top speed.", Speed, {0.01, 20}},
       {"acceleration",
        &drive.acceleration,
        "Its top acceleration, also sideways in a bend.",
        Acceleration,
        {0.01, 20}},
       {"turn_speed", &drive.turnSpeed, "Its top rate of turn.", AngularSpeed, {0.01, 20}},
       {"turn_acceleration", &drive.turnAcceleration, "How fast that rate changes.", AngularAcceleration, {0.01, 50}},
       {"torque", &drive.torque, "The limit of each wheel's motor and brake, in place of the model's.", Torque,
        kPositive},
       Field{"localization", choice(drive.localization),
             "Whether it steers by its true pose, or by counting wheel turns."}
           .oneOf({"truth", "odometry"}),
       {"wheel_error",
        &drive.wheelError,
        "The standard deviation of the wheel radii that odometry counts with.",
        Share,
        {0, 0.1}},
       {"lidar", record(drive.lidar), "A planar scanner, for docking and for stopping before obstacles."},
       Field{"unmapped", listOfValues(drive.unmapped), "What its map lacks; `*` is any text."}.means(Meaning::Frame)},
      false,
      &drive.where,
      check};
}

Fields fieldsOf(DriveStep& step) {
  using enum Dimension;
  constexpr Range kFloor{-200, 200};
  return {
      step.docks ? "dock" : "drive",
      {Field{"to", &step.to, "The goal of the point midway between the driven wheels, or of a car's unsteered axle.",
             Length, kFloor}
           .required(),
       {"heading", &step.heading, "Where it then faces, about z from +x. Default: as it arrives.", Angle},
       Field{"frame", &step.frame, "What `to`, `heading` and `via` are measured from, seen from above."}.means(
           Meaning::Frame),
       {"via", listOfValues(step.via), "Waypoints, in place of a planned route.", Length, kFloor},
       {"speed", &step.speed, "The top speed, or a share of the base's limits such as `50%`."},
       {"clearance", &step.clearance, "The distance kept from obstacles.", Length, {0.001, 10}},
       {"rounding", &step.rounding, "How far before a corner a bend may start; 0 turns in place.", Length, {0, 100}},
       {"within", &step.within, "How near to the goal it must believe itself to be.", Length, {0.001, 10}}},
      true};
}

bool isAmong(const std::vector<Name>& names, const std::string& name) {
  return std::ranges::any_of(names, [&](const Name& pattern) { return matchesGlob(pattern.text, name); });
}

}  // namespace workcell
