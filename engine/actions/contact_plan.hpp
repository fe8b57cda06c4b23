#pragma once

#include "actions/motion_plan.hpp"

namespace workcell {

// The permits that a motion needs. They name only what the plan comes near, so whatever turns up later is a collision.

/// A load may be set down on what it passes close over, or slid along it, and a cup may meet the parts that it nears.
std::vector<Permit> permitsFor(Actor& actor, const MotionPlan& plan);

/// For a move that stops on contact: the tool and its load may touch what they meet first.
std::vector<Permit> permitsToProbe(Actor& actor, const MotionPlan& plan);

/// For closing or opening the fingers where they stand: their pads may meet what is within their stroke.
Permit permitToGrasp(const Actor& actor);

/// Every body of the cell, for an operator or for a path that is only a direction.
std::vector<BodyId> allBodies(const Cell& cell);

}  // namespace workcell
