#pragma once

#include "gui/plot_choice.hpp"

namespace workcell {

/// A channel over `times` as (time, value) points: the least and the greatest value in each of about `columns` parts,
/// those between samples too, so that no peak is lost.
std::vector<Vec2> decimate(const Recording& recording, size_t channel, Interval times, size_t columns);

}  // namespace workcell
