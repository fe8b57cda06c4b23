#pragma once

#include <gmock/gmock.h>

#include "physics/world.hpp"

namespace workcell {

inline void runFor(World& world, double seconds) {
  for (auto steps = std::lround(seconds / world.step()); steps > 0; --steps) {
    world.solve();
    world.advance();
  }
}

inline ObjectDef loosePart(const Shape& shape, const Pose& pose, double mass = 1, double friction = 0.8) {
  const Inertia unit = unitDensityInertia({{shape}});
  return {{{shape}}, pose, mass / unit.mass * unit, {friction}};
}

inline Vec3 speedOf(const World& world, BodyId body) { return world.velocity(body, world.pose(body).p).head<3>(); }

inline Vec3 contactForceOn(const World& world, BodyId body) {
  Vec3 sum = Vec3::Zero();
  for (const Contact& contact : world.allContacts()) {
    if (contact.involves(body)) sum += contact.forceOn(body);
  }
  return sum;
}

}  // namespace workcell
