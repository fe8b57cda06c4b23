#include "physics/collision/self_collision.hpp"

#include "core/random.hpp"
#include "kinematics/forward.hpp"
#include "physics/collision/body_pieces.hpp"
#include "physics/collision/piece_gap.hpp"

namespace workcell {
namespace {

constexpr int kSampledPoses = 60;
constexpr int kLeastPosesApart = 4;  // a pair that is apart in fewer of the poses overlaps by design

VecX sampleWithinLimits(const Robot& robot, Random& random) {
  VecX q(robot.dof());
  for (int i = 0; i < robot.dof(); ++i) {
    const Joint& joint = robot.joint(i);
    const double middle = std::clamp(0.0, joint.lower, joint.upper);
    q[i] = random.uniform(std::max(joint.lower, middle - kPi), std::min(joint.upper, middle + kPi));
  }
  return q;
}

bool bodiesTouch(const BodyPieces& pieces, const BodyPoses& poses, const BodyPair& pair) {
  constexpr double kTouching = 1e-3;  // m; a tube that is drawn flush with a deck clears it by its facets alone
  for (const Piece& a : pieces[pair.first]) {
    for (const Piece& b : pieces[pair.second]) {
      if (areNearer(a, poses[pair.first], b, poses[pair.second], kTouching)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<BodyPair> selfCollisionPairs(const Robot& robot, const BodyPieces& pieces) {
  Random random(0, "self-collision");
  std::vector<BodyPoses> samples(kSampledPoses);
  for (BodyPoses& poses : samples) forwardKinematics(robot, sampleWithinLimits(robot, random), poses);
  const auto sometimesApart = [&](const BodyPair& pair) {
    int apart = 0;
    return std::ranges::any_of(samples, [&](const BodyPoses& poses) {
      return !bodiesTouch(pieces, poses, pair) && ++apart == kLeastPosesApart;
    });
  };

  std::vector<BodyPair> ignored;
  for (const auto& [first, second] : robot.description().ignoredCollisions)
    ignored.emplace_back(
        std::minmax(robot.placement(robot.link(first)).body, robot.placement(robot.link(second)).body));

  std::vector<BodyPair> pairs;
  for (int second = 1; second < robot.bodyCount(); ++second) {
    if (pieces[second].empty()) continue;
    int neighbour = robot.bodies()[second].parent;
    while (neighbour > 0 && pieces[neighbour].empty()) neighbour = robot.bodies()[neighbour].parent;
    for (int first = 0; first < second; ++first) {
      if (std::ranges::count(ignored, BodyPair(first, second)) > 0) continue;
      if (first != neighbour && !pieces[first].empty() && sometimesApart({first, second})) {
        pairs.emplace_back(first, second);
      }
    }
  }
  std::ranges::sort(pairs);
  return pairs;
}

std::vector<BodyPair> selfCollisionPairs(const Robot& robot) {
  BodyPieces pieces;
  for (int body = 0; body < robot.bodyCount(); ++body) pieces.push_back(makePieces(robot.collisions(body)));
  return selfCollisionPairs(robot, pieces);
}

std::string ignoringHint(const std::string& first, const std::string& second) {
  return "; if they overlap by design, give the robot ignore_collisions: [[" + first + ", " + second + "]] or its srdf";
}

}  // namespace workcell
