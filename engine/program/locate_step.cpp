#include "program/locate_step.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "cell/supports.hpp"
#include "devices/camera.hpp"
#include "vision/image_file.hpp"
#include "vision/locate.hpp"

namespace workcell {
namespace {

BodyId commonestBody(const CameraPicture& picture, const std::vector<int>& pixels) {
  std::map<BodyId, int> counts;
  for (const int i : pixels) ++counts[picture.labels[i]];
  return std::ranges::max_element(counts, {}, &std::pair<const BodyId, int>::second)->first;
}

/// The shape that was looked for, laid on a body. It may have another origin than the body, or its axes in another
/// order, and of the ways in which it fits, this is the nearest to how it was seen.
Pose shapeOnBody(const vision::PartModel& model, const CellBody& body, const Mat3& R_OS) {
  const Bounds box = bounds(body.visuals.empty() ? body.collisions : body.visuals);
  const double slack = model.diameter / 100;
  const auto misfit = [&](const Mat3& turn) { return (turn.cwiseAbs() * model.box.sizes() - box.sizes()).norm(); };
  Mat3 best = Mat3::Identity();
  for (const Mat3& turn : vision::quarterTurns()) {
    if (misfit(turn) < misfit(best) - slack) best = turn;
  }
  return model.symmetry.nearest({best, box.center() - best * model.box.center()}, R_OS);
}

/// The pose is the match's, from pixels alone. The truth only tells which body it is of, and how wrong it is.
Sighting sightingOf(const Cell& cell, const CameraPicture& picture, const vision::PartModel& model,
                    const vision::Match& match) {
  constexpr double kSameThing = 1.5;  // the most by which its size and the body's may differ
  const BodyId body = commonestBody(picture, match.pixels);
  const CellBody& seen = cell.bodies[body];
  const Pose& X_WO = cell.world.pose(body);
  const Pose X_OM = X_WO.inverse() * match.X_WM;
  const double size = bounds(seen.visuals.empty() ? seen.collisions : seen.visuals).sizes().norm();
  // A feature of something larger, such as the knob of a lid, has no true pose to be compared with.
  const Pose X_OS = size < kSameThing * model.box.sizes().norm() ? shapeOnBody(model, seen, X_OM.R) : X_OM;
  const BeltState* belt = cell.bodies.isPart(body) ? beltUnder(cell, body) : nullptr;
  return {.body = body,
          .X_OS = X_OS,
          .X_WS = match.X_WM,
          .belt = belt,
          .travel = belt == nullptr ? 0 : belt->travel,
          .error = (X_OM.p - X_OS.p).norm(),
          .angleError = angleBetween(X_OM.R, X_OS.R)};
}

/// The sighting is outlined in green, and the others that were found in yellow.
std::string markedPicture(vision::RgbdImage image, const Pose& X_WC, const vision::PartModel& model,
                          const std::vector<vision::Match>& matches) {
  constexpr int kQuality = 91;  // the least at which thin lines keep their colour
  for (size_t i = matches.size(); i-- > 0;) {
    vision::drawOutline(image.color, image.intrinsics, model, X_WC.inverse() * matches[i].X_WM,
                        i == 0 ? Color{0, 1, 0.2F} : Color{1, 0.85F, 0.1F});
  }
  return vision::encodeJpeg(image.color, kQuality);
}

/// Adds its shot to the trace.
std::vector<Sighting> lookFor(const Cell& cell, Trace& trace, const LocateStep& step) {
  const std::string& camera = step.camera.text;
  CameraPicture picture = takePicture(cell, camera);
  const Pose X_WC = believedCameraPose(cell, camera);
  const vision::PartModel model(step.target.visuals);
  const vision::Located located = vision::locate(picture.image, X_WC, model, step.target.shape.color);
  std::vector<Sighting> sightings;
  sightings.reserve(located.matches.size());
  for (const vision::Match& match : located.matches) sightings.push_back(sightingOf(cell, picture, model, match));

  CameraShot& shot = trace.shots.emplace_back(CameraShot{
      camera, cell.time(), step.target.where.line, {}, located.whyNone, static_cast<int>(located.matches.size())});
  if (!located.matches.empty()) {
    const Sighting& first = sightings[0];
    std::tie(shot.part, shot.shareInView, shot.error, shot.angleError) =
        std::tuple(cell.bodies[first.body].name, located.matches[0].shareInView, first.error, first.angleError);
  }
  const bool endsRun = located.matches.empty() && !step.optional;
  if (trace.picturesLeft && (--*trace.picturesLeft >= 0 || endsRun))
    shot.jpeg = markedPicture(std::move(picture.image), X_WC, model, located.matches);
  return sightings;
}

}  // namespace

Task locate(Cell& cell, Trace& trace, const LocateStep& step) {
  const std::string& camera = step.camera.text;
  const std::vector<Sighting> sightings = lookFor(cell, trace, step);
  const std::string whyNone = trace.shots.back().whyNone;
  const double latency = cameraNamed(cell.scene(), camera).latency;
  for (auto steps = std::max(std::llround(latency / cell.step()), 1LL); steps > 0; --steps) co_await kNextStep;
  cell.sightings.record(camera + "/part", sightings);
  cell.signals[{camera + "/found"}] = sightings.empty() ? 0 : 1;
  if (sightings.empty() && !step.optional)
    throw RunError(Cause::NotSeen, fmt::format("'{}' does not see the part: {}", camera, whyNone));
}

}  // namespace workcell
