#include "simulation/object_checks.hpp"

#include <fmt/format.h>
#include "cell/run_error.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

bool isGlob(const Name& name) { return name.text.find('*') != std::string::npos; }

/// A failure is worse than a pass, and else what is nearer to its limit or farther past it.
bool isWorse(const CheckResult& one, const CheckResult& other) {
  if (one.passed != other.passed) return other.passed;
  const double margin = std::abs(one.measured - one.limit);
  const double otherMargin = std::abs(other.measured - other.limit);
  return one.passed ? margin < otherMargin : margin > otherMargin;
}

}  // namespace

void ObjectChecks::observe() {
  for (; observed_ < cell_.bodies.count(); ++observed_) {
    const CellBody& body = cell_.bodies[observed_];
    if (cell_.bodies.isPresent(observed_) && cell_.scene().sourceOf(body.name) != nullptr)
      made_.try_emplace(body.name, Start{bounds(body.collisions), cell_.world.pose(observed_)});
  }
}

std::vector<Name> ObjectChecks::named(const Name& glob) const {
  if (!isGlob(glob)) return {glob};
  std::vector<Name> names;
  for (const std::string& name : cell_.scene().namesMatching(glob.text, cell_.madeParts()))
    names.push_back({name, glob.where});
  if (names.empty()) throw RunError(Cause::MissingPart, fmt::format("no part like '{}' was made", glob.text));
  return names;
}

/// Measures the share of its weight that the support bears. On a moving support, it must move along.
CheckResult ObjectChecks::checkResting(const Expectation& it, BodyId body) const {
  constexpr double kLeastShare = 25;
  constexpr double kRestSpeed = 0.01;
  double bearing = 0;
  for (const Contact& contact : cell_.world.allContacts()) {
    if (!contact.involves(body) || !cell_.frames.matches(it.restingOn.text, contact.other(body))) continue;
    const Vec3& centre = cell_.world.pose(body).p;
    const Vec6 sliding = cell_.world.velocity(body, centre) - cell_.world.velocity(contact.other(body), centre);
    if (sliding.head<3>().norm() < kRestSpeed) bearing += contact.forceOn(body).z();
  }
  const double share =
      cell_.bodies.isHeld(body) || bearing == 0 ? 0 : 100 * bearing / (cell_.bodies[body].inertia.mass * kGravity);
  return {fmt::format("{} resting on {}", it.object.text, it.restingOn.text), share >= kLeastShare, share, kLeastShare,
          "% of its weight"};
}

/// Measures how far it sticks out of the container's bounding box; of several, the one that holds it best.
CheckResult ObjectChecks::checkInside(const Expectation& it, BodyId body) const {
  double out = kInfinity;
  for (const Name& name : named(it.inside)) {
    const BodyId container = cell_.frames.body(name);
    if (container == body) continue;
    const Bounds outer = bounds(cell_.bodies[container].collisions);
    const Bounds inner =
        bounds(cell_.bodies[body].collisions, cell_.world.pose(container).inverse() * cell_.world.pose(body));
    out =
        std::min(out, std::max({(inner.max() - outer.max()).maxCoeff(), (outer.min() - inner.min()).maxCoeff(), 0.0}));
  }
  return {fmt::format("{} inside {}", it.object.text, it.inside.text), out <= it.within, std::isinf(out) ? NAN : out,
          it.within, "m"};
}

/// Measures the corner that has moved farthest. The parts of sources count only where no object matches, since they
/// are there to be moved.
CheckResult ObjectChecks::checkStayed(const Expectation& it) const {
  double farthest = NAN;
  const auto measure = [&](const std::string& name, const Bounds& box, const Pose& X_WO) {
    if (matchesGlob(it.object.text, name))
      farthest = std::fmax(farthest, farthestCornerShift(box, X_WO, cell_.frames.pose({name, it.object.where})));
  };
  for (const ObjectSpec& object : cell_.scene().objects)
    measure(object.name.text, bounds(object.body.collisions), object.X_WO);
  if (std::isnan(farthest)) {
    for (const auto& [name, start] : made_) measure(name, start.box, start.X_WO);
  }
  return {it.object.text + " left in place", farthest <= *it.staysWithin, farthest, *it.staysWithin, "m"};
}

/// Each pose takes the nearest part that no other pose has, and that no robot still holds.
void ObjectChecks::checkFills(const Expectation& it, std::vector<CheckResult>& results) const {
  const PatternSpec& pattern = *cell_.scene().findPattern(it.fills.text);
  std::vector<Pose> parts;
  for (const Name& name : named(it.object)) {
    if (cell_.frames.exists(name.text) && !cell_.bodies.isHeld(cell_.frames.body(name)))
      parts.push_back(cell_.frames.pose(name));
  }
  const std::string name = fmt::format("{} fills {}", it.object.text, it.fills.text);
  if (std::ssize(parts) < pattern.size()) {
    return results.push_back(
        {fmt::format("{}, but there are {} for its {} poses", name, parts.size(), pattern.size()), false, NAN, NAN});
  }
  std::pair<double, int> farthest;
  std::optional<std::pair<double, int>> mostTurned;
  for (int i = 0; i < pattern.size(); ++i) {
    const PoseSpec slot = pattern.pose(i);
    const Pose X_WS = cell_.frames.resolve(slot);
    const auto nearest =
        std::ranges::min_element(parts, {}, [&](const Pose& part) { return (part.p - X_WS.p).norm(); });
    const Vec6 error = poseError(*nearest, X_WS);
    farthest = std::max(farthest, {error.head<3>().norm(), i});
    if (slot.rpy) mostTurned = std::max(mostTurned.value_or(std::pair(0.0, 0)), {error.tail<3>().norm(), i});
    // A part that is not at this pose may be at a later one, whose result it must not spoil.
    if (error.head<3>().norm() <= it.within) parts.erase(nearest);
  }
  results.push_back({fmt::format("{} (worst: pose {})", name, farthest.second), farthest.first <= it.within,
                     farthest.first, it.within, "m"});
  if (!mostTurned) return;
  results.push_back({fmt::format("{} turned as {} (worst: pose {})", it.object.text, it.fills.text, mostTurned->second),
                     mostTurned->first <= it.withinAngle, mostTurned->first, it.withinAngle, "rad"});
}

std::vector<CheckResult> ObjectChecks::checkOne(const Expectation& it, const Name& object) const {
  std::vector<CheckResult> results;
  const BodyId body = cell_.frames.body(object);
  if (it.at) {
    const Vec6 error = poseError(cell_.frames.pose(object), cell_.frames.resolve(*it.at));
    const double distance = error.head<3>().norm();
    const double angle = error.tail<3>().norm();
    results.push_back({it.object.text + " at its target", distance <= it.within, distance, it.within, "m"});
    if (it.at->rpy)
      results.push_back(
          {it.object.text + " turned as its target", angle <= it.withinAngle, angle, it.withinAngle, "rad"});
  }
  if (!it.restingOn.empty()) results.push_back(checkResting(it, body));
  if (!it.inside.empty()) results.push_back(checkInside(it, body));
  for (size_t i = 0; isGlob(it.object) && i < results.size(); ++i)
    results[i].name += fmt::format(" (worst: {})", object.text);
  return results;
}

void ObjectChecks::check(const Expectation& it, std::vector<CheckResult>& results) const {
  if (it.staysWithin) results.push_back(checkStayed(it));
  if (!it.fills.empty()) checkFills(it, results);
  if (!it.at && it.restingOn.empty() && it.inside.empty()) return;
  std::vector<CheckResult> worst;
  for (const Name& object : named(it.object)) {
    const std::vector<CheckResult> own = checkOne(it, object);
    if (worst.empty()) worst = own;
    for (size_t i = 0; i < own.size(); ++i) {
      if (isWorse(own[i], worst[i])) worst[i] = own[i];
    }
  }
  results.insert(results.end(), worst.begin(), worst.end());
}

}  // namespace workcell
