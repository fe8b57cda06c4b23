#pragma once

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

/// What the plots show.
struct PlotChoice {
  std::set<size_t> channels;
  std::set<size_t> hidden;       ///< among them, switched off in the legend
  std::optional<Interval> zoom;  ///< in time; none for the whole run
  std::string filter;            ///< of the list of signals

  std::vector<size_t> shown() const;
  /// A chosen channel's place in the legend.
  size_t row(size_t channel) const { return std::distance(channels.begin(), channels.find(channel)); }
};

/// The time and these channels, a row for each sample in `times`.
std::string signalsCsv(const Recording& recording, const std::vector<size_t>& channels, Interval times);

}  // namespace workcell
