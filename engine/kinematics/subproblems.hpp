#pragma once

#include <array>
#include <span>

#include "kinematics/spin.hpp"

namespace workcell {

/// The few roots of one equation.
class Spins {
 public:
  void add(const Spin& spin) {
    if (count_ < items_.size()) items_[count_++] = spin;
  }
  const Spin* begin() const { return items_.data(); }
  const Spin* end() const { return items_.data() + count_; }

 private:
  std::array<Spin, 6> items_;
  size_t count_ = 0;
};

/// a cos θ + b sin θ + k
struct Sinusoid {
  double a = 0;
  double b = 0;
  double k = 0;

  double at(const Spin& spin) const { return a * spin.c + b * spin.s + k; }
  Sinusoid operator+(const Sinusoid& other) const { return {a + other.a, b + other.b, k + other.k}; }
  Sinusoid operator+(double constant) const { return {a, b, k + constant}; }
  Sinusoid operator*(double factor) const { return {a * factor, b * factor, k * factor}; }
};

/// u · Rz(θ) v
inline Sinusoid dotSpun(const Vec3& u, const Vec3& v) {
  return {u.x() * v.x() + u.y() * v.y(), u.y() * v.x() - u.x() * v.y(), u.z() * v.z()};
}

/// The equations in one angle that closed-form inverse kinematics comes down to. Lengths should be about 1.
/// Where any angle will do, the answer is `preferred`.
class Subproblems {
 public:
  /// An equation that misses having a root by less than `slack` gives its nearest miss.
  explicit Subproblems(double slack) : slack_(slack) {}

  /// Whether an answer so far was within the slack of a double root or was a free choice, as at a singular pose.
  bool singular() const { return singular_; }

  /// f(θ) = 0
  Spins roots(const Sinusoid& f, double preferred);
  /// The sum of the squares of `terms` is `total`: a quartic.
  Spins roots(std::span<const Sinusoid> terms, const Sinusoid& total);
  /// Rz(θ) from = to, seen along z.
  Spin between(const Vec3& from, const Vec3& to, double preferred);
  /// a · Rz(θ) b = z · v for unit vectors, without the loss of precision that an arc cosine has near 0 and pi.
  Spins atAngle(const Vec3& a, const Vec3& b, const Vec3& v);

  /// Whether a vector is so near the z axis that spinning it changes nothing.
  static bool onAxis(const Vec3& v) { return square(v.x()) + square(v.y()) < square(kNegligible); }

 private:
  static constexpr double kNegligible = 1e-8;

  double slack_;
  bool singular_ = false;
};

}  // namespace workcell
