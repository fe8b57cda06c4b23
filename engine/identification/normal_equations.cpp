#include "identification/normal_equations.hpp"

#include <fmt/format.h>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

/// Rows weighted by a triangle.
struct Window {
  LogSpan rows;
  double middle = 0;
  double halfWidth = 0;
};

double durationOf(const LogSpans& spans) {
  double duration = 0;
  for (const LogSpan& span : spans) duration += span.log().time[span.end - 1] - span.log().time[span.begin];
  return duration;
}

/// Each begins in the middle of the one before it.
std::vector<Window> windowsOver(const LogSpans& spans) {
  constexpr double kHalfWidth = 0.1;  // s
  constexpr double kFewestWindows = 40;
  constexpr size_t kFewestRows = 3;
  const double widest = durationOf(spans) / kFewestWindows;
  std::vector<Window> windows;
  for (const LogSpan& span : spans) {
    const JointLog& log = span.log();
    const JointLog::Piece& piece = log.pieces[span.piece];
    const double cycle = 1 / span.motion->cutoff();
    const double halfWidth = std::max(std::min(std::max(kHalfWidth, cycle), widest), 2 * log.period);
    // At the ends of a piece the filter sees only one side, and its accelerations are poor.
    const double first = std::max(log.time[span.begin], log.time[piece.begin] + cycle);
    const double last = std::min(log.time[span.end - 1], log.time[piece.end - 1] - cycle);
    const std::span times = std::span(log.time).subspan(span.begin, span.size());
    const auto rowAt = [&](double time) {
      return span.begin + (std::ranges::lower_bound(times, time) - times.begin());
    };
    for (double k = 1; first + (k + 1) * halfWidth <= last; ++k) {
      const double middle = first + k * halfWidth;
      const LogSpan rows{span.motion, span.piece, rowAt(middle - 0.99 * halfWidth), rowAt(middle + 0.99 * halfWidth)};
      if (rows.size() >= kFewestRows) windows.push_back({rows, middle, halfWidth});
    }
  }
  return windows;
}

/// Sets `mean` to [Y, measured − known] over the window, and returns how much each joint's equation is to count.
/// Friction is least certain where a joint turns back, and one that stands holds any torque within its friction.
VecX averageOver(const Window& window, TorqueModel& model, const VecX& turningWeights, MatX& mean) {
  constexpr double kStandingWeight = 0.08;
  constexpr double kStandingShare = 0.2;  // of the window
  constexpr double kOneWay = 0.999;
  const LoggedMotion& logged = *window.rows.motion;
  const JointLog& log = logged.log();
  mean.setZero(std::ssize(log.q), model.size() + 1);
  VecX standing = VecX::Zero(mean.rows());
  VecX direction = standing;
  JointMotion motion;
  MatX Y;
  double total = 0;
  for (size_t row = window.rows.begin; row < window.rows.end; ++row) {
    const double weight = 1 - std::abs(log.time[row] - window.middle) / window.halfWidth;
    logged.evaluate(window.rows.piece, log.time[row], motion);
    model.evaluate(motion, Y);
    for (int j = 0; j < mean.rows(); ++j) {
      Y(j, model.size()) = log.tau[j].empty() ? 0 : log.tau[j][row] - Y(j, model.size());
      if (std::abs(motion.qd[j]) < motion.creep[j]) standing[j] += weight;
      direction[j] += weight * std::clamp(motion.qd[j] / motion.creep[j], -1.0, 1.0);
    }
    mean += weight * Y;
    total += weight;
  }
  mean /= total;
  VecX weights(mean.rows());
  for (int j = 0; j < weights.size(); ++j) {
    const bool turns = std::abs(direction[j]) < kOneWay * total;
    weights[j] = standing[j] > kStandingShare * total ? kStandingWeight : turns ? turningWeights[j] : 1;
  }
  return weights;
}

}  // namespace

double NormalEquations::squaredError(const VecX& change) const {
  VecX both(change.size() + 1);
  both << change, -1;
  return std::max(both.dot(products.lazyProduct(both)), 0.0);
}

std::vector<JointEquations> gatherEquations(TorqueModel& model, const LogSpans& spans, const VecX& turningWeights) {
  constexpr size_t kBlocks = 3 * kFolds;
  // A long log is sampled evenly. More would add time, and no knowledge.
  constexpr size_t kMostWindows = 6'000;
  constexpr size_t kMostRows = 500'000;
  const std::vector<Window> windows = windowsOver(spans);
  if (windows.size() < kBlocks) {
    throw InputError(fmt::format("{} rows over {:.3g} s are too few to fit; record a few seconds of motion or more",
                                 countRows(spans), durationOf(spans)));
  }
  JointEquations none;
  none.fill({MatX::Zero(model.size() + 1, model.size() + 1)});
  std::vector<JointEquations> equations(model.joints().size(), none);
  const size_t stride = 1 + std::max(windows.size() / kMostWindows, 2 * countRows(spans) / kMostRows);
  MatX mean;
  std::vector<double> fourthPowers(equations.size());
  for (size_t i = 0; i < windows.size(); i += stride) {
    const VecX weights = averageOver(windows[i], model, turningWeights, mean);
    for (size_t k = 0; k < equations.size(); ++k) {
      const int j = model.joints()[k].coordinate;
      if (windows[i].rows.log().tau[j].empty()) continue;
      const double weight = weights[j];
      const VecX row = weight * mean.row(j).transpose();
      NormalEquations& fold = equations[k][i * kBlocks / windows.size() % kFolds];
      for (Eigen::Index column = 0; column < row.size(); ++column) {
        if (row[column] != 0) fold.products.col(column) += row[column] * row;
      }
      fold.count += square(weight);
      fourthPowers[k] += square(square(weight));
    }
  }
  for (size_t k = 0; k < equations.size(); ++k) {
    NormalEquations& all = equations[k].back();
    for (size_t fold = 0; fold < kFolds; ++fold) {
      all.products += equations[k][fold].products;
      all.count += equations[k][fold].count;
    }
    // Weights are only relative, so the count becomes that of as many equal equations as say the same (Kish's).
    const double scale = all.count > 0 ? all.count / fourthPowers[k] : 1;
    for (NormalEquations& fold : equations[k]) {
      fold.products *= scale;
      fold.count *= scale;
    }
  }
  return equations;
}

}  // namespace workcell
