#include "derive/polynomial.hpp"

#include <fmt/format.h>

#include "core/diagnostic.hpp"

namespace workcell::algebra {
namespace {

constexpr double kLastDigits = 2 * std::numeric_limits<double>::epsilon();
constexpr size_t kMostTermsInProduct = 1'000'000;

void multiplyVariables(Monomial& product, const Monomial& other) {
  if (other.variables[0] == 0) return;
  const auto free = std::ranges::find(product.variables, 0);
  const auto count = std::ranges::find(other.variables, 0) - other.variables.begin();
  if (count > product.variables.end() - free)
    throw InputError(fmt::format("the limit is {} symbols in one term", product.variables.size()));
  std::sort(product.variables.begin(), std::copy_n(other.variables.begin(), count, free), std::greater());
}

/// Multiplies each of the terms from `first` on by the wave that `other` has in this group:
///   2 cos a cos b = cos(a - b) + cos(a + b)    2 sin a cos b = sin(a + b) + sin(a - b)
///   2 sin a sin b = cos(a - b) - cos(a + b)    2 cos a sin b = sin(a + b) - sin(a - b)
void multiplyWave(std::vector<Term>& terms, size_t first, const Monomial& other, Group group) {
  const bool otherSine = other.isSine(group);
  for (size_t i = first, end = terms.size(); i < end; ++i) {
    Term& sum = terms[i];
    if (!sum.key.hasWave(group)) {
      sum.key.setWave(group, other.harmonics, otherSine);
      continue;
    }
    const bool ownSine = sum.key.isSine(group);
    Harmonics plus{};
    Harmonics minus{};
    for (int k = group.begin; k < group.end; ++k) {
      plus[k] = static_cast<int8_t>(sum.key.harmonics[k] + other.harmonics[k]);
      minus[k] = static_cast<int8_t>(sum.key.harmonics[k] - other.harmonics[k]);
    }
    sum.error /= 2;
    Term difference = sum;
    sum.value *= (ownSine && otherSine ? -0.5 : 0.5) * sum.key.setWave(group, plus, ownSine != otherSine);
    difference.value *=
        (!ownSine && otherSine ? -0.5 : 0.5) * difference.key.setWave(group, minus, ownSine != otherSine);
    terms.push_back(difference);
  }
}

}  // namespace

std::vector<Group> groupsOf(uint32_t starts) {
  std::vector<Group> groups;
  for (int angle = 0; angle < kMostAngles; ++angle) {
    if ((starts >> angle & 1) == 0) continue;
    if (!groups.empty()) groups.back().end = angle;
    groups.push_back({angle, kMostAngles});
  }
  return groups;
}

bool Monomial::hasWave(Group group) const {
  return std::any_of(harmonics.begin() + group.begin, harmonics.begin() + group.end, [](int8_t k) { return k != 0; });
}

int Monomial::setWave(Group group, const Harmonics& angle, bool sine) {
  int sign = 0;
  for (int k = group.begin; k < group.end; ++k) {
    if (sign == 0 && angle[k] != 0) sign = angle[k] > 0 ? 1 : -1;
    harmonics[k] = static_cast<int8_t>(sign * angle[k]);
  }
  sines &= ~(1U << group.begin);
  if (sine && sign != 0) sines |= 1U << group.begin;
  return sine ? sign : 1;
}

Polynomial::Polynomial(double value, double size) {
  if (value != 0) terms_.push_back({{}, value, kLastDigits * std::max(std::abs(value), size)});
}

Polynomial Polynomial::variable(int number) {
  Polynomial result(1);
  result.terms_[0].key.variables[0] = static_cast<uint8_t>(number);
  return result;
}

Polynomial Polynomial::wave(int angle, bool sine, uint32_t groupStarts) {
  Polynomial result(1);
  result.groupStarts_ = groupStarts;
  Harmonics harmonics{};
  harmonics[angle] = 1;
  for (const Group group : groupsOf(groupStarts)) result.terms_[0].key.setWave(group, harmonics, sine);
  return result;
}

Polynomial operator+(const Polynomial& left, const Polynomial& right) {
  Polynomial sum;
  sum.groupStarts_ = left.groupStarts_ | right.groupStarts_;
  sum.terms_.reserve(left.terms_.size() + right.terms_.size());
  std::ranges::merge(left.terms_, right.terms_, std::back_inserter(sum.terms_), comesBefore<Monomial>);
  mergeSorted(sum.terms_);
  return sum;
}

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  if (left.terms_.size() < right.terms_.size()) return right * left;
  if (left.terms_.size() * right.terms_.size() > kMostTermsInProduct)
    throw InputError(
        fmt::format("the robot is too large to derive: the limit is {} terms in one entry", kMostTermsInProduct));
  Polynomial product;
  if (right.isZero()) return product;
  product.groupStarts_ = left.groupStarts_ | right.groupStarts_;
  for (const Term& b : right.terms_) {
    const size_t first = product.terms_.size();
    for (const Term& a : left.terms_) {
      product.terms_.push_back({a.key, a.value * b.value, std::abs(a.value) * b.error + std::abs(b.value) * a.error});
      multiplyVariables(product.terms_.back().key, b.key);
    }
    for (const Group group : groupsOf(right.groupStarts_)) {
      if (b.key.hasWave(group)) multiplyWave(product.terms_, first, b.key, group);
    }
  }
  if (!std::ranges::is_sorted(product.terms_, comesBefore<Monomial>)) {
    collect(product.terms_);
  } else {
    mergeSorted(product.terms_);
  }
  return product;
}

Polynomial Polynomial::operator-() const {
  Polynomial negative = *this;
  for (Term& term : negative.terms_) term.value = -term.value;
  return negative;
}

Polynomial Polynomial::byAngle(int angle) const {
  Polynomial derivative;
  derivative.groupStarts_ = groupStarts_;
  for (const Group group : groupsOf(groupStarts_)) {
    if (angle < group.begin || angle >= group.end) continue;
    for (Term term : terms_) {
      const double multiple = term.key.harmonics[angle];
      if (multiple == 0) continue;
      term.value *= term.key.isSine(group) ? multiple : -multiple;
      term.error *= std::abs(multiple);
      term.key.sines ^= 1U << group.begin;
      derivative.terms_.push_back(term);
    }
  }
  collect(derivative.terms_);
  return derivative;
}

Polynomial Polynomial::byVariable(int number) const {
  Polynomial derivative;
  derivative.groupStarts_ = groupStarts_;
  for (Term term : terms_) {
    auto& variables = term.key.variables;
    const auto power = static_cast<double>(std::ranges::count(variables, number));
    if (power == 0) continue;
    *std::ranges::find(variables, number) = 0;
    std::ranges::sort(variables, std::greater());
    derivative.terms_.push_back({term.key, power * term.value, power * term.error});
  }
  collect(derivative.terms_);
  return derivative;
}

}  // namespace workcell::algebra
