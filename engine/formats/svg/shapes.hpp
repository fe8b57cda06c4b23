#pragma once

#include "formats/svg/attributes.hpp"

namespace workcell::svg {

// These are in SVG's own axes and units, and throw InputError.

Drawing pathOutline(std::string_view data);

/// Empty for an element that is not a shape.
Drawing shapeOutline(const XmlElement& element, const Vec2& viewport);

}  // namespace workcell::svg
