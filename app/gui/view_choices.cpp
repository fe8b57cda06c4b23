#include "gui/view_choices.hpp"

namespace workcell {

void hideBodies(Moment& moment, const Recording& recording, const std::set<std::string>& hidden) {
  for (size_t i = 0; !hidden.empty() && i < moment.poses.size(); ++i) {
    if (hidden.contains(recording.bodies()[i].owner)) moment.poses[i].reset();
  }
}

std::optional<Vec3> followedPoint(const Recording& recording, const Moment& moment, const std::string& owner) {
  if (owner.empty()) return std::nullopt;
  for (const ToolPoint& tool : recording.header().tools) {
    const std::optional<Pose>& X_WB = moment.poses.at(tool.body);
    if (tool.robot == owner && X_WB && !recording.findChannel(owner + "/base/x")) return *X_WB * tool.X_BT.p;
  }
  for (size_t i = 0; i < moment.poses.size(); ++i) {
    if (recording.bodies()[i].owner == owner && moment.poses[i]) return moment.poses[i]->p;
  }
  return std::nullopt;
}

}  // namespace workcell
