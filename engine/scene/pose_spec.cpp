#include "scene/pose_spec.hpp"

namespace workcell {

std::pair<std::string, std::string> splitFrame(const std::string& frame) {
  const size_t slash = frame.find('/');
  return {frame.substr(0, slash), slash == std::string::npos ? "" : frame.substr(slash + 1)};
}

Fields fieldsOf(PoseSpec& pose) {
  const auto check = [&pose] {
    if (pose.quat.empty()) return;
    if (pose.rpy) throw InputError("give 'rpy' or 'quat', not both");
    pose.rpy = rpyFromRotation(rotationFromQuaternion(pose.quat));
  };
  return {
      .title = "pose",
      .list =
          {{"xyz", &pose.xyz, "The position, measured in `frame`.", Dimension::Length, {-1000, 1000}},
           {"rpy", &pose.rpy, "The rotation as roll, pitch and yaw about the fixed axes of `frame`, as in URDF.",
            Dimension::Angle},
           {"quat", &pose.quat, "The rotation as a quaternion of x, y, z and w, in place of `rpy`."},
           Field{"frame", &pose.frame,
                 "What the pose is measured from: `world` (the default), an object, a device, a robot or `ROBOT/LINK`."}
               .means(Meaning::Frame)},
      .check = check};
}

Fields mountedFieldsOf(PoseSpec& pose, Name& mount) {
  const auto check = [&pose, &mount] {
    if (mount.empty()) return;
    if (!pose.frame.empty())
      throw InputError(mount.where, "give 'frame' or 'mount', not both; the pose is given in the mount's frame");
    pose.frame = mount;
  };
  return fieldsOf(pose).including({.list = {Field{"mount", &mount,
                                                  "The `ROBOT/LINK`, `ROBOT/tcp` or mounted object that this is bolted "
                                                  "to and moves with, in place of `frame`."}
                                                .means(Meaning::Frame)},
                                   .check = check});
}

Fields goalFieldsOf(PoseSpec& pose) {
  Fields fields = fieldsOf(pose);
  fields.title = "goal";
  return std::move(fields).with(
      {Field{"free", choice(pose.free),
             "What the arm may choose: the turn about the tool's z, or the whole rotation. With under six joints and "
             "no `rpy`, the default is `rotation` where the whole pose is out of reach."}
           .oneOf({"none", "spin", "rotation"})});
}

}  // namespace workcell
