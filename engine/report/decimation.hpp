#pragma once

#include "record/recording.hpp"
#include "report/plot_range.hpp"

namespace workcell {

/// A channel over `times` as (time, value) points: the least and the greatest value in each of about `columns` parts,
/// those between samples too, so that no peak is lost.
std::vector<Vec2> decimate(const Recording& recording, size_t channel, Interval times, size_t columns);

/// The channels in groups of one unit, in order of appearance.
std::vector<std::vector<size_t>> groupByUnit(const Recording& recording, const std::vector<size_t>& channels);

}  // namespace workcell
