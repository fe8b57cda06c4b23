#pragma once

#include <map>
#include <string>
#include "core/math.hpp"

namespace workcell {

/// What a conveyor's encoder tells.
struct BeltState {
  Vec3 direction = Vec3::UnitX();  ///< in the world
  double speed = 0;
  double travel = 0;
  int body = 0;  ///< the belt in the physics, which has its speed but is put back at each step
};

/// The encoders of a cell's conveyors, by name. Only the conveyor that adds one can change it.
class Encoders {
 public:
  BeltState& add(const std::string& conveyor) { return belts_[conveyor]; }
  const BeltState& of(const std::string& conveyor) const { return belts_.at(conveyor); }

  /// Null if that is no conveyor.
  const BeltState* find(const std::string& name) const { return belts_.contains(name) ? &of(name) : nullptr; }

 private:
  std::map<std::string, BeltState> belts_;
};

}  // namespace workcell
