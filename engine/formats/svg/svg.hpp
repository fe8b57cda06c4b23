#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"
#include "model/drawing.hpp"

namespace workcell {

// Drawings come back in metres with y up, so SVG's y is negated. Each command of a path is one segment, and segments
// of no length are dropped. All throw InputError, also when there is nothing to draw.

/// Path data, such as "M 0 0 h 0.1", whose numbers are metres.
Drawing parseSvgPath(std::string_view data);

/// The outlines of a document's visible shapes at its real size, with the origin at the page's top left corner.
Drawing loadSvg(const Path& file, Warnings& warnings);
Drawing parseSvg(std::string_view text, const std::string& file, Warnings& warnings);

}  // namespace workcell
