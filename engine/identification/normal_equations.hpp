#pragma once

#include "identification/torque_model.hpp"

namespace workcell {

/// One joint's equations Y (θ − stated) = y, summed so that their number no longer matters.
struct NormalEquations {
  MatX products;     ///< [Y y]ᵀ[Y y]
  double count = 0;  ///< of the equations, by their weight

  /// The sum of the squares of what this change of θ leaves unexplained.
  double squaredError(const VecX& change) const;
};

/// The rows are dealt out in blocks to this many folds, so that a fit on the others can be tried on each.
inline constexpr size_t kFolds = 4;

/// For each of the model's joints, one for each fold and then one for all together.
using JointEquations = std::array<NormalEquations, kFolds + 1>;

/// Each equation is the mean of both sides over a window of about 0.2 s. That is one and the same filter for both, so
/// it adds no bias, and it takes out nearly all the noise that two derivatives have raised.
/// A window in which a joint turns back counts by that coordinate's `turningWeights`. Throws InputError if the rows are
/// too few.
std::vector<JointEquations> gatherEquations(TorqueModel& model, const LogSpans& spans, const VecX& turningWeights);

}  // namespace workcell
