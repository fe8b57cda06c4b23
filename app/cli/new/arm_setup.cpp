#include "cli/new/arm_setup.hpp"

#include "core/random.hpp"
#include "kinematics/forward.hpp"
#include "kinematics/manipulability.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {
namespace {

constexpr double kNoLength = 0.001;
constexpr double kAligned = 0.985;  // cos 10°

/// In the frame of the tip's body: the way that the arm runs on from its last joint. Zero if nothing tells.
Vec3 runOfLastLink(const Robot& robot, int tipLink) {
  const Placement& tip = robot.placement(tipLink);
  if (tip.X_BL.p.norm() > kNoLength) return tip.X_BL.p.normalized();
  const Bounds box = bounds(robot.collisions(tip.body));
  // A flange's own shape may lie behind its frame, so the way from the joints before it counts first.
  Pose X_AB = robot.bodies()[tip.body].X_PB;
  for (int body = robot.bodies()[tip.body].parent; body > 0 && X_AB.p.norm() < kNoLength;
       body = robot.bodies()[body].parent)
    X_AB = robot.bodies()[body].X_PB * X_AB;
  const Vec3 onward = X_AB.R.transpose() * X_AB.p.normalized();
  if (std::abs(onward.z()) > 0.5 || box.isEmpty()) return onward;
  // A frame that was added on the axis points out of the arm, as at the foot of a SCARA's quill.
  if (tipLink != robot.bodies()[tip.body].link && std::abs(tip.X_BL.R(2, 2)) > kAligned) return tip.X_BL.R.col(2);
  return box.center().norm() > kNoLength ? box.center().normalized() : Vec3::Zero();
}

struct Candidate {
  VecX q;
  double weakest = 0;  ///< singular value
  double height = 0;   ///< of the TCP
};

Candidate candidateAt(const RobotSpec& arm, const VecX& q) {
  BodyPoses poses;
  Jacobian J;
  forwardKinematics(*arm.robot, q, poses);
  linkJacobian(*arm.robot, poses, arm.tcp, J);
  return {q, manipulability(J, static_cast<int>(arm.robot->chain(arm.tcp).size())).weakest,
          linkPose(*arm.robot, poses, arm.tcp).p.z()};
}

/// The middle four fifths of a joint's range, or of one turn.
std::pair<double, double> comfortableRange(const Joint& joint) {
  constexpr double kMargin = 0.1;
  const double middle = std::clamp(0.0, joint.lower, joint.upper);
  const double low = std::max(joint.lower, middle - kPi);
  const double high = std::min(joint.upper, middle + kPi);
  return {std::lerp(low, high, kMargin), std::lerp(low, high, 1 - kMargin)};
}

}  // namespace

double reachOf(const std::vector<Vec3>& points) {
  double reach = 0;
  for (const Vec3& point : points) reach = std::max(reach, point.head<2>().norm());
  return reach;
}

Pose toolMount(const RobotSpec& arm) {
  constexpr double kAlong = 0.7;  // cos 45°
  const Placement& tip = arm.robot->placement(arm.tcp);
  const Vec3 run = runOfLastLink(*arm.robot, arm.tcp);
  const Vec3 tipZ = tip.X_BL.R.col(2);
  // A last joint that pitches the hand has its axis across the arm, and the tool runs on with the link instead.
  Vec3 outward = std::abs(run.z()) > kAlong ? std::copysign(1.0, run.z()) * Vec3::UnitZ() : run;
  if (run.isZero(0) || std::abs(tipZ.z()) > kAligned)
    outward = std::abs(run.z()) > kAlong ? outward : std::copysign(1.0, tipZ.z()) * Vec3::UnitZ();
  Pose X_LT;
  if (outward.dot(tipZ) < kAligned) {
    const Vec3 local = tip.X_BL.R.transpose() * outward;
    const Vec3 axis = Vec3::UnitZ().cross(local);
    X_LT.R = rotationFromVector(std::atan2(axis.norm(), local.z()) *
                                (axis.norm() > 1e-6 ? axis.normalized() : Vec3::UnitX()));
  }
  const Bounds box = bounds(arm.robot->collisions(tip.body), (tip.X_BL * X_LT).inverse());
  if (!box.isEmpty() && box.max().z() > 2 * kNoLength)
    X_LT.p = std::ceil(box.max().z() / kNoLength) * kNoLength * X_LT.R.col(2);
  return X_LT;
}

VecX goodStart(const RobotSpec& arm) {
  constexpr int kSamples = 400;
  constexpr double kDexterous = 0.35;  // of the best that the arm has
  constexpr double kRaised = 0.55;     // of the way from its lowest to its highest, to start clear of a table
  CollisionChecker checker(*arm.robot, arm.tcp);
  checker.setRootPose(translation({0, 0, 1000}));
  if (!arm.robot->description().home.empty() && !checker.collision(arm.q)) return arm.q;

  Random random(0);
  VecX middle = arm.q;
  std::vector<Candidate> candidates;
  for (int sample = 0; sample < kSamples; ++sample) {
    VecX q = arm.q;
    for (const int i : arm.armJoints) {
      const Joint& joint = arm.robot->joint(i);
      const auto [low, high] = comfortableRange(joint);
      const double step = joint.slides() ? 0.001 : kDegree;
      middle[i] = std::clamp(arm.q[i], low, high);
      // From the file's zero outwards. Other limbs stay there, out of the way.
      const bool movesTool = arm.robot->carries(arm.robot->bodyOf(i), arm.flangeBody);
      const double spread = movesTool ? std::sqrt(1.0 * sample / kSamples) : 0;
      const double wanted = std::lerp(middle[i], random.uniform(low, high), spread);
      q[i] = std::clamp(std::round(wanted / step) * step, joint.lower, joint.upper);
    }
    candidates.push_back(candidateAt(arm, q));
  }
  const double best = std::ranges::max(candidates, {}, &Candidate::weakest).weakest;
  const auto [lowest, highest] = std::ranges::minmax(candidates, {}, &Candidate::height);
  const double least = std::lerp(lowest.height, highest.height, kRaised) - kNoLength;
  std::ranges::stable_sort(candidates, {}, [&](const Candidate& it) {
    return std::tuple(it.weakest < kDexterous * best, it.height < least, (it.q - middle).norm());
  });
  const auto found =
      std::ranges::find_if(candidates, [&](const Candidate& it) { return !checker.collision(it.q, {0.005}); });
  return found == candidates.end() ? arm.q : found->q;
}

}  // namespace workcell
