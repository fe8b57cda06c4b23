#include "kinematics/spin.hpp"

#include <gtest/gtest.h>

#include "core/random.hpp"

namespace workcell {
namespace {

TEST(Spin, MatchesTheStandardSineAndCosineAtEverySize) {
  Random random(1);
  double worst = 0;
  for (int trial = 0; trial < 500000; ++trial) {
    const double angle = random.uniform(-1, 1) * std::pow(10.0, trial % 12 - 3);
    const Spin spin = Spin::by(angle);
    worst = std::max({worst, std::abs(spin.c - std::cos(angle)), std::abs(spin.s - std::sin(angle))});
  }
  EXPECT_LT(worst, 3e-16);
  EXPECT_EQ(Spin::by(0).c, 1);
  EXPECT_EQ(Spin::by(0).s, 0);
  EXPECT_TRUE(std::isnan(Spin::by(kInfinity).s));
}

}  // namespace
}  // namespace workcell
