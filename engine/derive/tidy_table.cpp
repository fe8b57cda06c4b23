#include "derive/tidy_table.hpp"

#include "dynamics/comparison.hpp"
#include "formats/dh/dh_robot.hpp"

namespace workcell {

DhTable tidyDhTable(const Robot& robot, int tip, bool modified, Warnings& warnings) {
  constexpr double kTwelveDigits = 2e-11;
  constexpr double kUnfelt = 1e-10;
  DhTable exact = dhTableOf(robot, tip, modified, warnings);
  Warnings repeated;
  DhTable round = dhTableOf(robot, tip, modified, repeated, kTwelveDigits);
  const Robot first(robotFromDh(exact, ""));
  const Robot second(robotFromDh(round, ""));
  const ArmComparison gap = compareArms({first, first.defaultTip()}, {second, second.defaultTip()}, kUnfelt);
  return std::max({gap.position, gap.rotation, gap.torque}) < kUnfelt ? round : exact;
}

}  // namespace workcell
