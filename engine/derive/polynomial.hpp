#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <vector>

namespace workcell::algebra {

inline constexpr int kMostAngles = 24;

/// A whole multiple of each angle.
using Harmonics = std::array<int8_t, kMostAngles>;

/// Angles about parallel axes are numbered in a row, and form a group: from `begin` up to `end`.
struct Group {
  int begin = 0;
  int end = 0;
};

/// From a mask with a bit at the first angle of each.
std::vector<Group> groupsOf(uint32_t starts);

/// A product of variables and, for each group, one wave: the sine or cosine of a sum of multiples of its angles, of
/// which the first is positive. Such products are linearly independent, so equal polynomials have equal terms.
struct Monomial {
  Harmonics harmonics{};
  std::array<uint8_t, 12> variables{};  ///< numbered from 1, the highest first, and repeated for a power
  uint32_t sines = 0;                   ///< a bit at the first angle of each group whose wave is a sine

  bool hasWave(Group group) const;
  bool isSine(Group group) const { return (sines >> group.begin & 1) != 0; }
  /// Returns the factor that the normal form leaves over: -1 for sin(-x), 0 for sin(0), else 1.
  int setWave(Group group, const Harmonics& angle, bool sine);
};

template <class Key>
struct TermOf {
  Key key;
  double value = 0;
  double error = 0;  ///< a bound on what rounding has done to `value`
};
using Term = TermOf<Monomial>;

template <class Key>
bool comesBefore(const TermOf<Key>& first, const TermOf<Key>& second) {
  return std::memcmp(&first.key, &second.key, sizeof(Key)) < 0;
}

/// Adds up equal neighbours. A sum within its own rounding error is a zero, and goes.
template <class Key>
void mergeSorted(std::vector<TermOf<Key>>& terms) {
  size_t kept = 0;
  for (size_t i = 0; i < terms.size();) {
    TermOf<Key> sum = terms[i];
    for (++i; i < terms.size() && !comesBefore(sum, terms[i]); ++i) {
      sum.value += terms[i].value;
      sum.error += terms[i].error;
    }
    if (std::abs(sum.value) > sum.error) terms[kept++] = sum;
  }
  terms.resize(kept);
}

template <class Key>
void collect(std::vector<TermOf<Key>>& terms) {
  std::sort(terms.begin(), terms.end(), [](const auto& a, const auto& b) { return comesBefore(a, b); });
  mergeSorted(terms);
}

/// A polynomial in variables and in the sines and cosines of angles, always in normal form: nothing is ever left to
/// simplify. Throws InputError where it would outgrow its limits.
class Polynomial {
 public:
  Polynomial() = default;
  /// A number that is good to the last digits of `size`, by default of itself.
  Polynomial(double value, double size = 0);
  static Polynomial variable(int number);
  static Polynomial wave(int angle, bool sine, uint32_t groupStarts);

  const std::vector<Term>& terms() const { return terms_; }
  uint32_t groupStarts() const { return groupStarts_; }
  bool isZero() const { return terms_.empty(); }

  friend Polynomial operator+(const Polynomial& left, const Polynomial& right);
  friend Polynomial operator*(const Polynomial& left, const Polynomial& right);
  Polynomial operator-() const;
  friend Polynomial operator-(const Polynomial& left, const Polynomial& right) { return left + -right; }
  Polynomial& operator+=(const Polynomial& other) { return *this = *this + other; }

  Polynomial byAngle(int angle) const;
  Polynomial byVariable(int number) const;

 private:
  std::vector<Term> terms_;
  uint32_t groupStarts_ = 0;
};

}  // namespace workcell::algebra
