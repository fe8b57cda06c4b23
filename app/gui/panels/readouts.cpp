#include "gui/panels/readouts.hpp"

#include <fmt/format.h>

#include "core/units.hpp"

namespace workcell {

ImU32 verdictColor(Verdict::Kind kind) {
  constexpr std::array kByKind{kMutedColor, kMutedColor, kPassedColor, kWarningColor, kFailedColor};
  return kByKind.at(static_cast<size_t>(kind));
}

std::string jointPositionText(double q, bool slides) {
  return slides ? formatFixed(1000 * q, 1) + " mm" : formatFixed(q / kDegree, 1) + "°";
}

void poseReadout(const Pose& pose) {
  property("xyz, mm", formatVector(1000 * pose.p, 1));
  property("rpy, °", formatVector(rpyFromRotation(pose.R) / kDegree, 1));
}

void loadGauge(const std::string& joint, double load, double limit, bool slides) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  const auto share = static_cast<float>(limit > 0 ? std::abs(load) / limit : 0);
  ImGui::Dummy({width, 20});
  const std::string ofLimit = std::isfinite(limit) ? fmt::format(" of {:g}", limit) : "";
  const std::string value = formatFixed(load, std::abs(load) < 1000 ? 1 : 0) + ofLimit + ' ' + effortUnit(slides);
  drawText(corner, {}, elided(joint, width - 0.8F * ImGui::CalcTextSize(value.c_str()).x), kMutedColor);
  drawText(corner + ImVec2(width, 0), {1, 0}, value, kTextColor);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(corner + ImVec2(0, 16), corner + ImVec2(width, 19), kRaisedColor);
  canvas.AddRectFilled(corner + ImVec2(0, 16), corner + ImVec2(width * std::min(share, 1.0F), 19),
                       share >= 1      ? kFailedColor
                       : share >= 0.8F ? kWarningColor
                                       : kCurveColors[0]);
}

}  // namespace workcell
