#include <gtest/gtest.h>

#include "kinematics/forward.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

// Published poses, and poses worked out independently from the published DH tables.

void expectAt(const Vec3& found, const Vec3& expected, double tolerance) {
  EXPECT_LE((found - expected).cwiseAbs().maxCoeff(), tolerance)
      << found.transpose() << " is not " << expected.transpose();
}

/// Rows of theta in degrees, d, a, and alpha in degrees.
Pose standardDh(const std::vector<std::array<double, 4>>& rows) {
  Pose X;
  for (const auto& [theta, d, a, alpha] : rows) {
    X = X * poseFromXyzRpy({0, 0, d}, {0, 0, theta * kDegree}) * poseFromXyzRpy({a, 0, 0}, {alpha * kDegree, 0, 0});
  }
  return X;
}

TEST(ReferencePoses, Ur20) {
  const Robot robot = builtinRobot("ur20");
  expectAt(linkPose(robot, Vec6::Zero(), robot.defaultTip()).p, {-1.5907, -0.3553, 0.0770}, 1e-12);
  expectAt(linkPose(robot, Vec6(0.3, -1.1, 1.4, -0.7, 0.9, 0.2), robot.defaultTip()).p, {-1.11647, -0.65616, 0.68952},
           5e-6);
}

TEST(ReferencePoses, Ur3FollowsItsDhTable) {
  const Robot robot = builtinRobot("ur3");
  Random random(1);
  for (int trial = 0; trial < 10; ++trial) {
    const VecX q = randomPositions(robot, random) / kDegree;
    const Pose expected = standardDh({{q[0], 0.1519, 0, 90},
                                      {q[1], 0, -0.24365, 0},
                                      {q[2], 0, -0.21325, 0},
                                      {q[3], 0.11235, 0, 90},
                                      {q[4], 0.08535, 0, -90},
                                      {q[5], 0.0819, 0, 0}});
    EXPECT_LT(poseError(linkPose(robot, q * kDegree, robot.defaultTip()), expected).norm(), 1e-12);
  }
}

TEST(ReferencePoses, LongUr3WithItsPen) {
  const Robot arm = builtinRobot("ur3-long");
  const Robot robot(withTool(arm.description(), arm.defaultTip(), builtinRobot("pen").description()));
  const Pose tip = linkPose(robot, Vec6(0, 0, 90, -90, 0, 0) * kDegree, robot.link("tcp"));
  expectAt(tip.p, {-0.2173, -0.3878, 1.0361}, 5e-5);
  expectAt(tip.R.col(2), {-1, 0, 0}, 1e-12);
}

TEST(ReferencePoses, Irb1600WristCentreOnTheDataSheet) {
  const Robot robot = builtinRobot("irb1600");
  const std::vector<std::array<double, 4>> rows = {{0, 0, 750, 1187},    {0, -90, 150, 1787},   {0, 65, 404, 643},
                                                   {90, -90, 1450, 487}, {150, -90, 800, -639}, {150, -245, 448, 478},
                                                   {-90, 65, -6, 740},   {-90, -90, -1150, 487}};
  for (const auto& [q2, q3, x, z] : rows) {
    const Pose flange = linkPose(robot, Vec6(0, q2, q3, 0, 0, 0) * kDegree, robot.defaultTip());
    expectAt(1000 * (flange * Vec3(0, 0, -0.065)), {x, 0, z}, 1);
  }
}

TEST(ReferencePoses, Irb1600InTheCncCell) {
  const Robot robot = builtinRobot("irb1600");
  const auto cup = [&](const Vec6& degrees) {
    const Vec6 q =
        degrees.cwiseProduct(Vec6(1, -1, -1, 1, -1, 1)) * kDegree;  // the cell's table turns three joints back
    return translation({0.04402, 0, 0.295}) * linkPose(robot, q, robot.defaultTip()) * translation({0, 0, 0.1095});
  };
  const std::vector<std::tuple<Vec6, Vec3, Vec3>> rows = {{Vec6::Zero(), {968.52, 0, 1481.5}, {1, 0, 0}},
                                                          {{0, -90, 90, 0, -90, 0}, {1494.02, 0, 607}, {0, 0, -1}},
                                                          {{0, 0, 90, 0, 0, 0}, {194.02, 0, 2256}, {0, 0, 1}},
                                                          {{0, -90, 90, 0, 0, 0}, {1668.52, 0, 781.5}, {1, 0, 0}}};
  for (const auto& [q, position, z] : rows) {
    expectAt(1000 * cup(q).p, position, 1e-6);
    expectAt(cup(q).R.col(2), z, 1e-12);
  }
  Random random(1);
  for (int trial = 0; trial < 10; ++trial) {
    const Vec6 q = randomPositions(robot, random) / kDegree;
    const Pose table = standardDh({{-90, 295, 0, -90},
                                   {0, 44.02, 0, 90},
                                   {0, 124.5, 0, 0},
                                   {q[0], 362, 0, -90},
                                   {-90, 150, 0, -90},
                                   {q[1] - 90, 0, 0, -90},
                                   {0, 700, 0, 90},
                                   {q[2] + 90, 0, 0, 90},
                                   {90, 600, 0, 0},
                                   {q[3] - 90, 0, 0, -90},
                                   {q[4], 0, 0, 90},
                                   {0, 65, 0, 0},
                                   {q[5], 109.5, 0, 0}});
    expectAt(1000 * cup(q).p, table.p, 1e-6);
    expectAt(cup(q).R.col(2), table.R.col(2), 1e-12);
  }
}

TEST(ReferencePoses, Kr210) {
  const Robot robot = builtinRobot("kr210");
  const auto gripper = [&](const Vec6& q) { return linkPose(robot, q, robot.link("gripper_frame")).p; };
  expectAt(gripper(Vec6::Zero()), {2.153, 0, 1.946}, 1e-12);
  expectAt(gripper({-0.65, 0.45, -0.36, 0.95, 0.79, 0.49}), {2.16298, -1.42438, 1.54310}, 5e-6);
  expectAt(gripper({-0.79, -0.11, -2.33, 1.94, 1.14, -3.68}), {-0.56288, 0.93289, 3.00762}, 5e-6);
}

TEST(ReferencePoses, Librarian) {
  const Robot robot = builtinRobot("librarian");
  const std::vector<std::pair<Vec6, Vec3>> rows = {{Vec6::Zero(), {-100, -50, 350}},
                                                   {{90, 0, 0, 0, 0, 0}, {50, -100, 350}},
                                                   {{0, 33, 33, 0, 0, 0}, {-100, -512.943, 212.870}},
                                                   {{0, 0, 66, -66, 0, 0}, {-100, -735.159, 794.948}},
                                                   {{0, 0, 0, 0, 45, 0}, {-64.645, -35.355, 350}}};
  for (const auto& [q, position] : rows)
    expectAt(1000 * linkPose(robot, q * kDegree, robot.defaultTip()).p, position, 5e-4);
}

}  // namespace
}  // namespace workcell
