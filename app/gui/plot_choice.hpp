#pragma once

#include <map>
#include <set>

#include "report/decimation.hpp"

namespace workcell {

/// A robot's signals of one kind.
struct Quantities {
  const char* title;
  const char* pattern;  ///< of what follows "ROBOT/"
};

inline constexpr std::array<Quantities, 4> kQuantities{
    {{"Torques", "*/tau"}, {"Positions", "*/q"}, {"Speeds", "*/qd"}, {"Tool force", "tcp/f*"}}};

/// What the plots show. Signals go by name, so that the choice outlasts an edit.
struct PlotChoice {
  std::set<std::string> signals;
  std::set<std::string> hidden;                  ///< among them, switched off by a click on their name
  std::optional<Interval> zoom;                  ///< in time; none for the whole run
  std::map<std::string, Interval> valueZoom;     ///< by lane, in its own unit
  std::optional<std::array<double, 2>> cursors;  ///< their times
  std::optional<size_t> heldCursor;
  std::string filter;  ///< of the list of signals

  /// The run's channels among the signals, in the order of its log.
  std::vector<size_t> chosen(const Recording& recording) const;
  std::vector<size_t> shown(const Recording& recording) const;
};

/// The time and these channels, a row for each sample in `times`.
std::string signalsCsv(const Recording& recording, const std::vector<size_t>& channels, Interval times);

}  // namespace workcell
