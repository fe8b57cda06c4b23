#include "scene_file/resolve_cups.hpp"

#include <fmt/format.h>

namespace workcell {
namespace {

void checkCupSpacing(const ToolSpec& given, double diameter) {
  constexpr size_t kMostCups = 100;
  constexpr double kRounding = 1e-6;  // m
  if (given.cups.size() > kMostCups)
    throw InputError(given.model.where, fmt::format("a tool has at most {} 'cups'", kMostCups));
  for (size_t i = 0; i < given.cups.size(); ++i) {
    for (size_t k = 0; k < i; ++k) {
      const double apart = (given.cups[i] - given.cups[k]).norm();
      if (apart > diameter - kRounding) continue;
      throw InputError(given.model.where,
                       fmt::format("cups {} and {} overlap: they are {:.4g} mm apart and {:.4g} mm across", k + 1,
                                   i + 1, 1000 * apart, 1000 * diameter));
    }
  }
}

/// Behind the cups, from the tool's axis out to their rims. `cups` and the result are in the TCP's frame.
Geometry plateBehind(Bounds cups) {
  constexpr double kThickness = 0.012;
  const double back = cups.min().z();
  cups.extend(Vec3(0, 0, back));
  return {Box{{cups.sizes().x(), cups.sizes().y(), kThickness}},
          translation({cups.center().x(), cups.center().y(), back - kThickness / 2}),
          Material{.color = {0.72F, 0.74F, 0.77F}, .roughness = 0.45F, .metallic = 0.6F}};
}

}  // namespace

double sizeCup(RobotDescription& tool, const ToolSpec& given) {
  const auto cup = std::ranges::find(tool.links, "cup", &Link::name);
  if (cup == tool.links.end() || cup->collisions.empty()) {
    if (!given.diameter && !given.pressure && given.cups.empty()) return 0;
    throw InputError(given.model.where,
                     "'cups', 'diameter' and 'pressure' are for a vacuum tool, which has a link named 'cup'");
  }
  const double own = bounds(cup->collisions).sizes().x();
  const double diameter = given.diameter.value_or(own);
  for (Geometries* shapes : {&cup->visuals, &cup->collisions}) {
    for (Geometry& geometry : *shapes) geometry = stretched(geometry, {diameter / own, diameter / own, 1});
  }
  return diameter;
}

RobotDescription withCupArray(const Robot& tool, int tcp, const ToolSpec& given, double diameter) {
  constexpr double kPlateDensity = 700;  // kg/m³: a hollow profile of aluminium
  RobotDescription description = tool.description();
  if (given.cups.empty()) return description;
  checkCupSpacing(given, diameter);
  Link& array = description.links[tool.link("cup")];
  const Link cup = array;
  const Pose X_CT = tool.placement(tool.link("cup")).X_BL.inverse() * tool.placement(tcp).X_BL;
  array = {.name = cup.name, .parent = cup.parent, .joint = cup.joint};
  for (const Vec2& centre : given.cups) {
    const Pose shift = translation(X_CT.R.leftCols<2>() * centre);
    const auto copy = [&](const Geometries& from, Geometries& to) {
      for (const Geometry& shape : from) to.emplace_back(shape).pose = shift * shape.pose;
    };
    copy(cup.visuals.empty() ? cup.collisions : cup.visuals, array.visuals);
    copy(cup.collisions, array.collisions);
    array.inertia = array.inertia + shift * cup.inertia;
  }
  Geometry plate = plateBehind(bounds(array.collisions, X_CT.inverse()));
  plate.pose = X_CT * plate.pose;
  array.visuals.push_back(plate);
  array.collisions.push_back(plate);
  array.inertia = array.inertia + kPlateDensity * unitDensityInertia({plate});
  return description;
}

}  // namespace workcell
