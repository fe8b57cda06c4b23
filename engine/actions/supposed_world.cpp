#include "actions/supposed_world.hpp"

namespace workcell {

SupposedWorld SupposedWorld::holding(BodyId part, const Pose& X_TO) const {
  SupposedWorld world = *this;
  world.held = {part, X_TO};
  std::erase_if(world.riders, [&](const CarriedPart& rider) { return rider.part == part; });
  return world;
}

SupposedWorld SupposedWorld::withPartAt(BodyId part, const Pose& X_WO) const {
  SupposedWorld world = holding(part, {});
  world.held.reset();
  world.poses[part] = X_WO;
  for (const CarriedPart& rider : world.riders) {
    if (rider.carrier == part) world.poses[rider.part] = X_WO * rider.X_CO;
  }
  return world;
}

void SupposedWorld::addRiders(BodyId carrier, std::span<const BodyId> parts) {
  for (const BodyId part : parts) {
    std::erase_if(riders, [&](const CarriedPart& rider) { return rider.part == part; });
    riders.push_back({part, carrier, poses[carrier].inverse() * poses[part]});
  }
}

}  // namespace workcell
