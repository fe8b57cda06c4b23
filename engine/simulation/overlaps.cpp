#include "simulation/overlaps.hpp"

#include <fmt/format.h>

namespace workcell {

void warnAboutOverlaps(Cell& cell) {
  constexpr double kSuspectOverlap = 0.001;
  constexpr size_t kMostNamed = 10;
  std::map<std::pair<BodyId, BodyId>, double> depths;
  for (const Contact& contact : cell.world.contacts()) {
    if (contact.depth < kSuspectOverlap) continue;
    double& depth = depths[{contact.b, contact.a}];
    depth = std::max(depth, contact.depth);
  }
  size_t named = 0;
  for (const auto& [pair, depth] : depths) {
    const std::string& name = cell.bodies[pair.first].name;
    const ObjectSpec* object = cell.scene().findObject(name);
    const Location where = object != nullptr ? object->name.where : Location{cell.scene().file};
    if (named++ == kMostNamed)
      return cell.warn(where, fmt::format("{} more pairs start inside each other", depths.size() - kMostNamed));
    cell.warn(where,
              fmt::format("'{}' starts {:.1f} mm inside '{}'", name, 1000 * depth, cell.bodies[pair.second].name));
  }
}

}  // namespace workcell
