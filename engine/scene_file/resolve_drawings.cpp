#include <fmt/format.h>

#include "formats/loose_path.hpp"
#include "formats/svg/svg.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {

void loadDrawing(DrawStep& draw, const Path& folder, Warnings& warnings) {
  const Name& path = draw.path;
  try {
    draw.drawing = hasEnding(path.text, ".svg")
                       ? loadSvg(findLoosely(folder, path.text).value_or(folder / path.text), warnings)
                       : parseSvgPath(path.text);
  } catch (const InputError& error) {
    throw InputError(path.where, error.what());
  }
  size_t segments = 0;
  for (const PenStroke& stroke : draw.drawing) segments += stroke.segments.size();
  if (segments == 0) throw InputError(path.where, "this path draws nothing");
  if (!draw.size.empty()) draw.drawing = fitted(std::move(draw.drawing), {draw.size.front(), draw.size.back()});
  if (draw.duration.size() > 1 && draw.duration.size() != segments) {
    throw InputError(path.where,
                     fmt::format("this path has {} segments, but 'duration' lists {}", segments, draw.duration.size()));
  }
}

void markRobotsThatDraw(Scene& scene) {
  for (const ProgramSpec& program : scene.programs) {
    for (RobotSpec& robot : scene.robots) {
      if (robot.name.text != program.owner.text) continue;
      forEachStep(program.steps, [&](const Step& step) {
        if (std::holds_alternative<DrawStep>(step.action)) robot.draws = true;
      });
    }
  }
}

}  // namespace workcell
