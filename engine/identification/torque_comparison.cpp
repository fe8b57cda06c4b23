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

}  // namespace

TorqueComparison compareTorques(const Robot& before, const DrivenRobot& after, const LogSpans& spans) {
  constexpr size_t kBuckets = 1000;
  const size_t bucket = 1 + countRows(spans) / kBuckets;
  const Robot loaded = after.loaded();
  TorqueComparison result;
  for (int j = 0; j < before.dof(); ++j) result.joints.push_back({j});
  NewtonEulerScratch scratch(before);
  JointMotion motion;
  VecX measured, old, fitted;
  std::optional<SmoothingSpline> filtered;
  double start = 0;
  size_t rows = 0;
  for (size_t i = 0; i < spans.size(); ++i) {
    const auto& [logged, piece, begin, end] = spans[i];
    const JointLog& log = logged->log();
    if (i == 0 || logged != spans[i - 1].motion || piece != spans[i - 1].piece)
      filtered = logged->filteredTorques(piece);
    for (size_t row = begin; row < end; ++row, ++rows) {
      logged->evaluate(piece, log.time[row], motion);
      filtered->evaluate(log.time[row], 0, measured);
      driveTorques(before, scratch, motion, logged->creepSpeeds(), old);
      driveTorques(loaded, scratch, motion, logged->creepSpeeds(), fitted);
      fitted += after.torqueOffsets;
      const double time = start + log.time[row] - log.time[begin];
      for (JointComparison& joint : result.joints) {
        const int j = joint.coordinate;
        if (log.tau[j].empty()) continue;
        for (RelativeError* error : {&joint.before, &result.before}) error->add(old[j], measured[j]);
        for (RelativeError* error : {&joint.after, &result.after}) error->add(fitted[j], measured[j]);
        result.unfiltered.add(fitted[j], log.tau[j][row]);
        joint.measuredPeak = std::max(joint.measuredPeak, std::abs(measured[j]));
        joint.modelledPeak = std::max(joint.modelledPeak, std::abs(fitted[j]));
        addToLine(joint.measuredLine, rows % bucket == 0, {time, measured[j]});
        addToLine(joint.beforeLine, rows % bucket == 0, {time, old[j]});
        addToLine(joint.afterLine, rows % bucket == 0, {time, fitted[j]});
      }
    }
    start += log.time[end - 1] - log.time[begin] + log.period;
  }
  std::erase_if(result.joints, [](const JointComparison& joint) { return joint.measuredLine.empty(); });
  return result;
}

}  // namespace workcell
