#include "dynamics/logged_motion.hpp"

#include <algorithm>

namespace workcell {
namespace {

/// Of the cutoff's cycle: how long a stretch has one creep speed.
constexpr double kCreepStretch = 1.5;

SmoothingSpline filterRows(const JointLog& log, const JointLog::Piece& rows, double cutoff) {
  std::vector<std::span<const double>> channels;
  channels.reserve(log.q.size());
  for (const std::span<const double> column : log.q)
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

/// What a filter makes of the middle two thirds of some rows. At the ends its own error would hide the noise.
struct FilterTrial {
  FilterTrial(const JointLog& log, const JointLog::Piece& rows, double cutoff)
      : accelerations(log.q.size(), rows.size() - rows.size() / 3) {
    const SmoothingSpline spline = filterRows(log, rows, cutoff);
    MatX positions(accelerations.rows(), accelerations.cols());
    VecX values;
    for (Eigen::Index i = 0; i < positions.cols(); ++i) {
      const size_t row = rows.begin + rows.size() / 6 + i;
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
/// is lowered band by band for as long as each holds notable noise but less than the one above it, and the positions
/// hardly change.
double chooseCutoff(const JointLog& log) {
  constexpr double kHighest = 20;  // Hz; above it an arm is not rigid
  constexpr double kLowest = 1.5;
  constexpr double kBandRatio = 0.7;
  constexpr double kHarmlessChange = 0.005;  // of the positions' spread
  constexpr double kHarmlessNoise = 0.01;    // of the accelerations
  double cutoff = std::min(kHighest, 0.5 / log.period);
  const JointLog::Piece rows = liveliestRows(log);
  const FilterTrial top(log, rows, cutoff);
  FilterTrial next(log, rows, kBandRatio * cutoff);
  double band = (top.accelerations - next.accelerations).norm();
  while (kBandRatio * cutoff >= kLowest && next.removed <= std::max(2 * top.removed, kHarmlessChange * top.spread)) {
    if (band < kHarmlessNoise * next.accelerations.norm()) break;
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
  for (const JointLog::Piece& piece : log.pieces) positions_.push_back(filterRows(log, piece, cutoff_));
  const VecX least = leastCreep();
  for (size_t piece = 0; piece < log.pieces.size(); ++piece) creeps_.push_back(creepOver(piece, least));
}

/// Three times the noise in the speeds, judged by what the filter takes off the positions.
VecX LoggedMotion::leastCreep() const {
  constexpr size_t kRowsLookedAt = 100'000;
  constexpr double kSlowest = 3e-4;        // rad/s or m/s
  constexpr double kSpeedNoiseGain = 4.5;  // √(2 (2π)² ∫ f² gain(f)² df), for a cutoff of 1
  const size_t stride = 1 + log_.time.size() / kRowsLookedAt;
  VecX squares = VecX::Zero(rest_.size());
  double count = 0;
  VecX q;
  for (size_t piece = 0; piece < log_.pieces.size(); ++piece) {
    for (size_t row = log_.pieces[piece].begin; row < log_.pieces[piece].end; row += stride, ++count) {
      positions_[piece].evaluate(log_.time[row], 0, q);
      for (int j = 0; j < q.size(); ++j) squares[j] += log_.q[j].empty() ? 0 : square(log_.q[j][row] - q[j]);
    }
  }
  const VecX noise = kSpeedNoiseGain * (log_.period * std::pow(cutoff_, 3) / count * squares).cwiseSqrt();
  return (3 * noise).cwiseMax(kSlowest);
}

/// The filter rings for a few cycles before and after a move, as does a real arm, in proportion to the move's speed.
MatX LoggedMotion::creepOver(size_t piece, const VecX& least) const {
  constexpr double kRinging = 0.02;   // of the speed
  constexpr Eigen::Index kReach = 2;  // stretches
  const double first = log_.time[log_.pieces[piece].begin];
  const double last = log_.time[log_.pieces[piece].end - 1];
  const double stretch = kCreepStretch / cutoff_;
  MatX creep = least.replicate(1, 1 + static_cast<Eigen::Index>((last - first) / stretch));
  VecX speeds;
  for (Eigen::Index i = 0; i < creep.cols(); ++i) {
    for (const double part : {0.25, 0.75}) {
      positions_[piece].evaluate(std::min(first + (static_cast<double>(i) + part) * stretch, last), 1, speeds);
      for (Eigen::Index k = std::max<Eigen::Index>(i - kReach, 0); k <= i + kReach && k < creep.cols(); ++k)
        creep.col(k) = creep.col(k).cwiseMax(kRinging * speeds.cwiseAbs());
    }
  }
  return creep;
}

void LoggedMotion::evaluate(size_t piece, double time, JointMotion& motion) const {
  positions_[piece].evaluate(time, 0, motion.q);
  positions_[piece].evaluate(time, 1, motion.qd);
  positions_[piece].evaluate(time, 2, motion.qdd);
  motion.q += rest_;
  const auto stretch =
      static_cast<Eigen::Index>((time - log_.time[log_.pieces[piece].begin]) * cutoff_ / kCreepStretch);
  motion.creep = creeps_[piece].col(std::clamp<Eigen::Index>(stretch, 0, creeps_[piece].cols() - 1));
}

double creepSpeedOf(const Shaft& shaft, const JointMotion& motion) {
  return std::max(motion.creep[shaft.coordinate], std::abs(shaft.ratio) * motion.creep[shaft.other]);
}

void driveTorques(const Robot& robot, NewtonEulerScratch& scratch, const JointMotion& motion, VecX& tau) {
  inverseDynamics(robot, scratch, motion.q, motion.qd, motion.qdd, tau);
  for (const Shaft& shaft : robot.shafts()) {
    const double loss = shaft.loss(shaft.along(motion.qd), creepSpeedOf(shaft, motion));
    shaft.load(loss + shaft.inertia * shaft.along(motion.qdd), tau);
  }
}

}  // namespace workcell
