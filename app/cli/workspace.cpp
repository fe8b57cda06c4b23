#include "kinematics/workspace.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

struct WorkspaceOptions : RobotOptions {
  std::string out;
};

/// One view of the envelope. Both views have one scale.
struct EnvelopePanel {
  static constexpr double kPixels = 420;
  static constexpr double kTop = 90;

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
    const double decade = std::pow(10, std::floor(std::log10(span / 4)));
    const double step = decade * (span > 20 * decade ? 5 : span > 10 * decade ? 2 : 1);
    std::string text;
    for (int i = 0; i < 12; ++i) {
      const Vec2 tick = ((low / step).array().ceil() + i) * step;
      const auto colour = [](double value) { return value == 0 ? "#888" : "#ddd"; };
      if (tick.x() < low.x() + span) {
        text += fmt::format("<path d='M{:.1f} {}v{}' stroke='{}'/>", x(tick.x()), kTop, kPixels, colour(tick.x()));
        text += label(x(tick.x()), kTop + kPixels + 18, fmt::format("{:g}", tick.x()));
      }
      if (tick.y() < low.y() + span) {
        text += fmt::format("<path d='M{} {:.1f}h{}' stroke='{}'/>", left, y(tick.y()), kPixels, colour(tick.y()));
        text += label(left - 6, y(tick.y()) + 4, fmt::format("{:g}", tick.y()), "text-anchor='end'");
      }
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

std::string envelopeSvg(const Workspace& space, const std::string& title) {
  const double span = 1.1 * space.extent;
  const EnvelopePanel side{"Side", space.axis ? "distance from the first axis, m" : "x, m", "z, m", space.side, 75,
                           span};
  const EnvelopePanel top{"Top", "x, m", "y, m", space.top, 585, span};
  const std::string figures =
      fmt::format("reach {} m; z from {} to {} m; collisions are not considered", decimalText(space.reach, 3),
                  decimalText(space.bounds.min().z(), 3), decimalText(space.bounds.max().z(), 3));
  return "<svg xmlns='http://www.w3.org/2000/svg' width='1030' height='570' viewBox='0 0 1030 570' font-size='13' "
         "font-family='sans-serif' text-anchor='middle'>\n<rect width='1030' height='570' fill='white'/>\n" +
         EnvelopePanel::label(515, 28, title, "font-size='18'") + EnvelopePanel::label(515, 50, figures) + side.svg() +
         top.svg() + "</svg>\n";
}

std::string reachablePointsCsv(const Robot& robot, int tip) {
  std::string text = "x,y,z\n";
  for (const Vec3& p : reachablePoints(robot, tip, 20000))
    text += fmt::format("{:.6f},{:.6f},{:.6f}\n", p.x(), p.y(), p.z());
  return text;
}

int runWorkspace(const WorkspaceOptions& options) {
  const bool picture = hasEnding(options.out, ".svg");
  if (!picture && !hasEnding(options.out, ".csv")) {
    throw InputError({"--out"}, fmt::format("'{}' must end in .svg for the envelope or .csv for points", options.out));
  }
  const Robot robot = options.load();
  const int tip = options.tip(robot);
  const std::string& tipName = robot.links()[tip].name;
  const Workspace space = computeWorkspace(robot, tip);
  const std::string title = fmt::format("Workspace of {} ({})", robot.description().name, tipName);
  writeFile(options.out, picture ? envelopeSvg(space, title) : reachablePointsCsv(robot, tip));
  if (options.json) {
    printJson({{"format", 1},
               {"tip", tipName},
               {"reach", space.reach},
               {"min", vectorJson(space.bounds.min())},
               {"max", vectorJson(space.bounds.max())},
               {"file", options.out}});
    return kExitPassed;
  }
  fmt::print("{}: reach {} m from {}\n", title, decimalText(space.reach, 3),
             space.axis ? "the first axis" : "the root");
  Table table = {{"", "least, m", "most, m"}};
  for (int i = 0; i < 3; ++i) {
    table.push_back({{"xyz"[i]}, decimalText(space.bounds.min()[i], 3), decimalText(space.bounds.max()[i], 3)});
  }
  printTable(table);
  fmt::print("Wrote {}\n", options.out);
  return kExitPassed;
}

}  // namespace

Command workspaceCommand() {
  const auto options = std::make_shared<WorkspaceOptions>();
  return {"workspace", "Draw where the tip can reach", "workcell workspace irb1600 --out reach.svg",
          options->with({{"--out", &options->out, ".svg for side and top envelopes, or .csv for reachable points",
                          "FILE", true}}),
          [options] { return runWorkspace(*options); }};
}

}  // namespace workcell
