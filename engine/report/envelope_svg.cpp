#include "report/envelope_svg.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "report/plot_range.hpp"

namespace workcell {
namespace {

/// One view of the envelope. Both views have one scale.
struct EnvelopePanel {
  static constexpr double kPixels = 420;
  static constexpr double kTop = 90;
  static constexpr double kMostTicks = 10;

  std::string title, across, up;
  const Outline& outline;
  double left = 0;  ///< pixels
  double span = 1;  ///< metres

  std::string svg() const {
    Eigen::AlignedBox2d box;
    for (const auto& loop : outline) {
      for (const Vec2& point : loop) box.extend(point);
    }
    const Vec2 low = (box.isEmpty() ? Vec2::Zero() : Vec2(box.center())).array() - span / 2;
    const auto x = [&](double metres) { return left + (metres - low.x()) / span * kPixels; };
    const auto y = [&](double metres) { return kTop + kPixels - (metres - low.y()) / span * kPixels; };
    const auto colour = [](double value) { return value == 0 ? "#888" : "#ddd"; };
    std::string text;
    for (const auto& [at, words] : roundValues({low.x(), low.x() + span}, kMostTicks)) {
      text += fmt::format("<path d='M{:.1f} {}v{}' stroke='{}'/>", x(at), kTop, kPixels, colour(at));
      text += label(x(at), kTop + kPixels + 18, words);
    }
    for (const auto& [at, words] : roundValues({low.y(), low.y() + span}, kMostTicks)) {
      text += fmt::format("<path d='M{} {:.1f}h{}' stroke='{}'/>", left, y(at), kPixels, colour(at));
      text += label(left - 6, y(at) + 4, words, "text-anchor='end'");
    }
    text += "<path fill='#2f7ed8' fill-opacity='0.25' fill-rule='evenodd' stroke='#1f5fa8' stroke-width='1.5' d='";
    for (const auto& loop : outline) {
      text += "M";
      for (const Vec2& point : loop) text += fmt::format("{:.1f},{:.1f} ", x(point.x()), y(point.y()));
      text += "Z";
    }
    text += fmt::format("'/>\n<path d='M{0} {1}h{2}v{2}h-{2}z' fill='none' stroke='#444'/>", left, kTop, kPixels);
    return text + label(left + kPixels / 2, kTop - 10, title, "font-weight='bold'") +
           label(left + kPixels / 2, kTop + kPixels + 40, across) +
           label(-kTop - kPixels / 2, left - 48, up, "transform='rotate(-90)'");
  }

  static std::string label(double x, double y, const std::string& words, const std::string& attributes = "") {
    return fmt::format("<text x='{:.1f}' y='{:.1f}' {}>{}</text>\n", x, y, attributes, escapeMarkup(words));
  }
};

}  // namespace

std::string envelopeSvg(const Workspace& space, const std::string& title, const std::string& note) {
  const double span = 1.1 * space.extent;
  const EnvelopePanel side{"Side", space.axis ? "distance from the first axis, m" : "x, m", "z, m", space.side, 75,
                           span};
  const EnvelopePanel top{"Top", "x, m", "y, m", space.top, 585, span};
  const std::string figures =
      fmt::format("reach {} m; z from {} to {} m; {}", formatFixed(space.reach, 3),
                  formatFixed(space.bounds.min().z(), 3), formatFixed(space.bounds.max().z(), 3), note);
  return "<svg xmlns='http://www.w3.org/2000/svg' width='1030' height='570' viewBox='0 0 1030 570' font-size='13' "
         "font-family='sans-serif' text-anchor='middle'>\n<rect width='1030' height='570' fill='white'/>\n" +
         EnvelopePanel::label(515, 28, title, "font-size='18'") + EnvelopePanel::label(515, 50, figures) + side.svg() +
         top.svg() + "</svg>\n";
}

}  // namespace workcell
