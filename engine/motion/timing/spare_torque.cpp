#include "motion/timing/spare_torque.hpp"

namespace workcell {

SpareTorque::SpareTorque(const Joint& joint, double load, double drag, double rate, double margin)
    : joint_(joint), share_(1 - margin), load_(load), drag_(drag), rate_(rate) {
  // A load that reaches into the feedback margin must still leave some torque to move with.
  constexpr double kLeastSpareFraction = 0.25;  // of the torque that the load leaves
  if (at(0) >= kLeastSpareFraction * (joint.effortAt(0) - load)) return;
  share_ = kLeastSpareFraction;
  load_ *= kLeastSpareFraction;
}

/// The spare torque is piecewise linear in ṡ. Through its value at w go two lines: the flattest chord to the left stays
/// under it there, and the steepest chord to the right there. In each, ṡ ≤ (w + ṡ² / w) / 2, which is exact at w.
std::array<SpareTorque::Line, 2> SpareTorque::linesUnder(double expectedSpeed, double topSpeed) const {
  constexpr double kSlowest = 0.05;  // of the top speed; a line made for a standstill would allow no speed at all
  constexpr double kNoRate = 1e-12;  // below this the joint stands
  constexpr double kTopSpeed = 1e4;  // where nothing else bounds ṡ
  constexpr int kHalvings = 20;
  const std::vector<Vec2>& curve = joint_.motor.torqueCurve;
  if (drag_ == 0 && (curve.empty() || rate_ < kNoRate)) return {{{at(0), 0}, {at(0), 0}}};

  double top = std::min(topSpeed, kTopSpeed);
  if (at(top) < 0) {
    double low = 0;
    while (at(top / 2) < 0) top /= 2;
    for (int i = 0; i < kHalvings; ++i) (at((low + top) / 2) < 0 ? top : low) = (low + top) / 2;
    top = low;
  }
  const double w = std::clamp(expectedSpeed, kSlowest * top, top);
  const double spare = at(w);
  double flattest = (at(0) - spare) / w;
  double steepest = drag_;
  const auto addChord = [&](double speed) {
    if (std::abs(speed - w) < 1e-9 * w) return;
    const double slope = (spare - at(speed)) / (speed - w);
    if (speed < w) flattest = std::min(flattest, slope);
    if (speed > w) steepest = std::max(steepest, slope);
  };
  for (size_t i = 0; i < curve.size() && rate_ >= kNoRate; ++i) addChord(curve[i].x() / rate_);
  const auto line = [&](double slope) { return Line{spare + slope * w / 2, slope / (2 * w)}; };
  // Where the torque is convex at w, the left line stays under it on the right too.
  return {line(flattest), line(std::max(steepest, flattest))};
}

}  // namespace workcell
