#include "simulation/expectations.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

double readBound(const Name& text, const Channel& channel) {
  const Quantity bound = locatingErrors(text.where, [&] { return parseQuantity(text.text); });
  const std::string_view unit = siUnit(bound.dimension);
  if (!unit.empty() && unit != channel.unit) {
    throw InputError(text.where,
                     fmt::format("'{}' is in {}, which '{}' is not", channel.name, channel.unit, text.text));
  }
  return bound.value;
}

}  // namespace

Expectations::Expectations(const Cell& cell, const CellRobots& robots) : cell_(cell), robots_(robots) {
  for (const Expectation& it : cell.scene().expect) {
    if (!it.signal.empty()) monitors_.push_back(makeMonitor(it));
  }
}

Expectations::SignalMonitor Expectations::makeMonitor(const Expectation& expectation) {
  const Name& signal = expectation.signal;
  std::vector<std::string> names;
  for (const auto* probes : {&cell_.probes.peaked, &cell_.probes.sampled}) {
    for (const Probe& probe : *probes) {
      names.push_back(probe.channel.name);
      if (names.back() != signal.text && names.back() != "signals/" + signal.text) continue;
      needsRefresh_ = needsRefresh_ || probes == &cell_.probes.sampled;
      const SignalMonitor monitor{&expectation, probe, readBound(expectation.between[0], probe.channel),
                                  readBound(expectation.between[1], probe.channel)};
      if (monitor.low > monitor.high)
        throw InputError(expectation.between[0].where, "'between' takes the low value first");
      return monitor;
    }
  }
  throw InputError(signal.where,
                   fmt::format("no signal '{}' is logged{}", signal.text, suggestion(signal.text, names)));
}

void Expectations::observe() {
  for (size_t i = 0; needsRefresh_ && i < cell_.probes.refreshes.size(); ++i) cell_.probes.refreshes[i]();
  for (SignalMonitor& monitor : monitors_) {
    const double slack = cell_.step() / 2;
    if (cell_.time() < monitor.expectation->from - slack ||
        cell_.time() > monitor.expectation->to.value_or(kInfinity) + slack)
      continue;
    if (monitor.expectation->atEnd) monitor.least = monitor.most = *monitor.probe.value;
    monitor.least = std::min(monitor.least, *monitor.probe.value);
    monitor.most = std::max(monitor.most, *monitor.probe.value);
  }
}

/// Gives the extreme that comes nearest to its bound, or goes farthest past it.
CheckResult Expectations::checkSignal(const Expectation& it) const {
  const SignalMonitor& monitor = *std::ranges::find(monitors_, &it, &SignalMonitor::expectation);
  const std::string name = fmt::format("{}{} between {} and {}", it.signal.text, it.atEnd ? " ends" : "",
                                       it.between[0].text, it.between[1].text);
  const std::string& unit = monitor.probe.channel.unit;
  if (monitor.least > monitor.most)
    return {name + ", at a time that the run did not reach", false, NAN, monitor.high, unit};
  const bool passed = monitor.least >= monitor.low && monitor.most <= monitor.high;
  const bool fromZero = monitor.low == 0 && monitor.least >= 0;  // a magnitude, which only its upper bound can fail
  if (!fromZero && monitor.least - monitor.low < monitor.high - monitor.most)
    return {name, passed, monitor.least, monitor.low, unit};
  return {name, passed, monitor.most, monitor.high, unit};
}

/// Measures the share of its weight that the support bears. On a moving support, it must move along.
CheckResult Expectations::checkResting(const Expectation& it, BodyId body) const {
  constexpr double kLeastShare = 25;
  constexpr double kRestSpeed = 0.01;
  double bearing = 0;
  for (const Contact& contact : cell_.world.allContacts()) {
    if (!contact.involves(body) || !cell_.frames.matches(it.restingOn.text, contact.other(body))) continue;
    const Vec3& centre = cell_.world.pose(body).p;
    const Vec6 sliding = cell_.world.velocity(body, centre) - cell_.world.velocity(contact.other(body), centre);
    if (sliding.head<3>().norm() < kRestSpeed) bearing += contact.forceOn(body).z();
  }
  const bool held = std::ranges::any_of(robots_, [&](const auto& robot) { return robot->payload.part() == body; });
  const double share = held || bearing == 0 ? 0 : 100 * bearing / (cell_.bodies[body].inertia.mass * kGravity);
  return {fmt::format("{} resting on {}", it.object.text, it.restingOn.text), share >= kLeastShare, share, kLeastShare,
          "% of its weight"};
}

/// Measures how far it sticks out of the container's bounding box.
CheckResult Expectations::checkInside(const Expectation& it, BodyId body) const {
  const BodyId container = cell_.frames.body(it.inside);
  const Bounds outer = bounds(cell_.bodies[container].collisions);
  const Bounds inner =
      bounds(cell_.bodies[body].collisions, cell_.world.pose(container).inverse() * cell_.world.pose(body));
  const double out = std::max({(inner.max() - outer.max()).maxCoeff(), (outer.min() - inner.min()).maxCoeff(), 0.0});
  return {fmt::format("{} inside {}", it.object.text, it.inside.text), out <= it.within, out, it.within, "m"};
}

/// Measures the corner that has moved farthest, of all the objects named.
CheckResult Expectations::checkStayed(const Expectation& it) const {
  double farthest = NAN;
  for (const ObjectSpec& object : cell_.scene().objects) {
    if (!matchesGlob(it.object.text, object.name.text)) continue;
    farthest = std::fmax(
        farthest, farthestCornerShift(bounds(object.body.collisions), object.X_WO, cell_.frames.pose(object.name)));
  }
  return {it.object.text + " left in place", farthest <= *it.staysWithin, farthest, *it.staysWithin, "m"};
}

void Expectations::checkObject(const Expectation& it, std::vector<CheckResult>& results) const {
  if (it.staysWithin) results.push_back(checkStayed(it));
  if (!it.at && it.restingOn.empty() && it.inside.empty()) return;
  const BodyId body = cell_.frames.body(it.object);
  if (it.at) {
    const Vec6 error = poseError(cell_.frames.pose(it.object), cell_.frames.resolve(*it.at));
    const double distance = error.head<3>().norm();
    const double angle = error.tail<3>().norm();
    results.push_back({it.object.text + " at its target", distance <= it.within, distance, it.within, "m"});
    if (it.at->rpy)
      results.push_back(
          {it.object.text + " turned as its target", angle <= it.withinAngle, angle, it.withinAngle, "rad"});
  }
  if (!it.restingOn.empty()) results.push_back(checkResting(it, body));
  if (!it.inside.empty()) results.push_back(checkInside(it, body));
}

std::vector<CheckResult> Expectations::results(double cycleTime) const {
  std::vector<CheckResult> results;
  for (const Expectation& it : cell_.scene().expect) {
    const size_t first = results.size();
    if (it.cycleTime)
      results.push_back({std::isnan(cycleTime) ? "a cycle time, but the programs did not end" : "cycle time",
                         cycleTime <= it.cycleTime->max + 1e-9, cycleTime, it.cycleTime->max, "s"});
    if (!it.signal.empty()) results.push_back(checkSignal(it));
    try {
      if (!it.object.empty()) checkObject(it, results);
    } catch (const RunError& error) {
      results.push_back({fmt::format("{}, but {}", it.object.text, error.what()), false, NAN, NAN});
    }
    for (CheckResult& result : std::span(results).subspan(first)) result.line = it.where.line;
  }
  return results;
}

std::string describeFailure(const CheckResult& check) {
  if (std::isnan(check.measured)) return "expected " + check.name;
  return fmt::format("expected {}: measured {}, and the limit is {}", check.name,
                     readableQuantity(check.measured, check.unit), readableQuantity(check.limit, check.unit));
}

}  // namespace workcell
