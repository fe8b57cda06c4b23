#pragma once

#include "model/robot.hpp"

namespace workcell {

/// Indices of two bodies, the lower first.
using BodyPair = std::pair<int, int>;

/// The pairs of bodies that must not touch, sorted. Left out are bodies without shapes, neighbours (also across
/// bodies without shapes), the pairs that its description ignores, and pairs that overlap in nearly all of a fixed
/// sample of poses.
std::vector<BodyPair> selfCollisionPairs(const Robot& robot);

/// To end a message about two of a robot's own links that meet.
std::string ignoringHint(const std::string& first, const std::string& second);

}  // namespace workcell
