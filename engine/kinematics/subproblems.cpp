#include "kinematics/subproblems.hpp"

#include <vector>

namespace workcell {
namespace {

/// Coefficients from the constant upwards.
using Polynomial = std::vector<double>;

double evaluate(const Polynomial& p, double t) {
  double sum = 0;
  for (size_t i = p.size(); i-- > 0;) sum = sum * t + p[i];
  return sum;
}

/// In [-1, 1] and in order: there is at most one between two turning points. One that touches zero is a root too.
std::vector<double> realRoots(const Polynomial& p, double touching) {
  constexpr int kHalvings = 54;  // narrows [-1, 1] to the precision of a double
  if (p.size() < 2) return {};
  Polynomial slope;
  for (size_t i = 1; i < p.size(); ++i) slope.push_back(static_cast<double>(i) * p[i]);
  std::vector<double> ends = realRoots(slope, 0);
  ends.push_back(1);
  std::vector<double> found;
  double start = -1;
  for (const double end : ends) {
    const bool negative = evaluate(p, start) < 0;
    if (negative != (evaluate(p, end) < 0)) {
      double high = end;
      for (int halving = 0; halving < kHalvings; ++halving) {
        const double middle = (start + high) / 2;
        (negative == (evaluate(p, middle) < 0) ? start : high) = middle;
      }
      found.push_back(high);
    } else if (std::abs(evaluate(p, end)) < touching) {
      found.push_back(end);
    }
    start = end;
  }
  return found;
}

/// Adds weight * f * g * (1 + t²)², where t = tan(θ / 2); `side` = -1 measures θ from pi.
void addProduct(const Sinusoid& f, const Sinusoid& g, double weight, double side, Polynomial& sum) {
  const Vec3 left(f.k + side * f.a, 2 * side * f.b, f.k - side * f.a);
  const Vec3 right(g.k + side * g.a, 2 * side * g.b, g.k - side * g.a);
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) sum[i + j] += weight * left[i] * right[j];
  }
}

/// The spins that lie `half` to either side of `middle`.
Spins eitherSide(const Spin& middle, const Spin& half) {
  Spins spins;
  spins.add(middle * half);
  if (half.s > 0) spins.add(middle * half.inverse());
  return spins;
}

}  // namespace

Spins Subproblems::roots(const Sinusoid& f, double preferred) {
  constexpr double kDoubleRoot = 1e-14;  // the square root would turn this much rounding into two distinct roots
  const double amplitude = std::sqrt(square(f.a) + square(f.b));
  const double room = amplitude - std::abs(f.k);
  if (!(room > -slack_)) return {};
  if (room < slack_) singular_ = true;
  if (amplitude < kNegligible) return eitherSide(Spin::by(preferred), {});
  const double scale = 1 / amplitude;
  const Spin peak{f.a * scale, f.b * scale};
  if (room < kDoubleRoot) return eitherSide(peak, {f.k > 0 ? -1.0 : 1.0, 0});
  return eitherSide(peak, {-f.k * scale, std::sqrt(room * (amplitude + std::abs(f.k))) * scale});
}

Spins Subproblems::roots(std::span<const Sinusoid> terms, const Sinusoid& total) {
  constexpr double kTouchesZero = 1e-12;  // a turning point this near to zero is a double root
  Spins spins;
  for (const double side : {1.0, -1.0}) {
    Polynomial quartic(5);
    for (const Sinusoid& term : terms) addProduct(term, term, 1, side, quartic);
    addProduct(total, {.k = 1}, -1, side, quartic);
    for (const double t : realRoots(quartic, kTouchesZero))
      spins.add({side * (1 - t * t) / (1 + t * t), side * 2 * t / (1 + t * t)});
  }
  return spins;
}

Spin Subproblems::between(const Vec3& from, const Vec3& to, double preferred) {
  if (onAxis(from) || onAxis(to)) {
    singular_ = true;
    return Spin::by(preferred);
  }
  const Sinusoid alignment = dotSpun(to, from);
  const double scale = 1 / std::sqrt(square(alignment.a) + square(alignment.b));
  return {alignment.a * scale, alignment.b * scale};
}

Spins Subproblems::atAngle(const Vec3& a, const Vec3& b, const Vec3& v) {
  // The chords |v - z| and |v + z|, less the shortest that a and b allow, go as the sine and cosine of half the spin.
  const double across = square(a.head<2>().norm() - b.head<2>().norm());
  const double offAxis = v.head<2>().squaredNorm();
  const double sine2 = offAxis + square(v.z() - 1) - across - square(a.z() - b.z());
  const double cosine2 = offAxis + square(v.z() + 1) - across - square(a.z() + b.z());
  if (!(std::min(sine2, cosine2) > -slack_)) return {};
  const Spin aligned = between(b, a, 0);
  if (std::min(sine2, cosine2) < slack_) singular_ = true;
  if (std::min(sine2, cosine2) < square(kNegligible)) {
    return eitherSide(aligned, {sine2 < cosine2 ? 1.0 : -1.0, 0});
  }
  const double scale = 1 / (sine2 + cosine2);
  return eitherSide(aligned, {(cosine2 - sine2) * scale, 2 * std::sqrt(sine2 * cosine2) * scale});
}

}  // namespace workcell
