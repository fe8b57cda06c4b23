#include "motion/rig.hpp"

namespace workcell {
namespace {

Move lineBy(const Rig& rig, const VecX& start, const Vec3& shift) {
  return {.kind = MoveKind::Line, .goal = translation(shift) * rig.tipPose(start)};
}

/// The greatest distance from the line, with a turn away from the start's orientation counted at 0.3 m.
double strayFromLine(const Rig& rig, const VecX& start, const Vec3& shift) {
  const Pose from = rig.tipPose(start);
  const Trajectory trajectory = rig.run(start, {lineBy(rig, start, shift)});
  EXPECT_LT((rig.tipPose(trajectory.end()).p - from.p - shift).norm(), 1e-5);
  return rig.greatest(trajectory, [&](const Pose& tip) {
    return std::max(distanceToSegment(tip.p, from.p, from.p + shift), 0.3 * poseError(from, tip).tail<3>().norm());
  });
}

TEST(Line, Irb1600LeavesItsWristSingularityOnTheLineInTheTimeGiven) {
  const Rig bare("irb1600");
  RobotDescription withCup = bare.robot.description();
  withCup.links.push_back({"tcp", bare.tip, Joint{.origin = translation({0, 0, 0.1095})}});
  const Rig rig(Robot(withCup), {0.04402, 0, 0.295});
  const VecX start = rig.joints({0, 0, 0, 0, 0, 0});
  ASSERT_LT((rig.tipPose(start).p - Vec3(0.96852, 0, 1.4815)).norm(), 1e-9);
  const Vec3 shift(0.4, 0, -0.6);
  const Vec3 from = rig.tipPose(start).p;
  Move move = lineBy(rig, start, shift);
  move.duration = 20;
  const Trajectory trajectory = rig.run(start, {move});
  const double stray =
      rig.greatest(trajectory, [&](const Pose& X) { return distanceToSegment(X.p, from, from + shift); });
  RecordProperty("stray_nm", static_cast<int>(stray * 1e9));
  EXPECT_LT(stray, 2e-6);
  EXPECT_NEAR(trajectory.duration(), 20, 1e-6);
  for (const double time : {1, 7, 13, 19}) EXPECT_LT((rig.tipVelocity(trajectory, time) - shift / 20).norm(), 4e-4);
}

TEST(Line, TurnsTheWristFirstWhereASingularityRequiresIt) {
  const Rig rig("irb1600");
  const VecX start = rig.joints({0, 0, 0, 0, 0, 0});
  const Vec3 shift(0, 0.3, -0.1);
  EXPECT_EQ(rig.planner.planPath(start, lineBy(rig, start, shift)).legs.size(), 2);
  EXPECT_LT(strayFromLine(rig, start, shift), 1e-5);
}

TEST(Line, StartsOnOrNearAWristSingularityInAnyDirection) {
  Random random(1);
  for (const char* arm : {"kr210", "ur20"}) {
    const Rig rig(arm);
    for (const double bend : {0.0, 1e-9, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2}) {
      for (int i = 0; i < 4; ++i) {
        VecX start = rig.robot.home();
        start[4] = bend;
        const Vec3 shift(random.uniform(-0.1, 0.1), random.uniform(-0.1, 0.1), random.uniform(-0.1, 0.1));
        SCOPED_TRACE(testing::Message() << arm << " " << bend << " " << shift.transpose());
        EXPECT_EQ(motionErrorOf([&] { EXPECT_LT(strayFromLine(rig, start, shift), 4e-5); }), "(no error)");
      }
    }
  }
}

TEST(Line, PassesThroughOrCloseByAWristSingularity) {
  const Rig rig("kr210");
  const VecX singular = rig.joints({0, 0, 0, 0, 0, 0});
  for (const double aside : {0.0, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2}) {
    SCOPED_TRACE(aside);
    const VecX start = rig.planner.goalsAt(translation({0, aside, 0.2}) * rig.tipPose(singular), singular)[0];
    EXPECT_LT(strayFromLine(rig, start, {0, 0, -0.43}), 1e-5);
  }
}

TEST(Line, StartsAndEndsWithTheArmStretched) {
  const Rig rig("ur20");
  const VecX stretched = rig.joints({0, -0.5, 0, -1, -1.5, 0});
  const Vec3 inwards(0.2, 0, -0.1);
  EXPECT_LT(strayFromLine(rig, stretched, inwards), 1e-5);
  const VecX bent = rig.planner.planPath(stretched, lineBy(rig, stretched, inwards)).end();
  EXPECT_LT(strayFromLine(rig, bent, -inwards), 1e-5);
}

TEST(Line, WorksWithSevenJointsAndWithThree) {
  const double right = kPi / 2;
  const Rig seven(Robot(bareArm({{0, 0, 0.34},
                                 {0, -right, 0},
                                 {0, right, 0.4},
                                 {0, right, 0},
                                 {0, -right, 0.4},
                                 {0, -right, 0},
                                 {0, right, 0.1}})),
                  Vec3::Zero());
  EXPECT_LT(strayFromLine(seven, seven.joints({0, 0.5, 0, -1.4, 0, 1, 0}), {-0.2, 0.4, 0.1}), 2e-6);
  EXPECT_LT(strayFromLine(seven, seven.joints({0, 0, 0, 0, 0, 0, 0}), {0.1, 0, -0.2}), 4e-5);

  const Rig planar(Robot(bareArm({{0, 0, 0.2}, {0.4, 0, 0}, {0.3, 0, 0}})), Vec3::Zero());
  const VecX start = planar.joints({0.2, 1.2, 0});
  EXPECT_LT(strayFromLine(planar, start, {-0.3, 0.1, 0}), 2e-6);
  EXPECT_THAT(motionErrorOf([&] { strayFromLine(planar, start, {0, 0, 0.05}); }), HasSubstr("out of reach by 50 mm"));
}

TEST(Line, SaysWhereAndWhyItFails) {
  Rig rig("irb1600");
  const VecX start = rig.joints({0, 0, 0, 0, 1, 0});
  const auto errorOf = [&](const Move& move) { return motionErrorOf([&] { rig.planner.planPath(start, move); }); };
  EXPECT_THAT(errorOf(lineBy(rig, start, {2, 0, 0})), AllOf(HasSubstr("out of reach by"), HasSubstr("% of the way")));
  EXPECT_THAT(errorOf({.kind = MoveKind::Line, .goal = rig.joints({0, 0, 0, 0, 2.3, 0})}),
              HasSubstr("would pass its limit of 115°"));
  rig.planner.collisions().addObstacle("post", boxOf({0.4, 0.02, 0.4}), translation({0, 0.3, 0}) * rig.tipPose(start));
  EXPECT_THAT(errorOf(lineBy(rig, start, {0, 0.6, 0})), AllOf(HasSubstr("would hit post"), HasSubstr("% of the way")));
}

TEST(Arc, StaysOnItsCircleTheLongWayRound) {
  const Rig rig("ur20");
  const VecX start = rig.robot.home();
  const Pose from = rig.tipPose(start);
  const Vec3 centre = from.p + Vec3(0.1, 0, 0);
  Move move{.kind = MoveKind::Arc, .goal = Pose{from.R, centre + Vec3(0, -0.1, 0)}, .via = centre + Vec3(0, 0.1, 0)};
  move.speed = 0.1;
  const Trajectory trajectory = rig.run(start, {move});
  EXPECT_LT(rig.greatest(trajectory, [&](const Pose& X) { return std::abs((X.p - centre).norm() - 0.1); }), 2e-6);
  // Three quarters of the circle, and the time lost to speeding up and to smoothing.
  EXPECT_NEAR(trajectory.duration(), 1.5 * kPi + 0.1 / 4 + 0.1, 0.02);
  move.via = (from.p + std::get<Pose>(move.goal).p) / 2;
  EXPECT_THAT(motionErrorOf([&] { rig.run(start, {move}); }), HasSubstr("straight line"));
}

TEST(Curve, StaysOnAWristSingularityWithLittleJointMotion) {
  const Rig rig("ur3-long", "pen");
  const VecX start = rig.joints({0, 0, kPi / 2, -kPi / 2, 0, 0});
  const Pose top = rig.tipPose(start);
  // The second plane is askew by a rounding error.
  for (const double skew : {0.0, 4e-6}) {
    for (const bool freeRoll : {false, true}) {
      const auto circle = [&](double t) {
        const double angle = 2 * kPi * t;
        return Pose{rotationFromRpy({0, skew, 0}) * top.R,
                    top.p + 0.05 * Vec3(0, -std::sin(angle), std::cos(angle) - 1)};
      };
      const JointPath path = rig.planner.planCurve(start, {circle, freeRoll});
      EXPECT_EQ(path.legs.size(), 1);
      EXPECT_LT(path.length(), 1.5);
      const Move move{.kind = MoveKind::Line, .duration = 40};
      const Trajectory trajectory = rig.planner.timePaths(rig.robot, {&path, 1}, {&move, 1});
      const Vec3 centre = top.p - Vec3(0, 0, 0.05);
      EXPECT_LT(rig.greatest(trajectory, [&](const Pose& X) { return std::abs((X.p - centre).norm() - 0.05); }), 2e-6);
      const double roll = rig.greatest(trajectory, [&](const Pose& X) { return poseError(top, X).tail<3>().norm(); });
      EXPECT_EQ(roll > 1e-3, freeRoll);
      for (const double time : {3, 21, 34})
        EXPECT_NEAR(rig.tipVelocity(trajectory, time).norm(), 0.1 * kPi / 39.9, 4e-5);
    }
  }
}

}  // namespace
}  // namespace workcell
