#include "motion/rig.hpp"

#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"

namespace workcell {
namespace {

Robot builtinArm(const std::string& arm, const std::string& tool) {
  const Robot bare(loadRobot(*findBuiltin(Builtin::Robot, arm)));
  if (tool.empty()) return bare;
  return Robot(withTool(bare.description(), bare.defaultTip(), loadRobot(*findBuiltin(Builtin::Robot, tool))));
}

}  // namespace

Rig::Rig(const std::string& arm, const std::string& tool, const Vec3& base, uint64_t seed)
    : Rig(builtinArm(arm, tool), base, seed) {}

Rig::Rig(Robot model, const Vec3& base, uint64_t seed)
    : robot(std::move(model)), tip(robot.findLink("tcp").value_or(robot.defaultTip())), planner(robot, tip, seed) {
  planner.collisions().setRootPose(translation(base));
}

Pose Rig::tipPose(const VecX& q) const { return planner.collisions().rootPose() * linkPose(robot, q, tip); }

VecX Rig::joints(const std::vector<double>& first) const {
  VecX q = robot.home();
  std::ranges::copy(first, q.data());
  return q;
}

VecX Rig::randomPose(Random& random, double spread) const {
  VecX q;
  do {
    q = robot.home();
    for (const int i : robot.chain(tip)) {
      const Joint& joint = robot.joint(i);
      q[i] = random.uniform(std::max(joint.lower, q[i] - spread), std::min(joint.upper, q[i] + spread));
    }
  } while (planner.collisions().collision(q));
  return q;
}

Trajectory Rig::run(VecX start, const std::vector<Move>& moves, const MotionLimits& limits) const {
  std::vector<JointPath> paths;
  for (const Move& move : moves) {
    paths.push_back(planner.planPath(start, move));
    start = paths.back().end();
  }
  return planner.timePaths(robot, paths, moves, limits);
}

double Rig::greatest(const Trajectory& trajectory, const std::function<double(const Pose&)>& measure) const {
  constexpr int kSamples = 2000;
  double result = -kInfinity;
  VecX q;
  for (int i = 0; i <= kSamples; ++i) {
    trajectory.sample(trajectory.duration() * i / kSamples, q);
    result = std::max(result, measure(tipPose(q)));
  }
  return result;
}

Vec3 Rig::tipVelocity(const Trajectory& trajectory, double time) const {
  constexpr double kStep = 1e-4;
  VecX before;
  VecX after;
  trajectory.sample(time - kStep, before);
  trajectory.sample(time + kStep, after);
  return (tipPose(after).p - tipPose(before).p) / (2 * kStep);
}

RobotDescription bareArm(const std::vector<Vec3>& rows) {
  RobotDescription arm{.links = {Link{.name = "base"}}};
  for (const Vec3& row : rows) {
    const auto number = static_cast<int>(arm.links.size());
    const Pose origin = poseFromXyzRpy({row[0], 0, 0}, {row[1], 0, 0}) * translation({0, 0, row[2]});
    arm.links.push_back({"link" + std::to_string(number), number - 1,
                         Joint{"joint" + std::to_string(number), JointType::Revolute, origin}});
  }
  return arm;
}

Geometries boxOf(const Vec3& size) { return {Geometry{Box{size}}}; }

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to) {
  const double t = std::clamp((point - from).dot(to - from) / (to - from).squaredNorm(), 0.0, 1.0);
  return (from + t * (to - from) - point).norm();
}

std::string motionErrorOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const MotionError& error) {
    return error.what();
  }
  return "(no error)";
}

}  // namespace workcell
