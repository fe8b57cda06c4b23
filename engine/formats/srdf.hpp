#pragma once

#include "core/diagnostic.hpp"
#include "core/files.hpp"

namespace workcell {

/// One <disable_collisions> of MoveIt's SRDF.
struct DisabledPair {
  std::string first;
  std::string second;
  Location where;
};

/// The rest of the file, such as its groups, is not used. Throws InputError.
std::vector<DisabledPair> readDisabledPairs(const Path& file, Warnings& warnings);

}  // namespace workcell
