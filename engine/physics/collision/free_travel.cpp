#include "physics/collision/free_travel.hpp"

#include "kinematics/forward.hpp"
#include "physics/collision/piece_gap.hpp"

namespace workcell {

double freeTravel(const Robot& robot, int coordinate, double centre, double most) {
  constexpr double kStep = 1 * kDegree;  // what is returned stops one to two steps short
  constexpr double kGap = 0.001;         // m
  const std::vector<Piece> root = makePieces(robot.collisions(0));
  VecX q = robot.home();
  BodyPoses poses;
  double travel = most;
  for (int body = 1; body < robot.bodyCount(); ++body) {
    const int parent = robot.bodies()[body].parent;
    if (robot.bodies()[parent].coordinate != coordinate) continue;
    for (const Piece& piece : makePieces(robot.collisions(body))) {
      const auto meetsAt = [&](double angle) {
        q[coordinate] = centre + angle;
        forwardKinematics(robot, q, poses);
        return std::ranges::any_of(root,
                                   [&](const Piece& other) { return areNearer(piece, poses[body], other, {}, kGap); });
      };
      if (meetsAt(0)) continue;
      for (int i = 1; (i - 2) * kStep < travel; ++i) {
        if (meetsAt(i * kStep) || meetsAt(-i * kStep)) travel = (i - 2) * kStep;
      }
    }
  }
  return travel;
}

}  // namespace workcell
