#include <fmt/format.h>

#include "report/html/sections.hpp"

namespace workcell {
namespace {

std::string outcomeOf(const CameraShot& shot) {
  if (shot.found == 0) return "not seen: " + shot.whyNone;
  return shot.found == 1 ? shot.part : fmt::format("{}, of {} found", shot.part, shot.found);
}

/// The first few and the last, which shows why a run failed.
Html pictureGrid(const std::vector<CameraShot>& shots) {
  constexpr size_t kMostPictures = 6;
  Html all;
  for (size_t i = 0; i < shots.size(); ++i) {
    const CameraShot& shot = shots[i];
    if (shot.jpeg.empty() || (i + 1 >= kMostPictures && i + 1 < shots.size())) continue;
    const std::string caption = fmt::format("{} at {:.2f} s: {}", shot.camera, shot.time, outcomeOf(shot));
    all += html::element("div", html::jpegImage(shot.jpeg, caption) + html::element("p", caption, "quiet"), "whole");
  }
  return html::element("div", all, "charts pictures");
}

}  // namespace

Html cameraSection(const Recording& recording) {
  constexpr size_t kMostRows = 50;
  const std::vector<CameraShot>& shots = recording.shots();
  if (shots.empty()) return {};
  std::vector<html::Row> rows{{"Time", "Line", "Camera", "Part", "In view", "Error", "Angle error"}};
  for (const CameraShot& shot : std::span(shots).first(std::min(shots.size(), kMostRows))) {
    const auto ifSeen = [&](const std::string& text) { return shot.found > 0 ? text : ""; };
    rows.push_back({fmt::format("{:.2f} s", shot.time), std::to_string(shot.line), shot.camera, outcomeOf(shot),
                    ifSeen(fmt::format("{:.0f}%", 100 * shot.shareInView)),
                    ifSeen(fmt::format("{:.2f} mm", 1000 * shot.error)),
                    ifSeen(fmt::format("{:.2f}°", shot.angleError / kDegree))});
  }
  std::string note =
      "The sighting is outlined in green, and other parts that were found in yellow. Errors are from the "
      "true pose, which the robot does not know.";
  if (shots.size() > kMostRows) note += fmt::format(" These are the first {} of {} looks.", kMostRows, shots.size());
  return html::section("Camera", pictureGrid(shots) + html::table(rows, "rrllrrr") + html::element("p", note, "quiet"));
}

}  // namespace workcell
