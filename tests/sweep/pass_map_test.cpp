#include "sweep/pass_map.hpp"
#include <gmock/gmock.h>

namespace workcell {
namespace {

SweepResults sweptOver(const std::vector<std::array<std::string, 2>>& points) {
  SweepResults results;
  for (const auto& [mass, speed] : points) {
    const int run = static_cast<int>(results.runs.size());
    const bool passed = std::stod(mass) * std::stod(speed) < 5;
    results.runs[run] = {
        .run = run, .values = {mass, speed}, .passed = passed, .cause = "part lost", .measures = {{"cycle_time", 1.5}}};
  }
  return results;
}

TEST(PassMap, IsAGridWhereValuesAreFewAndAChartWhereTheyAreDrawn) {
  const std::string grid =
      passMap(sweptOver({{"10", "1"}, {"10", "0.1"}, {"2", "1"}, {"2", "0.1"}, {"2", "0.1"}}), {"mass", "speed"}, 0, 1)
          .markup();
  EXPECT_THAT(grid,
              testing::HasSubstr("<tr><th></th><th>2</th><th>10</th></tr>"
                                 "<tr><th>0.1</th><td class='good'>2 of 2</td><td class='good'>1.50 s</td></tr>\n"
                                 "<tr><th>1</th><td class='good'>1.50 s</td><td class='bad'>part lost</td></tr>"));
  const std::string drawn =
      passMap(sweptOver({{"1.1", "3"}, {"2.7", "2"}, {"0.4", "1"}}), {"mass", "speed"}, 0, 1).markup();
  EXPECT_THAT(drawn, testing::StartsWith("<svg"));
}

}  // namespace
}  // namespace workcell
