#include "formats/svg/svg.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesSvg = fuzzWith([](const std::string& text) {
  Warnings warnings;
  for (const PenStroke& stroke : text.starts_with('<') ? parseSvg(text, "drawing", warnings) : parseSvgPath(text)) {
    if (stroke.segments.empty()) throw std::logic_error("a stroke is empty");
    for (const DrawingSegment& segment : stroke.segments) {
      if (!segment.point(0.5).allFinite()) throw std::logic_error("a point is not finite");
    }
  }
});

}  // namespace workcell
