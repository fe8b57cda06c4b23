#pragma once

#include "render/camera.hpp"
#include "render/draw_list.hpp"

namespace workcell {

struct Pick {
  int id = -1;  ///< -1 for the floor
  Vec3 point = Vec3::Zero();
  Vec3 normal = Vec3::UnitZ();  ///< of the surface there, on the side that the ray comes from
};

/// The first thing that the ray meets: the drawn triangles of an item with an id, or the floor from above.
std::optional<Pick> pick(const DrawList& list, const Ray& ray);

/// The same, faster for many rays. `boxes` are the list's.
std::optional<Pick> pick(const DrawList& list, const std::vector<Bounds>& boxes, const Ray& ray);

}  // namespace workcell
