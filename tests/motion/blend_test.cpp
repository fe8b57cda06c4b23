#include "motion/rig.hpp"

namespace workcell {
namespace {

/// The tool goes 0.3 m along x, then 0.3 m along y.
class Corner : public testing::Test {
 protected:
  Trajectory around(double blend, std::optional<double> duration = {}) const {
    return rig.run(start, {{.kind = MoveKind::Line, .goal = Pose{from.R, corner}, .duration = duration, .blend = blend},
                           {.kind = MoveKind::Line, .goal = Pose{from.R, to}, .duration = duration}});
  }

  double nearestToCorner(const Trajectory& trajectory) const {
    return -rig.greatest(trajectory, [&](const Pose& X) { return -(X.p - corner).norm(); });
  }

  Rig rig{"irb1600", "pen"};
  VecX start = rig.joints({0, 0, 0, 0, kPi / 2, 0});
  Pose from = rig.tipPose(start);
  Vec3 corner = from.p + Vec3(0.3, 0, 0);
  Vec3 to = corner + Vec3(0, 0.3, 0);
};

TEST_F(Corner, ABlendKeepsMovingAndLeavesTheLinesOnlyWithinItsRadius) {
  const Trajectory sharp = around(0);
  const Trajectory round = around(0.05);
  EXPECT_LT(rig.tipVelocity(sharp, sharp.moveEnds()[0]).norm(), 1e-6);
  EXPECT_GT(rig.tipVelocity(round, round.moveEnds()[0]).norm(), 0.2);
  EXPECT_LT(round.duration(), sharp.duration() - 0.1);
  EXPECT_GT(nearestToCorner(round), 0.008);
  const auto strayOutsideBlend = [&](const Pose& X) {
    if ((X.p - corner).norm() < 0.05) return 0.0;
    return std::min(distanceToSegment(X.p, from.p, corner), distanceToSegment(X.p, corner, to));
  };
  EXPECT_LT(rig.greatest(round, strayOutsideBlend), 2e-6);
}

TEST_F(Corner, ABlendShrinksToFitAndToMissAnObstacle) {
  const double wide = nearestToCorner(around(10));
  EXPECT_GT(wide, 0.02);
  const Vec3 inside = corner + Vec3(-0.07, 0.07, -0.035);
  rig.planner.collisions().addObstacle("block", boxOf({0.1, 0.1, 0.1}), translation(inside));
  const Trajectory narrow = around(10);
  EXPECT_LT(nearestToCorner(narrow), 0.6 * wide);
  EXPECT_GT(nearestToCorner(narrow), 0.002);
}

TEST_F(Corner, BlendedMovesKeepTheirDurations) {
  const Trajectory trajectory = around(0.05, 1.5);
  EXPECT_NEAR(trajectory.moveEnds()[0], 1.5, 1e-6);
  EXPECT_NEAR(trajectory.moveEnds()[1], 3, 1e-6);
}

TEST_F(Corner, ABlendMayGoStraightOnOrTurnBack) {
  to = from.p;
  EXPECT_LT(around(0.05).duration(), around(0).duration());
  to = corner + Vec3(0.1, 0, 0);
  const Trajectory straight = around(0.05, 2);
  EXPECT_LT(rig.greatest(straight, [&](const Pose& X) { return distanceToSegment(X.p, from.p, to); }), 2e-5);
}

}  // namespace
}  // namespace workcell
