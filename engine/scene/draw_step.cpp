#include "scene/draw_step.hpp"

#include "scene/robot_spec.hpp"

namespace workcell {

Fields fieldsOf(DrawStep& draw) {
  using enum Dimension;
  const auto check = [&draw] {
    if (draw.speed && !draw.duration.empty()) throw InputError("give 'speed' or 'duration', not both");
    if (draw.size.size() > 2) throw InputError("'size' takes one length or two");
  };
  return {
      .title = "draw",
      .list = {Field{"plane", record(draw.plane),
                     "A pose whose x-y plane is the surface, and whose z points out of the surface."}
                   .required(),
               Field{"path", &draw.path, "What to draw: SVG path data in metres, or an .svg file."}
                   .means(Meaning::File)
                   .required(),
               {"size",
                &draw.size,
                "Scales the drawing to fit this width and height, about the plane's origin.",
                Length,
                {1e-4, 100}},
               {"force", &draw.force, "How hard the pen presses.", Force, {0.01, 1e4}},
               {"speed", &draw.speed, "The pen's speed. Default: 20 mm/s.", Speed, {1e-5, 10}},
               {"duration",
                &draw.duration,
                "The time for all strokes, or a list with one for each segment.",
                Time,
                {0, 86'400, true}},
               Field{"roll", choice(draw.roll), "Whether the pen may turn about its own axis."}.oneOf({"hold", "free"}),
               {"hover", &draw.hover, "How far the pen is lifted between strokes.", Length, {0.001, 0.05}},
               {"stay_down", &draw.stayDown, "Leaves the pen on the surface after the last stroke."},
               toolField(draw.tool)},
      .check = check};
}

}  // namespace workcell
