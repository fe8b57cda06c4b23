#pragma once

#include <optional>

#include "core/math.hpp"
#include "report/plot_range.hpp"

namespace workcell {

/// The first colours are the easiest to tell apart; after the last they repeat.
std::string_view chartColor(size_t index);

inline constexpr std::string_view kFailureColor = "#c92a2a";

struct Series {
  enum class Style { Line, Dashed, Band, Dots, Crosses };

  std::string label;         ///< empty keeps it out of the legend
  std::vector<Vec2> points;  ///< one that is not finite breaks the line
  std::string_view color = chartColor(0);
  Style style = Style::Line;
};

/// A dashed line across a chart.
struct Level {
  double value = 0;
  std::string_view color = kFailureColor;
};

struct Chart {
  std::string title;
  std::string note;  ///< a line under the title
  std::string xLabel;
  std::optional<Interval> x;            ///< none to fit the points
  std::vector<std::string> categories;  ///< in place of numbers, at x = 0, 1, ...
  std::vector<Series> series;
  std::vector<Level> limits;
  double limitZoom = 2.5;     ///< limits are left out if they would make the range more than so many times larger
  double leastMargin = 1e-6;  ///< above and below the values, so that rounding noise does not fill the chart
  std::optional<double> failureAt;
  bool equalScales = false;
};

/// SVG elements that fill `size` from the origin.
struct SvgPiece {
  std::string elements;
  Vec2 size = Vec2::Zero();
};

/// `height` is that of the area within the axes; titles and the legend add to it.
SvgPiece drawChart(const Chart& chart, double width, double height);

/// The pieces one below the other, as a file or as an element of a page.
std::string svgDocument(const std::vector<SvgPiece>& pieces, std::string_view title);

/// `text` is escaped; `attributes` are not.
std::string svgText(const Vec2& at, std::string_view text, std::string_view attributes = {});

/// A guess that errs on the wide side, in points at the charts' font size.
double svgTextWidth(std::string_view text);

/// The text, cut with an ellipsis to fit.
std::string fitSvgText(std::string text, double width);

/// Path data for lines through the points, to a tenth of a point.
std::string svgPathData(const std::vector<Vec2>& points);

}  // namespace workcell
