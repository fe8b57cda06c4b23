#pragma once

#include "physics/contact/separation.hpp"

namespace workcell {

/// `separationOf` for two boxes, exactly and without GJK: their six face normals and the nine cross products of their
/// edges are the only planes to try.
Separation boxSeparation(const PlacedShape& a, const PlacedShape& b, double margin, const Approach& approach);

}  // namespace workcell
