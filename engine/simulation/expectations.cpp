#include "simulation/expectations.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

double boundOf(const Expectation& it, size_t side, const Channel& channel) {
  const Name& text = it.between[side];
  const std::string_view unit = siUnit(it.bounds.at(side).dimension);
  if (!unit.empty() && unit != channel.unit) {
    throw InputError(text.where,
                     fmt::format("'{}' is in {}, which '{}' is not", channel.name, channel.unit, text.text));
  }
  return it.bounds.at(side).value;
}

}  // namespace

Expectations::Expectations(const Cell& cell) : cell_(cell), objects_(cell) {
  for (const Expectation& it : cell.scene().expect) {
    if (!it.signal.empty()) addMonitors(it);
  }
}

void Expectations::addMonitors(const Expectation& expectation) {
  const Name& signal = expectation.signal;
  const size_t before = monitors_.size();
  std::vector<std::string> names;
  for (const auto* probes : {&cell_.probes.peaked, &cell_.probes.sampled}) {
    for (const Probe& probe : *probes) {
      names.push_back(probe.channel.name);
      if (!matchesGlob(signal.text, names.back()) && !matchesGlob("signals/" + signal.text, names.back())) continue;
      needsRefresh_ = needsRefresh_ || probes == &cell_.probes.sampled;
      monitors_.push_back(
          {&expectation, probe, boundOf(expectation, 0, probe.channel), boundOf(expectation, 1, probe.channel)});
      if (monitors_.back().low > monitors_.back().high)
        throw InputError(expectation.between[0].where, "'between' takes the low value first");
      if (signal.text.find('*') == std::string::npos) return;
    }
  }
  if (monitors_.size() > before) return;
  throw InputError(signal.where,
                   fmt::format("no signal '{}' is logged{}", signal.text, suggestion(signal.text, names)));
}

void Expectations::observe() {
  objects_.observe();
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
CheckResult Expectations::checkSignal(const SignalMonitor& monitor) {
  const Expectation& it = *monitor.expectation;
  const auto shown = [&](size_t side) {
    const std::string& text = it.between[side].text;
    return quantityIn(text) ? text : readableQuantity(it.bounds.at(side).value, monitor.probe.channel.unit);
  };
  const std::string name =
      fmt::format("{}{} between {} and {}", it.signal.text, it.atEnd ? " ends" : "", shown(0), shown(1));
  const std::string& unit = monitor.probe.channel.unit;
  if (monitor.least > monitor.most)
    return {name + ", at a time that the run did not reach", false, NAN, monitor.high, unit};
  const bool passed = monitor.least >= monitor.low && monitor.most <= monitor.high;
  const bool fromZero = monitor.low == 0 && monitor.least >= 0;  // a magnitude, which only its upper bound can fail
  if (!fromZero && monitor.least - monitor.low < monitor.high - monitor.most)
    return {name, passed, monitor.least, monitor.low, unit};
  return {name, passed, monitor.most, monitor.high, unit};
}

/// Of the columns that match, the one with the least to spare.
CheckResult Expectations::checkSignal(const Expectation& it) const {
  const auto spare = [](const SignalMonitor& one) { return std::min(one.least - one.low, one.high - one.most); };
  const SignalMonitor* worst = nullptr;
  for (const SignalMonitor& monitor : monitors_) {
    if (monitor.expectation != &it) continue;
    if (worst == nullptr || std::pair(spare(monitor), -monitor.most) < std::pair(spare(*worst), -worst->most))
      worst = &monitor;
  }
  CheckResult result = checkSignal(*worst);
  if (it.signal.text.find('*') != std::string::npos)
    result.name += fmt::format(" (worst: {})", worst->probe.channel.name);
  return result;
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
      if (!it.object.empty()) objects_.check(it, results);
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
