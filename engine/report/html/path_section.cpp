#include <fmt/format.h>

#include "report/html/sections.hpp"

namespace workcell {
namespace {

/// One value of the profile against the distance, over a band at what was `wanted`.
Chart profileChart(const PathRecord& path, std::string title, double PathRecord::Stretch::*value, double scale,
                   double wanted) {
  constexpr double kPerMetre = 1000;
  Series measured{"measured"};
  for (const PathRecord::Stretch& it : path.profile)
    measured.points.emplace_back(kPerMetre * it.distance, scale * it.*value);
  const Series band{
      "wanted", {{0, scale * wanted}, {kPerMetre * path.length, scale * wanted}}, chartColor(1), Series::Style::Band};
  return {.title = std::move(title),
          .xLabel = "distance along the path, mm",
          .series = {band, measured},
          .leastMargin = 0.005};
}

Html pathBlock(const PathRecord& path) {
  using Stretch = PathRecord::Stretch;
  Html tiles = html::tile(
      "Followed by", path.robot,
      fmt::format("{}, from {:.2f} s to {:.2f} s", readableQuantity(path.length, "m"), path.start, path.end));
  tiles += html::tile("Speed",
                      std::isnan(path.leastSpeed)
                          ? "-"
                          : fmt::format("{:.2f} to {:.2f} mm/s", 1000 * path.leastSpeed, 1000 * path.mostSpeed),
                      fmt::format("{:.4g} mm/s wanted", 1000 * path.speed));
  tiles += html::tile("Largest path error", readableQuantity(path.deviation, "m"), "of the TCP from the path");
  std::vector<Chart> charts{profileChart(path, "Speed along the work, mm/s", &Stretch::speed, 1000, path.speed),
                            profileChart(path, "Path error, mm", &Stretch::error, 1000, 0)};
  if (path.force > 0) charts.push_back(profileChart(path, "Force on the work, N", &Stretch::force, 1, path.force));
  return html::element("div", html::element("div", tiles, "tiles") + html::chartGrid(charts, 200), "whole");
}

}  // namespace

Html pathSections(const Summary& summary) {
  constexpr size_t kMostPaths = 20;
  Html content;
  for (size_t i = 0; i < std::min(summary.paths.size(), kMostPaths); ++i) content += pathBlock(summary.paths[i]);
  if (summary.paths.size() > kMostPaths) {
    content += html::element("p", fmt::format("These are the first {} of {} paths.", kMostPaths, summary.paths.size()),
                             "quiet");
  }
  return html::section("Process paths", content);
}

}  // namespace workcell
