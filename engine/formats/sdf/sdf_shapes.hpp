#pragma once

#include "formats/sdf/model_finder.hpp"
#include "model/geometry.hpp"

namespace workcell {

/// The shapes that stand for the <geometry> of a collision or visual, in its frame; none where it is left out.
/// A plane is a slab under its surface. `owner` is named in what is noted.
Geometries sdfShapes(const XmlElement& element, const Vec3& scale, const std::string& owner, ModelFinder& finder,
                     Omissions& omissions);

/// Of a visual, if it has one that is known.
std::optional<Color> sdfColor(const XmlElement& visual);

}  // namespace workcell
