#include "report/html/run_report.hpp"

#include <fmt/format.h>

#include <sstream>

#include "core/text.hpp"
#include "report/html/sections.hpp"
#include "report/replay_command.hpp"

namespace workcell {
namespace {

Html verdictHeading(const Recording& recording) {
  const Summary& summary = recording.summary;
  const Html title =
      html::element("div", "Workcell run report", "quiet") + html::element("h1", recording.header().sceneName);
  Html heading = html::element(
      "header", html::element("div", title) + html::badge(summary.passed ? "PASSED" : "FAILED", summary.passed));
  if (const auto& failure = summary.failure) {
    const std::string line = failure->line > 0 ? fmt::format(", line {}", failure->line) : "";
    heading += html::element(
        "p", html::element("b", fmt::format("At {:.3f} s{}: ", failure->time, line)) + failure->message, "failure");
  }
  return heading;
}

/// The joint that comes nearest to a limit. Fingers, which follow no reference, run at theirs by design.
Html busiestJointTile(const Recording& recording, const std::string& label, double (*shareOf)(const JointStatistics&)) {
  double largest = -1;
  std::string name;
  for (const RobotSummary& robot : recording.summary.robots) {
    const bool hasFingers = std::ranges::any_of(recording.header().channels, [&](const Channel& channel) {
      return channel.name.starts_with(robot.name + '/') && channel.name.ends_with("/gap");
    });
    for (const JointStatistics& joint : robot.joints) {
      if (hasFingers && !recording.findChannel(robot.name + '/' + joint.name + "/q_ref")) continue;
      const double share = shareOf(joint);
      if (!std::isfinite(share) || share <= largest) continue;
      largest = share;
      name = robot.name + '/' + joint.name + (robot.estimated ? " (estimate)" : "");
    }
  }
  return largest < 0 ? Html() : html::tile(label, fmt::format("{:.0f}% of limit", 100 * largest), name);
}

Html headlineTiles(const Recording& recording) {
  const Summary& summary = recording.summary;
  Html tiles = summary.hasCycleTime() ? html::tile("Cycle time", fmt::format("{:.2f} s", summary.cycleTime),
                                                   fmt::format("steps run: {}", summary.steps.size()))
                                      : html::tile("Ran for", fmt::format("{:.2f} s", summary.simTime));
  tiles += busiestJointTile(recording, "Highest torque", torqueShare);
  tiles += busiestJointTile(recording, "Highest speed", speedShare);
  const auto worst = std::ranges::max_element(summary.robots, {}, &RobotSummary::trackingError);
  if (worst != summary.robots.end() && worst->trackingError > 0) {
    tiles += html::tile("Largest tracking error", readableQuantity(worst->trackingError, "m"), worst->name);
  }
  return html::element("div", tiles, "tiles");
}

Html productionTiles(const Summary& summary) {
  Html tiles;
  for (const auto& [name, value, unit] : summary.figures) tiles += html::tile(name, readableQuantity(value, unit));
  return tiles.empty() ? tiles : html::element("div", tiles, "tiles");
}

Html checkTable(const Summary& summary) {
  std::vector<html::Row> rows = {{"Result", "Check", "Measured", "Limit", "Line"}};
  for (const CheckResult& check : summary.checks) {
    rows.push_back({html::badge(check.passed ? "passed" : "failed", check.passed), check.name,
                    readableQuantity(check.measured, check.unit), readableQuantity(check.limit, check.unit),
                    check.line > 0 ? std::to_string(check.line) : ""});
  }
  return html::table(rows, "llrrr");
}

Html warningList(const Summary& summary) {
  Html list;
  for (const RobotSummary& robot : summary.robots) {
    if (!robot.estimated) continue;
    list += html::element(
        "p", fmt::format("The torques of '{}' rest on estimates: {}.", robot.name, summary.estimatesOf(robot)),
        "warning");
  }
  for (const std::string& warning : summary.warnings) list += html::element("p", warning, "warning");
  return list;
}

/// The scene's own file is never named: it may have been edited since, or never saved.
Html howToRepeat(const Recording& recording, const std::string& sceneFile) {
  const RunHeader& header = recording.header();
  if (const std::vector<std::string>& commanded = recording.summary.commanded; !commanded.empty()) {
    return html::element("p",
                         fmt::format("Code or an operator gave commands to {}, so the scene alone does not repeat this "
                                     "run. It began from this scene:",
                                     join(commanded)),
                         "quiet");
  }
  if (!sceneFile.empty())
    return html::element("p", "To repeat this run, in the folder of this report:", "quiet") +
           html::element("pre", "workcell run " + sceneFile);
  return html::element(
             "p", "To repeat this run, save the text below as scene.yaml, in the folder that its paths start from:",
             "quiet") +
         html::element("pre", replayCommand("scene.yaml", header.seed, header.settings));
}

Html sceneListing(const Recording& recording, const std::string& sceneFile) {
  constexpr int kMostLines = 1000;
  const RunHeader& header = recording.header();
  std::istringstream text(header.sceneText);
  Html lines;
  int number = 0;
  for (std::string line; ++number <= kMostLines && std::getline(text, line);) {
    const bool failed = recording.summary.failure && recording.summary.failure->line == number;
    lines += html::element("span", line, failed ? "bad" : "");
  }
  if (number > kMostLines) lines += "…";
  const std::string method = fmt::format(
      "Simulated {:.3f} s in steps of {:g} ms, which took {:.2f} s. Plots keep the least and the greatest value of "
      "each column, so no peak is lost; dashed lines are limits.",
      recording.summary.simTime, 1000 * header.physicsStep, recording.summary.wallTime);
  return html::element("p", method, "quiet") + howToRepeat(recording, sceneFile) +
         html::element("pre", lines, "listing");
}

}  // namespace

RunReport::RunReport(const Recording& recording, const std::string& sceneFile)
    : title_(recording.header().sceneName), abovePicture_(verdictHeading(recording)) {
  for (const std::string& setting : recording.header().settings) {
    abovePicture_ += html::element("p", "With " + html::element("code", setting), "quiet");
  }
  abovePicture_ += headlineTiles(recording);

  const Summary& summary = recording.summary;
  belowPicture_ += html::section("Checks", checkTable(summary));
  belowPicture_ += html::section("Production", productionTiles(summary));
  belowPicture_ += html::section("Warnings", warningList(summary));
  belowPicture_ += timelineSection(recording);
  belowPicture_ += drawingSections(recording);
  belowPicture_ += pathSections(summary);
  belowPicture_ += cameraSection(recording);
  for (const RobotSummary& robot : summary.robots)
    belowPicture_ += robotSection(recording, robot) + sizingSection(recording, robot);
  belowPicture_ += html::section("Scene", sceneListing(recording, sceneFile));
}

std::string RunReport::text(const CellPicture& picture) const {
  Html body = abovePicture_;
  if (!picture.jpeg.empty()) body += html::jpegImage(picture.jpeg, "The cell");
  if (!picture.whyAbsent.empty()) body += html::element("p", "No picture: " + picture.whyAbsent, "quiet");
  return html::page(title_, body + belowPicture_);
}

}  // namespace workcell
