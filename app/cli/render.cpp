#if WORKCELL_GRAPHICS

#include <fmt/format.h>

#include "cli/camera_view.hpp"
#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "cli/posed_robot.hpp"
#include "cli/scene_options.hpp"
#include "core/text.hpp"
#include "gui/named_frames.hpp"
#include "gui/sources.hpp"
#include "record/recording_file.hpp"
#include "render/failure_view.hpp"
#include "render/offscreen.hpp"
#include "render/run_view.hpp"
#include "render/video.hpp"
#include "simulation/simulation.hpp"
#include "vision/image_file.hpp"

namespace workcell {
namespace {

constexpr int kLongestPictureSide = 8192;
constexpr double kRoomForFrames = 1.12;  // their axes reach past the bodies

struct RenderOptions {
  SceneArguments source;
  std::string out;
  std::optional<std::string> time, size, speed, show, q, frames, camera;
  bool depth = false;
};

PictureSize parsePictureSize(const std::string& text) {
  std::vector<int> sides;
  for (const std::string& side : split(lowerCase(text), 'x')) {
    const double value = parseNumber(side).value_or(0);
    sides.push_back(value >= 16 && value <= kLongestPictureSide && value == std::floor(value) ? static_cast<int>(value)
                                                                                              : 0);
  }
  if (sides.size() == 2 && sides[0] > 0 && sides[1] > 0) return {sides[0], sides[1]};
  throw InputError({"--size"}, fmt::format("'{}' is not WIDTHxHEIGHT, each from 16 to {}", text, kLongestPictureSide));
}

double optionValue(const char* name, const std::string& text, Dimension dimension, Range range) {
  const double value = locatingErrors({name}, [&] { return parseQuantity(text, dimension); });
  if (value >= range.low && value <= range.high) return value;
  throw InputError({name}, fmt::format("'{}' is not between {:g} and {:g}", text, range.low, range.high));
}

Overlays parseOverlays(const std::optional<std::string>& list) {
  const std::vector<std::string> names{"frames", "collisions", "contacts", "path", "trail", "cameras"};
  const std::vector<std::string> chosen = list ? split(*list, ',') : std::vector<std::string>();
  for (const std::string& name : chosen) {
    if (std::ranges::count(names, name) > 0) continue;
    throw InputError({"--show"}, fmt::format("unknown overlay '{}'{}", name, suggestion(name, names)));
  }
  const auto has = [&](int index) { return std::ranges::count(chosen, names[index]) > 0; };
  return {has(0), has(1), has(2), has(3), has(4), has(5)};
}

/// None for a saved run.
std::optional<Scene> renderedScene(const RenderOptions& options) {
  const SceneArguments& source = options.source;
  if (!isSavedRun(source.scene)) return loadSource(source.scene, source.options());
  if (!source.settings.empty() || source.seed) throw InputError("a saved run takes neither --set nor --seed");
  if (options.q) throw InputError({"--q"}, "it takes a robot or a scene, not a saved run");
  return std::nullopt;
}

/// Those whose names match a pattern of the comma list. Throws InputError if there are none.
std::vector<NamedFrame> chosenFrames(const std::vector<NamedFrame>& all, const std::string& patterns) {
  std::vector<NamedFrame> chosen;
  std::vector<std::string> names;
  for (const NamedFrame& frame : all) {
    names.push_back(frame.label);
    const auto matches = [&](const std::string& pattern) {
      return matchesGlob(pattern, frame.name) || matchesGlob(pattern, frame.label);
    };
    if (std::ranges::any_of(split(patterns, ','), matches)) chosen.push_back(frame);
  }
  if (chosen.empty())
    throw InputError({"--frames"}, fmt::format("no frame matches '{}'{}", patterns, suggestion(patterns, names)));
  return chosen;
}

Recording recordRun(const Scene& scene, double until) {
  Recording recording;
  Simulation simulation(scene, {&recording});
  while ((recording.times().empty() || recording.times().back() < until) && simulation.step()) {
    if (wasInterrupted()) simulation.interrupt("the run was interrupted");
  }
  recording.summary = simulation.summary();
  return recording;
}

void checkChoices(const RenderOptions& options) {
  if (!hasEnding(options.out, ".png") && !hasEnding(options.out, ".gif") && !hasEnding(options.out, ".mp4")) {
    throw InputError({"--out"}, fmt::format("'{}' must end in .png, .mp4 or .gif", options.out));
  }
  if (options.q && (!hasEnding(options.out, ".png") || options.time))
    throw InputError({"--q"}, "it makes one .png, and takes no --time");
  if (options.depth && !(options.camera && hasEnding(options.out, ".png")))
    throw InputError({"--depth"}, "it needs --camera, and an --out that ends in .png");
  if (options.camera && (options.size || options.show || options.q || options.frames))
    throw InputError({"--camera"},
                     "it takes none of --size, --show, --frames and --q; the camera's 'pixels' give the size");
}

void writeFilm(const std::string& file, PictureSize size, double end, double speed,
               const std::function<Image(double)>& pictureAt) {
  const int framesPerSecond = hasEnding(file, ".gif") ? 20 : 30;
  VideoWriter video(file, size, framesPerSecond);
  const auto frames = static_cast<int64_t>(std::ceil(end / speed * framesPerSecond));
  for (int64_t frame = 0; frame <= frames; ++frame) {
    const double at = std::min(end, static_cast<double>(frame) * speed / framesPerSecond);
    video.add(pictureAt(at));
    if (!wasInterrupted()) continue;
    fmt::print(stderr, "interrupted: the film ends at {:.2f} s of {:.2f} s\n", at, end);
    break;
  }
  video.finish();
}

void writeCameraView(const RenderOptions& options, const Recording& recording, double end, double speed) {
  const CameraRecord& camera = recordedCamera(recording, *options.camera);
  if (hasEnding(options.out, ".png")) {
    const vision::RgbdImage image = cameraView(recording, camera, end);
    return writeFile(options.out, options.depth ? vision::encodeDepthPng(image) : vision::encodePng(image.color));
  }
  const Eigen::Vector2i size = camera.spec.pixels.cast<int>();
  writeFilm(options.out, {size.x(), size.y()}, end, speed,
            [&](double at) { return cameraView(recording, camera, at).color; });
}

int runRender(const RenderOptions& options) {
  checkChoices(options);
  const bool still = hasEnding(options.out, ".png");
  const bool gif = hasEnding(options.out, ".gif");
  const PictureSize size = parsePictureSize(options.size.value_or(gif ? "640x360" : "1280x720"));
  const double time = options.time ? optionValue("--time", *options.time, Dimension::Time, {0, 1e6})
                      : still      ? 0
                                   : kInfinity;
  const double speed = optionValue("--speed", options.speed.value_or("1"), Dimension::Number, {0.01, 1000});
  const Overlays overlays = parseOverlays(options.show);

  std::optional<OffscreenRenderer> renderer;
  if (!options.camera) renderer.emplace();
  catchInterrupts();
  const std::optional<Scene> scene = renderedScene(options);
  if (scene && options.camera) cameraNamed(*scene, *options.camera);
  const Recording recording = !scene      ? readRecording(options.source.scene)
                              : options.q ? recordStart(*scene)
                                          : recordRun(*scene, time);
  if (wasInterrupted()) {
    fmt::print(stderr, "interrupted: nothing was written\n");
    return kExitFailed;
  }
  const double end = std::min(time, recording.times().back());
  std::optional<Failure> failure = recording.summary.failure;
  if (failure && failure->time > time) failure.reset();
  if (failure) fmt::print(stderr, "warning: the run fails at {:.3f} s: {}\n", failure->time, failure->message);
  if (options.time && end < time) fmt::print(stderr, "warning: the run ends at {:.3f} s\n", end);
  const std::optional<Moment> posed = options.q ? std::optional(posedAt(recording, *scene, *options.q)) : std::nullopt;
  Camera camera = posed ? viewOf(scene->view, drawRun(recording, *posed).boxes(), size) : firstView(recording, size);
  const bool showsFrames = overlays.frames || options.frames;
  if (showsFrames && !recording.header().view.distance) camera.distance *= kRoomForFrames;
  const auto picture = [&](double at, Quality quality) {
    const Moment moment = posed ? *posed : Moment(recording, at);
    DrawList list = drawRun(recording, moment, overlays);
    std::vector<NamedFrame> frames;
    if (showsFrames)
      frames = chosenFrames(namedFrames(recording, moment, scene ? &*scene : nullptr), options.frames.value_or("*"));
    if (failure && at >= end && !posed) {
      tintBodiesAtFault(list, recording.summary.site);
      addFailureMarks(list, recording, camera);
    }
    const std::vector<Label> labels = addFrames(list, frames, camera, size);
    Image image = renderer->draw(list, camera, size, quality);
    paintLabels(image, labels);
    return image;
  };

  if (options.camera) {
    writeCameraView(options, recording, end, speed);
  } else if (still) {
    const bool large = std::max(size.width, size.height) > kLongestPictureSide / 4;
    writeFile(options.out, vision::encodePng(picture(end, large ? Quality::Fine : Quality::Print)));
  } else {
    writeFilm(options.out, size, end, speed, [&](double at) { return picture(at, Quality::Smooth); });
  }
  fmt::print("Wrote {}\n", options.out);
  return failure || wasInterrupted() ? kExitFailed : kExitPassed;
}

}  // namespace

Command renderCommand() {
  const auto options = std::make_shared<RenderOptions>();
  return {
      "render", "Draw or film a scene, a robot or a saved run, with no display",
      "workcell render pick-and-place --time 3 --out cell.png",
      options->source.with(
          {{"--out", &options->out, "The file to write: .png for one moment; .mp4 or .gif for the run", "FILE", true},
           {"--time", &options->time, "The moment of a picture (default 0), or the end of a film", "T"},
           {"--size", &options->size, "The picture's size in pixels (default 1280x720; 640x360 for .gif)", "WxH"},
           {"--speed", &options->speed, "The speed of a film, against real time (default 1)", "FACTOR"},
           {"--q", &options->q, "Draw the robot at these joint positions, given as for 'fk'", "Q"},
           {"--frames", &options->frames, "Show only these frames, with * for any text", "A,B"},
           {"--show", &options->show, "Overlays to draw, from: frames, collisions, contacts, path, trail, cameras",
            "A,B"},
           {"--camera", &options->camera, "Show what this camera of the scene sees; it needs no OpenGL", "NAME"},
           {"--depth", &options->depth, "Save the depth that --camera sees, as a .png of 16 bits in millimetres"}}),
      [options] { return runRender(*options); }};
}

}  // namespace workcell

#endif
