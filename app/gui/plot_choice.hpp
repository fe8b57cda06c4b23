#pragma once

#include <set>

#include "simulation/recording.hpp"

namespace workcell {

struct Interval {
  double low = 0;
  double high = 1;

  double length() const { return high - low; }
};

/// A robot's signals of one kind.
struct Quantities {
  const char* title;
  const char* pattern;  ///< of what follows "ROBOT/"
};

inline constexpr std::array<Quantities, 4> kQuantities{
    {{"Torques", "*/tau"}, {"Positions", "*/q"}, {"Speeds", "*/qd"}, {"Tool force", "tcp/f*"}}};

/// What the plots show.
struct PlotChoice {
  std::set<size_t> channels;
  std::set<size_t> hidden;       ///< among them, switched off in the legend
  std::optional<Interval> zoom;  ///< in time; none for the whole run
  std::string filter;            ///< of the list of signals

  std::vector<size_t> shown() const;
};

/// The time and these channels, a row for each sample in `times`.
std::string signalsCsv(const Recording& recording, const std::vector<size_t>& channels, Interval times);

}  // namespace workcell
