#include "motion/spline.hpp"

#include <algorithm>
#include <array>

namespace workcell {
namespace {

/// The quintic of one coordinate from one knot to the next, in powers of u, which runs from 0 to 1.
std::array<double, 6> quinticBetween(const Knot& a, const Knot& b, Eigen::Index i) {
  const double h = b.s - a.s;
  const double slope = a.dq[i] * h;
  const double bend = a.ddq[i] * h * h;
  // What the quadratic from the first knot misses at the second.
  const double e0 = b.q[i] - a.q[i] - slope - bend / 2;
  const double e1 = b.dq[i] * h - slope - bend;
  const double e2 = b.ddq[i] * h * h - bend;
  return {a.q[i], slope, bend / 2, 10 * e0 - 4 * e1 + e2 / 2, -15 * e0 + 7 * e1 - e2, 6 * e0 - 3 * e1 + e2 / 2};
}

double quinticAt(const std::array<double, 6>& c, double u) {
  return c[0] + u * (c[1] + u * (c[2] + u * (c[3] + u * (c[4] + u * c[5]))));
}

/// The second derivatives of the cubic spline whose end pieces are parabolas, by the Thomas algorithm.
void solveBends(std::vector<Knot>& knots, const std::vector<VecX>& slopes) {
  const size_t last = knots.size() - 1;
  std::vector<double> upper(knots.size(), -1);
  for (size_t i = 1; i < last; ++i) {
    const double before = knots[i].s - knots[i - 1].s;
    const double after = knots[i + 1].s - knots[i].s;
    const double pivot = 2 * (before + after) - before * upper[i - 1];
    upper[i] = after / pivot;
    knots[i].ddq = (6 * (slopes[i] - slopes[i - 1]) - before * knots[i - 1].ddq) / pivot;
  }
  knots[last].ddq = knots[last - 1].ddq / (1 + upper[last - 1]);
  for (size_t i = last; i-- > 0;) knots[i].ddq -= upper[i] * knots[i + 1].ddq;
}

}  // namespace

Spline Spline::line(const VecX& from, const VecX& to) { return through({from, to}); }

Spline Spline::through(const std::vector<VecX>& points) {
  const VecX zero = VecX::Zero(points[0].size());
  std::vector<Knot> knots{{0, points[0], zero, zero}};
  std::vector<VecX> slopes;
  for (size_t i = 1; i < points.size(); ++i) {
    const double chord = (points[i] - points[i - 1]).norm();
    slopes.emplace_back((points[i] - points[i - 1]) / chord);
    knots.push_back({knots.back().s + chord, points[i], zero, zero});
  }
  if (points.size() > 2) solveBends(knots, slopes);
  for (size_t i = 0; i < slopes.size(); ++i) {
    const double h = knots[i + 1].s - knots[i].s;
    knots[i].dq = slopes[i] - h / 6 * (2 * knots[i].ddq + knots[i + 1].ddq);
    knots[i + 1].dq = slopes[i] + h / 6 * (knots[i].ddq + 2 * knots[i + 1].ddq);
  }
  return Spline(std::move(knots));
}

std::pair<size_t, double> Spline::locate(double s) const {
  const auto next = std::ranges::upper_bound(knots_.begin() + 1, knots_.end() - 1, s, {}, &Knot::s);
  const Knot& before = *(next - 1);
  return {next - knots_.begin() - 1, std::clamp((s - before.s) / (next->s - before.s), 0.0, 1.0)};
}

[[gnu::flatten]] void Spline::position(double s, VecX& q) const {
  const auto [segment, u] = locate(s);
  q.resize(knots_[0].q.size());
  for (Eigen::Index i = 0; i < q.size(); ++i) {
    q[i] = quinticAt(quinticBetween(knots_[segment], knots_[segment + 1], i), u);
  }
}

Knot Spline::at(double s) const {
  const auto [segment, u] = locate(s);
  Knot result;
  evaluate(segment, u, result);
  return result;
}

void Spline::evaluate(size_t segment, double u, Knot& result) const {
  const Knot& a = knots_[segment];
  const Knot& b = knots_[segment + 1];
  result = u < 1 ? a : b;
  if (u <= 0 || u >= 1) return;
  const double h = b.s - a.s;

  result.s += u * h;
  for (Eigen::Index i = 0; i < a.q.size(); ++i) {
    const auto c = quinticBetween(a, b, i);
    result.q[i] = quinticAt(c, u);
    result.dq[i] = quinticAt({c[1], 2 * c[2], 3 * c[3], 4 * c[4], 5 * c[5], 0}, u) / h;
    result.ddq[i] = quinticAt({2 * c[2], 6 * c[3], 12 * c[4], 20 * c[5], 0, 0}, u) / (h * h);
  }
}

Spline Spline::slice(double from, double to) const {
  constexpr double kShortestSegment = 1e-4;  // of the slice; rounding would swamp the derivatives on a shorter one
  const double crowded = kShortestSegment * (to - from);
  std::vector<Knot> knots{at(from)};
  for (const Knot& knot : knots_) {
    if (knot.s > from + crowded && knot.s < to - crowded) knots.push_back(knot);
  }
  knots.push_back(at(to));
  const double origin = knots[0].s;
  for (Knot& knot : knots) knot.s -= origin;
  return Spline(std::move(knots));
}

void Spline::append(const Spline& next, bool corner) {
  const double origin = knots_.empty() ? 0 : length();
  for (size_t i = corner || knots_.empty() ? 0 : 1; i < next.knots_.size(); ++i) {
    knots_.push_back(next.knots_[i]);
    knots_.back().s += origin;
  }
}

std::vector<VecX> Spline::polyline(double tolerance) const {
  std::vector<VecX> points{knots_[0].q};
  Knot inner;
  for (size_t segment = 0; segment + 1 < knots_.size(); ++segment) {
    const double h = knots_[segment + 1].s - knots_[segment].s;
    if (h == 0) continue;
    double bend = 0;
    for (const double u : {0.0, 0.25, 0.5, 0.75, 1.0}) {
      evaluate(segment, u, inner);
      bend = std::max(bend, inner.ddq.cwiseAbs().maxCoeff());
    }
    // A chord of length h strays by h² q'' / 8.
    const int count = 1 + static_cast<int>(h * std::sqrt(bend / (8 * tolerance)));
    points.resize(points.size() + count - 1, inner.q);
    for (Eigen::Index k = 0; count > 1 && k < inner.q.size(); ++k) {
      const auto quintic = quinticBetween(knots_[segment], knots_[segment + 1], k);
      for (int i = 1; i < count; ++i) points.end()[i - count][k] = quinticAt(quintic, static_cast<double>(i) / count);
    }
    points.push_back(knots_[segment + 1].q);
  }
  return points;
}

double JointPath::length() const {
  double sum = 0;
  for (const Spline& leg : legs) sum += leg.length();
  return sum;
}

}  // namespace workcell
