#include "identification/torque_comparison.hpp"

namespace workcell {
namespace {

/// Keeps the lowest and the highest point of each bucket of rows, in the order of their times.
void addToLine(std::vector<Vec2>& line, bool newBucket, const Vec2& point) {
  if (newBucket || line.empty()) {
    line.insert(line.end(), 2, point);
    return;
  }
  Vec2& early = line[line.size() - 2];
  Vec2& late = line.back();
  if ((point.y() - early.y()) * (point.y() - late.y()) <= 0) return;
  if (std::abs(point.y() - late.y()) > std::abs(point.y() - early.y())) early = late;
  late = point;
}

/// The torques of some rows: for each coordinate the measured ones, then for each those of each model.
std::vector<std::vector<double>> torquesOver(const LogSpan& span, const Robot& before, const Robot& after,
                                             const VecX& offsets) {
  const JointLog& log = span.log();
  const int dof = before.dof();
  std::vector<std::vector<double>> columns(3L * dof);
  NewtonEulerScratch scratch(before);
  JointMotion motion;
  VecX old, fitted;
  for (size_t row = span.begin; row < span.end; ++row) {
    span.motion->evaluate(span.piece, log.time[row], motion);
    driveTorques(before, scratch, motion, old);
    driveTorques(after, scratch, motion, fitted);
    for (int j = 0; j < dof; ++j) {
      if (log.tau[j].empty()) continue;
      columns[j].push_back(log.tau[j][row]);
      columns[dof + j].push_back(old[j]);
      columns[2 * dof + j].push_back(fitted[j] + offsets[j]);
    }
  }
  return columns;
}

/// A long span is filtered in parts, to bound the memory.
LogSpans inShortSpans(const LogSpans& spans) {
  constexpr size_t kMostRows = 50'000;
  LogSpans parts;
  for (const LogSpan& span : spans) {
    const size_t count = 1 + span.size() / kMostRows;
    for (size_t i = 0; i < count; ++i) {
      parts.push_back(
          {span.motion, span.piece, span.begin + span.size() * i / count, span.begin + span.size() * (i + 1) / count});
    }
  }
  return parts;
}

}  // namespace

TorqueComparison compareTorques(const Robot& before, const DrivenRobot& after, const LogSpans& spans) {
  constexpr size_t kBuckets = 1000;
  const size_t bucket = 1 + countRows(spans) / kBuckets;
  const Robot loaded = after.loaded();
  const int dof = before.dof();
  TorqueComparison result;
  for (int j = 0; j < dof; ++j) result.joints.push_back({j});
  VecX filtered;
  double start = 0;
  size_t rows = 0;
  for (const LogSpan& span : inShortSpans(spans)) {
    const std::span times = std::span(span.log().time).subspan(span.begin, span.size());
    const std::vector<std::vector<double>> raw = torquesOver(span, before, loaded, after.torqueOffsets);
    const SmoothingSpline filter(times, {raw.begin(), raw.end()}, span.log().period, span.motion->cutoff());
    for (size_t i = 0; i < times.size(); ++i, ++rows) {
      filter.evaluate(times[i], 0, filtered);
      const double time = start + times[i] - times[0];
      for (JointComparison& joint : result.joints) {
        const int j = joint.coordinate;
        if (raw[j].empty()) continue;
        const double measured = filtered[j];
        const double old = filtered[dof + j];
        const double fitted = filtered[2 * dof + j];
        for (RelativeError* error : {&joint.before, &result.before}) error->add(old, measured);
        for (RelativeError* error : {&joint.after, &result.after}) error->add(fitted, measured);
        result.unfiltered.add(raw[2 * dof + j][i], raw[j][i]);
        joint.measuredPeak = std::max(joint.measuredPeak, std::abs(measured));
        joint.modelledPeak = std::max(joint.modelledPeak, std::abs(fitted));
        addToLine(joint.measuredLine, rows % bucket == 0, {time, measured});
        addToLine(joint.beforeLine, rows % bucket == 0, {time, old});
        addToLine(joint.afterLine, rows % bucket == 0, {time, fitted});
      }
    }
    start += times.back() - times[0] + span.log().period;
  }
  std::erase_if(result.joints, [](const JointComparison& joint) { return joint.measuredLine.empty(); });
  return result;
}

}  // namespace workcell
