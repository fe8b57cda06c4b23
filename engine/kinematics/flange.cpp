#include "kinematics/flange.hpp"

#include <algorithm>

#include "kinematics/hand.hpp"

namespace workcell {

std::vector<int> jointsBeyond(const Robot& robot, int body) {
  std::vector<int> coordinates;
  for (int i = body + 1; i < robot.bodyCount(); ++i) {
    const int coordinate = robot.bodies()[i].coordinate;
    if (robot.carries(body, i) && std::ranges::count(coordinates, coordinate) == 0) coordinates.push_back(coordinate);
  }
  return coordinates;
}

bool hasTwinFingers(const Robot& robot, int body) {
  int branches = 0;
  bool allSlide = true;
  for (int i = body + 1; i < robot.bodyCount(); ++i) {
    if (!robot.carries(body, i)) continue;
    branches += robot.bodies()[i].parent == body ? 1 : 0;
    allSlide = allSlide && robot.bodies()[i].slides;
  }
  const size_t joints = jointsBeyond(robot, body).size();
  return branches >= 2 && (joints == 1 || (joints == 2 && (allSlide || body > 0)));
}

bool isPalm(const Robot& robot, int body) {
  constexpr size_t kLeastArmJoints = 3;    // nearer to the root, links that meet are a gantry's or a torso's
  constexpr size_t kMostFingerJoints = 3;  // a longer branch is an arm
  if (hasTwinFingers(robot, body)) return true;
  const int link = lastLinkOn(robot, body);
  const size_t armJoints = robot.chain(link).size();
  const std::vector<int> joints = jointsBeyond(robot, body);
  const auto isOnLongBranch = [&](int joint) {
    return robot.chain(robot.bodies()[robot.bodyOf(joint)].link).size() > armJoints + kMostFingerJoints;
  };
  return armJoints >= kLeastArmJoints && std::ranges::none_of(joints, isOnLongBranch) &&
         Hand::find(robot, body, link, joints).has_value();
}

int lastLinkOn(const Robot& robot, int body) {
  int last = 0;
  for (int link = 0; link < std::ssize(robot.links()); ++link) last = robot.placement(link).body == body ? link : last;
  return last;
}

int defaultFlange(const Robot& robot) {
  const int tip = robot.defaultTip();
  if (robot.links()[tip].name == "tool0") return tip;
  const std::vector<std::string>& wheels = robot.description().wheels;
  for (int body = robot.placement(tip).body; body >= 0; body = robot.bodies()[body].parent) {
    if (body > 0 && std::ranges::count(wheels, robot.jointOfBody(body).name) > 0) return 0;
    if (isPalm(robot, body)) return lastLinkOn(robot, body);
  }
  return tip;
}

int reportedTip(const Robot& robot) {
  const int flange = defaultFlange(robot);
  return robot.placement(flange).body > 0 ? flange : robot.defaultTip();
}

}  // namespace workcell
