#include <fmt/format.h>

#include "report/html/sections.hpp"

namespace workcell {
namespace {

constexpr double kMillimetres = 1000;

/// Lines in mm, without the points that lie too close together to be seen.
class ThinnedLines {
 public:
  explicit ThinnedLines(double spacing) : spacing_(spacing) {}

  void addSegment(const Vec2& from, const Vec2& to) {
    const bool joins = !points.empty() && (kMillimetres * from - points.back()).norm() <= spacing_;
    if (!joins) points.insert(points.end(), {Vec2::Constant(NAN), kMillimetres * from});
    if ((kMillimetres * to - points.back()).norm() > spacing_) points.emplace_back(kMillimetres * to);
  }

  std::vector<Vec2> points;

 private:
  double spacing_;
};

Chart shapeChart(const Recording& recording, const DrawingRecord& drawing) {
  constexpr double kFinestDetail = 1.0 / 800;
  constexpr double kFarthestFromPlane = 0.05;
  Eigen::AlignedBox2d box;
  for (const auto& stroke : drawing.strokes) {
    for (const Vec2& point : stroke) box.extend(point);
  }
  ThinnedLines wanted(box.isEmpty() ? 0 : kFinestDetail * kMillimetres * box.sizes().maxCoeff());
  ThinnedLines drawn = wanted;
  for (const auto& stroke : drawing.strokes) {
    for (size_t i = 1; i < stroke.size(); ++i) wanted.addSegment(stroke[i - 1], stroke[i]);
  }
  const Pose X_PW = drawing.plane.inverse();
  const size_t first = recording.sampleAt(drawing.start);
  const size_t last = std::clamp(recording.sampleAt(drawing.end) + 1, first, recording.times().size() - 1);
  const auto add = [&](const LineSegment& segment, const Pose& X_PB) {
    const Vec3 from = X_PB * segment.from;
    if (std::abs(from.z()) < kFarthestFromPlane) drawn.addSegment(from.head<2>(), (X_PB * segment.to).head<2>());
  };
  for (const InkSegment& segment : recording.ink(last).subspan(recording.ink(first).size())) add(segment, X_PW);
  for (const Mark& mark : recording.marks(last).subspan(recording.marks(first).size())) {
    if (const auto X_WB = recording.pose(mark.body, last); X_WB && !mark.isBead) add(mark.line, X_PW * *X_WB);
  }
  return {.title = "Wanted and drawn shape, mm",
          .xLabel = "x in the plane, mm",
          .series = {{"wanted", wanted.points, chartColor(1), Series::Style::Band}, {"drawn", drawn.points, "#1c232b"}},
          .equalScales = true};
}

Html drawingBlock(const Recording& recording, const DrawingRecord& drawing) {
  Chart force = reportChart(recording, "Pen force, N", {{drawing.robot + "/pen/force", "measured"}},
                            {drawing.start, drawing.end});
  force.series.insert(
      force.series.begin(),
      {"wanted", {{drawing.start, drawing.force}, {drawing.end, drawing.force}}, chartColor(1), Series::Style::Band});
  Html tiles =
      html::tile("Drawn by", drawing.robot, fmt::format("from {:.2f} s to {:.2f} s", drawing.start, drawing.end));
  tiles += html::tile("Largest deviation", readableQuantity(drawing.deviation, "m"), "of the ink from the shape");
  if (const auto channel = recording.findChannel(drawing.robot + "/pen/force")) {
    const double peak = channelStatistics(recording, *channel, {drawing.start, drawing.end}).max;
    tiles += html::tile("Peak force", readableQuantity(peak, "N"), readableQuantity(drawing.force, "N") + " wanted");
  }
  return html::element(
      "div", html::element("div", tiles, "tiles") + html::chartGrid({shapeChart(recording, drawing), force}, 360),
      "whole");
}

}  // namespace

Html drawingSections(const Recording& recording) {
  constexpr size_t kMostDrawings = 20;
  const std::vector<DrawingRecord>& drawings = recording.summary.drawings;
  Html content;
  for (size_t i = 0; i < std::min(drawings.size(), kMostDrawings); ++i) content += drawingBlock(recording, drawings[i]);
  if (drawings.size() > kMostDrawings) {
    content += html::element("p", fmt::format("These are the first {} of {} drawings.", kMostDrawings, drawings.size()),
                             "quiet");
  }
  return html::section("Drawing", content);
}

}  // namespace workcell
