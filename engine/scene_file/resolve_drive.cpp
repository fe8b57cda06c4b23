#include "scene_file/resolve_drive.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "model/robot.hpp"

namespace workcell {

RobotDescription withDrive(RobotDescription model, const DriveSpec& drive) {
  if (drive.where.line == 0 && drive.where.file.empty()) return model;
  const Robot robot(model);
  const std::vector<std::string> joints = robot.jointNames();
  for (const auto* patterns : {&drive.wheels, &drive.casters}) {
    for (const Name& pattern : *patterns) {
      const auto matches = [&](const std::string& joint) { return matchesGlob(pattern.text, joint); };
      if (std::ranges::none_of(joints, matches)) {
        throw InputError(pattern.where, fmt::format("the model has no movable joint '{}'{}", pattern.text,
                                                    suggestion(pattern.text, joints)));
      }
      for (const std::string& joint : joints) {
        if (matches(joint) && std::ranges::count(model.wheels, joint) == 0) model.wheels.push_back(joint);
      }
    }
  }
  if (model.wheels.empty()) throw InputError(drive.where, "this model lists no wheels; name their joints in 'wheels'");
  if (drive.lidar) {
    const Name& link = drive.lidar->link;
    locatingErrors(link.where.file.empty() ? drive.where : link.where, [&] { return robot.link(link.text); });
  }
  for (Link& link : model.links) {
    if (drive.torque && std::ranges::count(model.wheels, link.joint.name) > 0) link.joint.effort = *drive.torque;
  }
  return model;
}

}  // namespace workcell
