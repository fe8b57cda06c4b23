#include "dynamics/logged_motion.hpp"

#include <algorithm>

namespace workcell {
namespace {

SmoothingSpline filterRows(const JointLog& log, const std::vector<std::vector<double>>& columns,
                           const JointLog::Piece& rows, double cutoff) {
  std::vector<std::span<const double>> channels;
  channels.reserve(columns.size());
  for (const std::span<const double> column : columns)
    channels.push_back(column.empty() ? column : column.subspan(rows.begin, rows.size()));
  return {std::span(log.time).subspan(rows.begin, rows.size()), channels, log.period, cutoff};
}

/// The rows, out of a few thousand in one piece, in which the joints move most.
JointLog::Piece liveliestRows(const JointLog& log) {
  constexpr size_t kMostRows = 10'000;
  JointLog::Piece liveliest = log.pieces[0];
  double most = -1;
  for (const JointLog::Piece& piece : log.pieces) {
    for (size_t begin = piece.begin; begin < piece.end; begin += kMostRows) {
      const JointLog::Piece rows{begin, std::min(begin + kMostRows, piece.end)};
      double travel = 0;
      for (const std::span<const double> q : log.q) {
        if (q.empty()) continue;
        const auto [low, high] = std::ranges::minmax(q.subspan(rows.begin, rows.size()));
        travel += (high - low) * static_cast<double>(rows.size());
      }
      if (travel > most) std::tie(most, liveliest) = std::pair(travel, rows);
    }
  }
  return liveliest;
}

/// What a filter makes of some rows.
struct FilterTrial {
  FilterTrial(const JointLog& log, const JointLog::Piece& rows, double cutoff)
      : accelerations(log.q.size(), rows.size()) {
    const SmoothingSpline spline = filterRows(log, log.q, rows, cutoff);
    MatX positions(log.q.size(), rows.size());
    VecX values;
    for (Eigen::Index i = 0; i < positions.cols(); ++i) {
      const size_t row = rows.begin + i;
      spline.evaluate(log.time[row], 2, values);
      accelerations.col(i) = values;
      spline.evaluate(log.time[row], 0, values);
      positions.col(i) = values;
      for (int j = 0; j < values.size(); ++j) removed += log.q[j].empty() ? 0 : square(log.q[j][row] - values[j]);
    }
    removed = std::sqrt(removed);
    spread = (positions.colwise() - positions.rowwise().mean()).norm();
  }

  MatX accelerations;
  double removed = 0;  ///< of the positions
  double spread = 0;
};

/// The power of a motion's acceleration falls with frequency, and that of noise in the positions rises. So the cutoff
/// is lowered band by band for as long as each holds less than the one above it, and the positions hardly change.
double chooseCutoff(const JointLog& log) {
  constexpr double kHighest = 20;  // Hz; above it an arm is not rigid
  constexpr double kLowest = 1.5;
  constexpr double kBandRatio = 0.7;
  constexpr double kHarmlessChange = 0.005;  // of the positions' spread
  double cutoff = std::min(kHighest, 0.5 / log.period);
  const JointLog::Piece rows = liveliestRows(log);
  const FilterTrial top(log, rows, cutoff);
  FilterTrial next(log, rows, kBandRatio * cutoff);
  double band = (top.accelerations - next.accelerations).norm();
  while (kBandRatio * cutoff >= kLowest && next.removed <= std::max(2 * top.removed, kHarmlessChange * top.spread)) {
    FilterTrial below(log, rows, square(kBandRatio) * cutoff);
    const double nextBand = (next.accelerations - below.accelerations).norm();
    if (nextBand >= band) break;
    cutoff *= kBandRatio;
    band = nextBand;
    next = std::move(below);
  }
  return cutoff;
}

}  // namespace

LoggedMotion::LoggedMotion(const JointLog& log, VecX rest, std::optional<double> cutoff)
    : log_(log), rest_(std::move(rest)), cutoff_(cutoff ? std::min(*cutoff, 0.5 / log.period) : chooseCutoff(log)) {
  for (int j = 0; j < rest_.size(); ++j) rest_[j] = log.q[j].empty() ? rest_[j] : 0;
  for (const JointLog::Piece& piece : log.pieces) positions_.push_back(filterRows(log, log.q, piece, cutoff_));
  measureSpeeds();
}

void LoggedMotion::measureSpeeds() {
  constexpr size_t kRowsLookedAt = 100'000;
  constexpr double kRinging = 0.01;        // of the peak speed
  constexpr double kSlowest = 1e-4;        // rad/s or m/s
  constexpr double kSpeedNoiseGain = 4.5;  // √(2 (2π)² ∫ f² gain(f)² df), for a cutoff of 1
  const size_t stride = 1 + log_.time.size() / kRowsLookedAt;
  peakSpeeds_ = VecX::Zero(rest_.size());
  VecX squares = peakSpeeds_;
  double count = 0;
  JointMotion motion;
  for (size_t piece = 0; piece < log_.pieces.size(); ++piece) {
    for (size_t row = log_.pieces[piece].begin; row < log_.pieces[piece].end; row += stride, ++count) {
      evaluate(piece, log_.time[row], motion);
      peakSpeeds_ = peakSpeeds_.cwiseMax(motion.qd.cwiseAbs());
      for (int j = 0; j < rest_.size(); ++j) squares[j] += log_.q[j].empty() ? 0 : square(log_.q[j][row] - motion.q[j]);
    }
  }
  const VecX noise = kSpeedNoiseGain * (log_.period * std::pow(cutoff_, 3) / count * squares).cwiseSqrt();
  creepSpeeds_ = (kRinging * peakSpeeds_).cwiseMax(3 * noise).cwiseMax(kSlowest);
}

void LoggedMotion::evaluate(size_t piece, double time, JointMotion& motion) const {
  positions_[piece].evaluate(time, 0, motion.q);
  positions_[piece].evaluate(time, 1, motion.qd);
  positions_[piece].evaluate(time, 2, motion.qdd);
  motion.q += rest_;
}

SmoothingSpline LoggedMotion::filteredTorques(size_t piece) const {
  return filterRows(log_, log_.tau, log_.pieces[piece], cutoff_);
}

double creepSpeedOf(const Shaft& shaft, const VecX& creepSpeeds) {
  return std::max(creepSpeeds[shaft.coordinate], std::abs(shaft.ratio) * creepSpeeds[shaft.other]);
}

void driveTorques(const Robot& robot, NewtonEulerScratch& scratch, const JointMotion& motion, const VecX& creepSpeeds,
                  VecX& tau) {
  inverseDynamics(robot, scratch, motion.q, motion.qd, motion.qdd, tau);
  for (const Shaft& shaft : robot.shafts()) {
    const double loss = shaft.loss(shaft.along(motion.qd), creepSpeedOf(shaft, creepSpeeds));
    shaft.load(loss + shaft.inertia * shaft.along(motion.qdd), tau);
  }
}

}  // namespace workcell
