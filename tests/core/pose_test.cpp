#include "core/pose.hpp"

#include <gtest/gtest.h>

#include "support/random_robot.hpp"

namespace workcell {

TEST(Pose, RpyIsAboutFixedAxes) {
  const Mat3 expected =
      rotationFromVector({0, 0, 0.3}) * rotationFromVector({0, 0.2, 0}) * rotationFromVector({0.1, 0, 0});
  EXPECT_TRUE(rotationFromRpy({0.1, 0.2, 0.3}).isApprox(expected, 1e-14));
}

TEST(Pose, RpyAndRotationVectorsRoundTripAtGimbalLockToo) {
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    Vec3 rpy = randomVec3(random, kPi);
    if (i % 3 == 0) rpy.y() = i % 2 == 0 ? kPi / 2 : -kPi / 2;
    const Mat3 R = rotationFromRpy(rpy);
    EXPECT_TRUE(rotationFromRpy(rpyFromRotation(R)).isApprox(R, 1e-12));
    EXPECT_TRUE(rotationFromVector(rotationVector(R)).isApprox(R, 1e-12));
  }
}

TEST(Pose, TheShortestTurnJoinsAnyTwoDirections) {
  Random random(2);
  for (int i = 0; i < 300; ++i) {
    const Vec3 from = randomVec3(random, 1).normalized();
    const Vec3 to = std::array<Vec3, 3>{from, -from, randomVec3(random, 1).normalized()}[i % 3];
    EXPECT_TRUE((shortestTurn(from, to) * from).isApprox(to, 1e-12));
    EXPECT_NEAR(std::cos(angleBetween(Mat3::Identity(), shortestTurn(from, to))), from.dot(to), 1e-12);
  }
}

}  // namespace workcell
