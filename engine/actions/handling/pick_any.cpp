#include <fmt/format.h>

#include "actions/actions.hpp"
#include "cell/supports.hpp"
#include "core/text.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

constexpr size_t kMostPartsTried = 5;

bool carriesAPart(const Cell& cell, BodyId part) {
  constexpr double kNear = 0.002;
  return std::ranges::any_of(cell.world.neighbours(part, kNear), [&](const Neighbour& other) {
    return cell.bodies.isPart(other.body) && std::ranges::count(supportsOf(cell, other.body), part) > 0;
  });
}

/// The highest first, and of one layer the oldest.
std::vector<BodyId> freeParts(const Actor& actor, const std::string& glob) {
  constexpr double kSameLayer = 0.003;
  const Cell& cell = actor.cell();
  std::vector<std::pair<BodyId, double>> tops;
  for (const BodyId part : cell.bodies.parts()) {
    if (!matchesGlob(glob, cell.bodies[part].name) || cell.bodies.isHeld(part) || cell.bodies.isClamped(part)) continue;
    if (cell.bodies.hasBeenHeldBy(part, actor.name())) continue;
    tops.emplace_back(part, bounds(cell.bodies[part].collisions, cell.world.pose(part)).max().z());
  }
  std::vector<BodyId> free;
  while (!tops.empty() && free.size() < kMostPartsTried) {
    const double highest = std::ranges::max(tops, {}, &std::pair<BodyId, double>::second).second;
    const auto next = std::ranges::find_if(tops, [&](const auto& top) { return top.second > highest - kSameLayer; });
    if (!carriesAPart(cell, next->first)) free.push_back(next->first);
    tops.erase(next);
  }
  return free;
}

}  // namespace

Task actions::pickAny(Actor& actor, const PickStep& step, const PlaceStep* next) {
  co_await actor.tracker().end();
  std::exception_ptr firstRefusal;
  PickStep chosen = step;
  for (const BodyId part : freeParts(actor, step.any.text)) {
    chosen.object = {actor.cell().bodies[part].name, step.any.where};
    Task task = pick(actor, chosen, next);
    bool done = false;
    try {
      done = task.advance();  // it plans before it moves
    } catch (const MotionError&) {
      if (!firstRefusal) firstRefusal = std::current_exception();
      continue;
    } catch (const RunError& error) {
      if (error.cause == Cause::HandsFull) throw;
      if (!firstRefusal) firstRefusal = std::current_exception();
      continue;
    }
    for (; !done; done = task.advance()) co_await kNextStep;
    co_return;
  }
  if (firstRefusal) std::rethrow_exception(firstRefusal);
  throw RunError(Cause::MissingPart,
                 fmt::format("no part like '{}' is left for '{}': each is held, clamped, under another part, or one "
                             "that it has held before",
                             step.any.text, actor.name()));
}

}  // namespace workcell
