#pragma once

#include "sweep/plan.hpp"

namespace workcell {

struct SweepOptions {
  int jobs = 1;
  std::optional<double> timeout;  ///< of one run, in seconds of real time
  bool restart = false;           ///< forget what the folder holds of this or another sweep

  /// Called several times a second with the runs so far. Returning false stops the sweep.
  std::function<bool(const SweepResults&)> progress;
};

/// Carries out the runs of the plan's shard that the folder does not hold yet, and writes its results.csv and
/// report.html. Throws InputError.
SweepResults runSweep(const SweepPlan& plan, const Path& folder, const SweepOptions& options = {});

/// Joins shards into a folder like that of the whole sweep.
/// Throws InputError for a shard that is missing, unfinished, given twice or from another sweep.
SweepResults mergeShards(const std::vector<Path>& shards, const Path& folder);

}  // namespace workcell
