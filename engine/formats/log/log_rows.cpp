#include "formats/log/log_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/text.hpp"

namespace workcell {
namespace {

/// The smoothing bridges a gap that is shorter, in s.
constexpr double kShortestBreak = 0.5;

class LogTidier {
 public:
  LogTidier(LogRows rows, const Robot& robot, Warnings& warnings)
      : rows_(std::move(rows)), time_(rows_.values[0]), robot_(robot), warnings_(warnings) {}

  JointLog tidy() {
    for (size_t i = 0; i < rows_.columns.size(); ++i) scale(i, rows_.columns[i].unit.value_or(1));
    orderRows();
    measureIntervals();
    settleUnits(Dimension::Angle, kDegree, "degrees", "deg");
    settleUnits(Dimension::Length, 1e-3, "millimetres", "mm");
    JointLog log{.file = rows_.file, .period = period_};
    log.q.resize(robot_.dof());
    log.tau.resize(robot_.dof());
    unwrapAngles();
    log.pieces = findPieces();
    for (size_t i = 1; i < rows_.columns.size(); ++i) {
      const LogColumn& column = rows_.columns[i];
      (column.role == LogColumn::Role::Position ? log.q : log.tau)[column.coordinate] = std::move(rows_.values[i]);
    }
    log.time = std::move(time_);
    return log;
  }

 private:
  void warn(size_t row, const std::string& message) {
    warnings_.push_back(describe({rows_.file, rows_.lines[row]}, message));
  }

  void scale(size_t column, double factor) {
    if (factor == 1) return;
    for (double& value : rows_.values[column]) value *= factor;
  }

  /// A clock that falls back far, and seldom, has started again. Any other fall is a row out of place.
  void orderRows() {
    constexpr size_t kRowsPerRestart = 50;
    std::vector<size_t> falls;
    for (size_t i = 1; i < time_.size(); ++i) {
      if (time_[i] < time_[i - 1]) falls.push_back(i);
    }
    if (falls.empty()) return;
    const bool seldom = falls.size() * kRowsPerRestart < time_.size();
    std::vector<size_t> order(time_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto sortRows = [&](size_t begin, size_t end) {
      std::ranges::stable_sort(std::span(order).subspan(begin, end - begin), {}, [&](size_t i) { return time_[i]; });
    };
    size_t begin = 0;
    for (const size_t fall : falls) {
      if (seldom && time_[fall - 1] - time_[fall] > kShortestBreak) sortRows(std::exchange(begin, fall), fall);
    }
    sortRows(begin, time_.size());
    if (std::ranges::is_sorted(order)) return;
    warn(falls[0], "the time goes back here, so the rows are sorted by their times");
    const auto reorder = [&](auto& column) {
      const auto old = column;
      for (size_t i = 0; i < order.size(); ++i) column[i] = old[order[i]];
    };
    std::ranges::for_each(rows_.values, reorder);
    reorder(rows_.lines);
  }

  void measureIntervals() {
    constexpr double kUsualShare = 0.9;
    constexpr double kGapFactor = 4;
    constexpr size_t kMostWaypoints = 50;  // so few rows may well be seconds apart
    constexpr double kShortestPeriod = 1e-7;
    std::vector<double> steps;
    std::optional<size_t> repeat;
    for (size_t i = 1; i < time_.size(); ++i) {
      if (time_[i] > time_[i - 1]) steps.push_back(time_[i] - time_[i - 1]);
      if (time_[i] == time_[i - 1] && !repeat) repeat = i;
    }
    const std::string& title = rows_.columns[0].title;
    if (steps.empty()) throw InputError({rows_.file}, fmt::format("'{}' needs at least two different times", title));
    if (repeat) warn(*repeat, "this row has the time of the one before it; such rows are averaged");
    const auto usual = steps.begin() + static_cast<ptrdiff_t>(kUsualShare * static_cast<double>(steps.size() - 1));
    std::ranges::nth_element(steps, usual);
    longestStep_ = std::max(kShortestBreak, kGapFactor * *usual);
    std::erase_if(steps, [&](double step) { return step > longestStep_; });
    period_ = std::accumulate(steps.begin(), steps.end(), 0.0) / static_cast<double>(steps.size());
    const bool tooSlow = period_ >= kShortestBreak && !rows_.columns[0].unit && time_.size() > kMostWaypoints;
    if (!tooSlow && period_ >= kShortestPeriod) return;
    throw InputError({rows_.file, rows_.lines[0]},
                     fmt::format("'{0}' grows by {1:g} a row, so it is unclear what it counts; state its unit in its "
                                 "title, as in '{0} [ms]' or '{0} [s]'",
                                 title, period_));
  }

  /// A model's limit may be a placeholder, too high or too low.
  double topSpeed(const LogColumn& column) const {
    constexpr double kSlowest = 3;  // rad/s or m/s
    constexpr double kFastest = 20;
    return std::clamp(robot_.joint(column.coordinate).velocity, kSlowest, kFastest);
  }

  /// Whether the joint could do what the column says, if that is multiplied by `factor`.
  bool isPlausible(size_t index, double factor) const {
    constexpr double kStride = 0.1;  // s, over which noise does not look like speed
    constexpr double kMostSpeeding = 0.05;
    constexpr int kRowsPerGlitch = 200;
    const LogColumn& column = rows_.columns[index];
    const Joint& joint = robot_.joint(column.coordinate);
    const std::vector<double>& q = rows_.values[index];
    // Some controllers count every angle from 0 to 2π.
    const double reach = std::max({-joint.lower, joint.upper, joint.slides() ? 0 : 2 * kPi});
    const auto beyond = std::ranges::count_if(q, [&](double value) { return factor * std::abs(value) > 1.2 * reach; });
    if (beyond > std::ssize(q) / kRowsPerGlitch) return false;
    double strides = 0;
    double speeding = 0;
    for (size_t last = 0, i = 1; i < q.size(); ++i) {
      const double time = time_[i] - time_[last];
      if (time >= 0 && time < kStride) continue;
      ++strides;
      if (time > 0 && factor * std::abs(q[i] - q[last]) > 3 * topSpeed(column) * time) ++speeding;
      last = i;
    }
    return speeding <= kMostSpeeding * strides + 1;
  }

  /// Columns without a unit are in SI, unless the joints could only have done that in the other usual unit, or the
  /// log's other columns say that one.
  void settleUnits(Dimension dimension, double other, std::string_view name, std::string_view symbol) {
    std::vector<size_t> open;
    bool othersSaySo = false;
    for (size_t i = 1; i < rows_.columns.size(); ++i) {
      if (rows_.columns[i].dimension != dimension) continue;
      if (!rows_.columns[i].unit) open.push_back(i);
      othersSaySo = othersSaySo || rows_.columns[i].unit == other;
    }
    const auto odd = std::ranges::find_if(open, [&](size_t i) { return !isPlausible(i, 1); });
    if (open.empty() || (odd == open.end() && !othersSaySo)) return;
    const LogColumn& column = rows_.columns[odd == open.end() ? open[0] : *odd];
    const std::string why = odd == open.end()
                                ? fmt::format("'{}' has no unit, and other columns are in {}", column.title, name)
                                : fmt::format("in {}, '{}' is beyond the range or the speed of joint '{}'",
                                              siUnit(dimension), column.title, robot_.joint(column.coordinate).name);
    const std::string fix = fmt::format("state the unit in each title, as in '{} [{}]'", column.title, symbol);
    if (!std::ranges::all_of(open, [&](size_t i) { return isPlausible(i, other); }))
      throw InputError({rows_.file}, fmt::format("{}, and {} do not fit either; {}", why, name, fix));
    warnings_.push_back(describe({rows_.file}, fmt::format("{}, so positions are read as {}; {}", why, name, fix)));
    for (const size_t i : open) scale(i, other);
  }

  void unwrapAngles() {
    constexpr double kLargestStep = 1;  // rad, besides the whole turn
    for (size_t index = 1; index < rows_.columns.size(); ++index) {
      if (rows_.columns[index].dimension != Dimension::Angle) continue;
      const Joint& joint = robot_.joint(rows_.columns[index].coordinate);
      std::vector<double>& q = rows_.values[index];
      double turns = q[0] > joint.upper + kLargestStep && q[0] - 2 * kPi >= joint.lower ? -2 * kPi : 0;
      q[0] += turns;
      for (size_t i = 1; i < q.size(); ++i) {
        const double step = q[i] + turns - q[i - 1];
        const bool possible = std::abs(step) < topSpeed(rows_.columns[index]) * (time_[i] - time_[i - 1]);
        if (!possible && std::abs(std::abs(step) - 2 * kPi) < kLargestStep) turns -= std::copysign(2 * kPi, step);
        q[i] += turns;
      }
    }
  }

  /// Empty if the row goes on from the one before it.
  std::string breakBefore(size_t row) const {
    constexpr double kNoise = 0.05;  // rad or m
    const double step = time_[row] - time_[row - 1];
    if (step < 0) return "the clock starts again here";
    if (step > longestStep_) return fmt::format("a gap of {:.3g} s ends here", step);
    for (size_t i = 1; i < rows_.columns.size() && rows_.columns[i].role == LogColumn::Role::Position; ++i) {
      const double jump = std::abs(rows_.values[i][row] - rows_.values[i][row - 1]);
      if (jump > kNoise && jump > kNoise + 4 * topSpeed(rows_.columns[i]) * std::max(step, period_))
        return fmt::format("'{}' jumps here", rows_.columns[i].title);
    }
    return {};
  }

  std::vector<JointLog::Piece> findPieces() {
    std::vector<JointLog::Piece> pieces{{0, time_.size(), rows_.lines[0]}};
    for (size_t row = 1; row < time_.size(); ++row) {
      if (breakBefore(row).empty()) continue;
      pieces.back().end = row;
      pieces.push_back({row, time_.size(), rows_.lines[row]});
    }
    if (pieces.size() > 1) {
      warn(pieces[1].begin, fmt::format("{}; the log is taken as {} pieces, each filtered on its own",
                                        breakBefore(pieces[1].begin), pieces.size()));
    }
    return pieces;
  }

  LogRows rows_;
  std::vector<double>& time_;
  const Robot& robot_;
  Warnings& warnings_;
  double period_ = 0;
  double longestStep_ = 0;
};

}  // namespace

JointLog tidyLog(LogRows rows, const Robot& robot, Warnings& warnings) {
  return LogTidier(std::move(rows), robot, warnings).tidy();
}

}  // namespace workcell
