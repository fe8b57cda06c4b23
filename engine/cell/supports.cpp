#include "cell/supports.hpp"

namespace workcell {
namespace {

constexpr double kHighestHover = 0.01;

}  // namespace

std::vector<BodyId> supportsOf(const Cell& cell, BodyId part) {
  constexpr double kSameLevel = 0.0005;
  std::vector<Neighbour> below = cell.world.neighbours(part, kHighestHover);
  std::erase_if(below, [](const Neighbour& it) { return !isUpward(it.normal); });
  std::ranges::stable_sort(below, {}, &Neighbour::distance);
  std::vector<BodyId> supports;
  for (const Neighbour& it : below) {
    const bool level = it.distance < std::max(below[0].distance, 0.0) + kSameLevel;
    if (level && std::ranges::count(supports, it.body) == 0) supports.push_back(it.body);
  }
  return supports;
}

std::vector<BodyId> partsRestingOn(const Cell& cell, std::span<const BodyId> carriers) {
  std::vector<BodyId> all(carriers.begin(), carriers.end());
  const auto isCarrier = [&](BodyId body) { return std::ranges::count(all, body) > 0; };
  const auto isLoose = [&](BodyId body) { return cell.bodies.isPart(body) && !cell.bodies.isHeld(body); };
  for (size_t i = 0; i < all.size(); ++i) {
    for (const Neighbour& it : cell.world.neighbours(all[i], kHighestHover, isLoose)) {
      if (!isUpward(-it.normal) || isCarrier(it.body)) continue;
      const std::vector<BodyId> supports = supportsOf(cell, it.body);
      if (!supports.empty() && std::ranges::all_of(supports, isCarrier)) all.push_back(it.body);
    }
  }
  return {all.begin() + std::ssize(carriers), all.end()};
}

BodyId groundUnder(const Cell& cell, BodyId part) {
  constexpr int kHighestStack = 100;  // parts that interlock can each stand on the other
  for (int i = 0; i < kHighestStack; ++i) {
    const std::vector<BodyId> supports = supportsOf(cell, part);
    part = supports.empty() ? kFloorBody : supports[0];
    if (!cell.bodies.isPart(part) || cell.bodies.isHeld(part)) return part;
  }
  return kFloorBody;
}

const BeltState* beltUnder(const Cell& cell, BodyId part) {
  return cell.encoders.find(cell.bodies[groundUnder(cell, part)].owner);
}

}  // namespace workcell
