#pragma once

#include <BulletCollision/BroadphaseCollision/btBroadphaseInterface.h>
#include "physics/world.hpp"

namespace workcell {

/// The first shape on the way that belongs to a body which `sees` passes. A shape that the ray starts in is not hit.
std::optional<RayHit> castRay(btBroadphaseInterface& broadphase, const Vec3& from, const Vec3& to,
                              const std::function<bool(BodyId)>& sees);

}  // namespace workcell
