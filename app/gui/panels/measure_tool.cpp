#include "gui/panels/measure_tool.hpp"

#include <fmt/format.h>
#include <chrono>
#include "gui/panels/view_controls.hpp"
#include "render/picking.hpp"

namespace workcell {
namespace {

constexpr ImU32 kDistanceColor = rgb(0xffd43b);
constexpr ImU32 kGapColor = rgb(0x4fd1db);

std::string millimetres(double length) { return formatFixed(1000 * length, 1) + " mm"; }

void drawSpan(const ScreenView& view, const Vec3& from, const Vec3& to, ImU32 color) {
  const std::optional<ImVec2> a = view.project(from);
  const std::optional<ImVec2> b = view.project(to);
  if (!a || !b) return;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (const auto& [paint, width] : {std::pair(kPanelColor, 4.0F), {color, 2.0F}}) {
    canvas.AddLine(*a, *b, paint, width);
    for (const ImVec2 end : {*a, *b}) canvas.AddCircleFilled(end, width / 2 + 3, paint);
  }
}

/// All of the thing that was clicked, but the foot that a robot stands on. On one thing, only the body that was.
std::vector<int> measuredBodies(const Recording& recording, int clicked, int other) {
  const std::vector<CellBody>& bodies = recording.bodies();
  if (bodies[clicked].owner == bodies[other].owner) return {clicked};
  std::vector<int> found;
  for (int i = 0; i < std::ssize(bodies); ++i) {
    const bool isFoot = bodies[i].kind == CellBody::Kind::Robot && bodies[i].index == 0 && i != clicked;
    if (bodies[i].owner == bodies[clicked].owner && !isFoot) found.push_back(i);
  }
  return found;
}

}  // namespace

void MeasureTool::drawButton() {
  ImGui::SameLine();
  const ButtonLook look{kIconMeasure.with("Measure"), "A distance, and the least clearance in the run (M)",
                        on_ ? Emphasis::Primary : Emphasis::Normal};
  if (!button("measure", look) && !shortcut('M') && !(on_ && shortcut(GLFW_KEY_ESCAPE))) return;
  on_ = !on_;
  ends_.clear();
}

void MeasureTool::takeClick(const Document& document, const Moment& moment, const DrawList& list,
                            const ScreenView& view) {
  const std::optional<Pick> hit =
      isViewClicked(ImGuiMouseButton_Left) ? pick(list, view.ray(ImGui::GetMousePos())) : std::nullopt;
  if (!hit) return;
  if (ends_.size() == 2) ends_.clear();
  const int body = std::max(hit->id, 0);
  ends_.push_back({document.recording.bodies()[body].name, moment.poses[body].value_or(Pose()).inverse() * hit->point});
}

void MeasureTool::prepare(const Session& session, std::array<int, 2> clicked) {
  const Recording& recording = session.document->recording;
  const std::array sides{measuredBodies(recording, clicked[0], clicked[1]),
                         measuredBodies(recording, clicked[1], clicked[0])};
  if (preparedFor_.lock() == session.document && sides == sides_ && scanned_ <= recording.times().size()) return;
  preparedFor_ = session.document;
  sides_ = sides;
  surfaces_.clear();
  scanned_ = 0;
  least_ = kInfinity;
}

Gap MeasureTool::gapAt(const Recording& recording, const std::function<std::optional<Pose>(int)>& poseOf,
                       double below) {
  const auto surfaceOf = [&](int index) -> const BodySurface& {
    const CellBody& body = recording.bodies()[index];
    if (!surfaces_.contains(index))
      surfaces_.emplace(index,
                        body.kind == CellBody::Kind::Floor ? BodySurface::floor() : BodySurface(body.collisions));
    return surfaces_.at(index);
  };
  Gap least;
  for (const int a : sides_[0]) {
    const std::optional<Pose> X_WA = poseOf(a);
    for (const int b : sides_[1]) {
      const std::optional<Pose> X_WB = X_WA ? poseOf(b) : std::nullopt;
      const Gap gap = X_WB ? surfaceOf(a).gapTo(*X_WA, surfaceOf(b), *X_WB, std::min(below, least.distance)) : Gap();
      if (gap.distance < least.distance) least = gap;
    }
  }
  return least;
}

/// Goes on through the run for a part of a frame. True while samples are left.
bool MeasureTool::scan(const Document& document) {
  constexpr std::chrono::milliseconds kShareOfFrame{12};
  constexpr double kSameGap = 1e-5;
  const Recording& recording = document.recording;
  const auto deadline = std::chrono::steady_clock::now() + kShareOfFrame;
  for (; scanned_ < recording.times().size() && std::chrono::steady_clock::now() < deadline; ++scanned_) {
    const Gap gap = gapAt(
        recording, [&](int body) { return recording.pose(body, scanned_); }, least_ - kSameGap);
    if (gap.distance >= least_) continue;
    least_ = gap.distance;
    leastAt_ = recording.times()[scanned_];
  }
  return scanned_ < recording.times().size();
}

void MeasureTool::drawResults(Session& session, const Moment& moment, const ScreenView& view,
                              std::array<Vec3, 2> points) {
  Document& document = *session.document;
  const Vec3 between = points[1] - points[0];
  const bool ofOneBody = sides_[0] == sides_[1];
  const Gap gap = ofOneBody ? Gap()
                            : gapAt(
                                  document.recording, [&](int body) { return moment.poses[body]; }, kInfinity);
  drawSpan(view, points[0], points[1], kDistanceColor);
  if (std::isfinite(gap.distance)) drawSpan(view, gap.onFirst, gap.onSecond, kGapColor);
  probeValue("measured", between.norm());

  beginBanner("measurement", view.area, {view.area.Max.x - 126, view.area.Min.y + 88}, 0, kHoverColor, 236);
  ImGui::PushFont(font(Font::Small));
  const auto row = [](const std::string& name, const std::string& value, ImU32 color) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    drawText(corner, {}, name, kMutedColor);
    drawText(corner + ImVec2(ImGui::GetContentRegionAvail().x, 0), {1, 0}, value, color);
    ImGui::Dummy({0, 11});
  };
  row("Distance", millimetres(between.norm()), kDistanceColor);
  row("xyz, mm", formatVector(1000 * between, 1), kTextColor);
  if (std::isfinite(gap.distance)) {
    row("Clearance now", gap.distance > 0 ? millimetres(gap.distance) : "they touch", kGapColor);
    probeValue("clearance", gap.distance);
    const bool unfinished = scan(document);
    if (unfinished) session.defer([] {});  // for another frame
    const std::string least =
        fmt::format("Least {}: {} at {:.2f} s", unfinished || !document.complete ? "so far" : "in the run",
                    millimetres(least_), leastAt_);
    if (std::isfinite(least_) && button("least clearance", {.text = least, .tip = "Go to that moment", .width = -1}))
      document.seek(leastAt_);
    if (!unfinished && document.complete) probeValue("least clearance", least_);
  }
  ImGui::PopFont();
  ImGui::End();
}

void MeasureTool::draw(Session& session, const Moment& moment, const ScreenView& view) {
  if (!on_) return;
  const std::vector<CellBody>& bodies = session.document->recording.bodies();
  std::vector<int> clicked;
  std::vector<Vec3> points;
  for (const End& end : ends_) {
    for (int i = 0; i < std::ssize(moment.poses); ++i) {
      if (bodies[i].name != end.body || !moment.poses[i]) continue;
      clicked.push_back(i);
      points.push_back(*moment.poses[i] * end.point);
      break;
    }
  }
  if (points.size() == 2) {
    prepare(session, {clicked[0], clicked[1]});
    return drawResults(session, moment, view, {points[0], points[1]});
  }
  if (!points.empty()) drawSpan(view, points[0], points[0], kDistanceColor);
  drawTag(view, {view.area.GetCenter().x, view.area.Min.y},
          points.empty() ? "Click a point on one thing" : "Click a point on another", kTextColor);
}

}  // namespace workcell
