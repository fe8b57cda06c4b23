#include "derive/textbook_form.hpp"

#include <fmt/format.h>

#include <numeric>

namespace workcell::algebra {
namespace {

/// A monomial with a second wave for each group.
struct WavePair {
  Monomial first;
  Monomial second;
};
using PairTerm = TermOf<WavePair>;

/// Writes the waves of a + b in one group as products of the waves of a and b, taking in those of a - b:
///   α cos(a + b) + β cos(a - b) = (β + α) cos a cos b + (β - α) sin a sin b
///   α sin(a + b) + β sin(a - b) = (α + β) sin a cos b + (α - β) cos a sin b
/// Where a = b, cos 2a is 2 cos² a - 1 or 1 - 2 sin² a, whichever takes from the constant β.
class WaveSplitter {
 public:
  WaveSplitter(const std::vector<PairTerm>& terms, Group group) : terms_(terms), group_(group) {}

  std::vector<PairTerm> split() {
    for (const PairTerm& term : terms_) {
      Harmonics a{};
      Harmonics b{};
      for (int k = group_.begin; k < group_.end; ++k) {
        a[k] = std::clamp<int8_t>(term.key.first.harmonics[k], -1, 1);
        b[k] = static_cast<int8_t>(term.key.first.harmonics[k] - a[k]);
      }
      if (b == Harmonics{}) {
        result_.push_back(term);
      } else {
        splitTerm(term, a, b);
      }
    }
    collect(result_);
    return std::move(result_);
  }

 private:
  void splitTerm(const PairTerm& sum, const Harmonics& a, const Harmonics& b) {
    const bool sine = sum.key.first.isSine(group_);
    Harmonics apart{};
    for (int k = group_.begin; k < group_.end; ++k) apart[k] = static_cast<int8_t>(a[k] - b[k]);
    PairTerm difference{sum.key};
    const int sign = difference.key.first.setWave(group_, apart, sine);
    const auto found = std::lower_bound(terms_.begin(), terms_.end(), difference, comesBefore<WavePair>);
    if (sign != 0 && found != terms_.end() && !comesBefore(difference, *found)) difference = *found;
    const double alpha = sum.value;
    const double beta = sign * difference.value;

    const auto add = [&](bool aSine, bool bSine, double value, double error) {
      PairTerm product{sum.key, value, error};
      product.value *= product.key.first.setWave(group_, a, aSine) * product.key.second.setWave(group_, b, bSine);
      result_.push_back(product);
    };
    if (a != b) {
      add(sine, false, alpha + beta, sum.error + difference.error);
      add(!sine, true, sine ? alpha - beta : beta - alpha, sum.error + difference.error);
      result_.push_back({difference.key, -difference.value, 0});
    } else if (sine) {
      add(false, true, 2 * alpha, 2 * sum.error);
    } else {
      const bool bySines = alpha * beta < 0;
      add(bySines, bySines, bySines ? -2 * alpha : 2 * alpha, 2 * sum.error);
      result_.push_back({difference.key, bySines ? alpha : -alpha, sum.error});
    }
  }

  const std::vector<PairTerm>& terms_;
  Group group_;
  std::vector<PairTerm> result_;
};

/// Rounded to the last decimal place that is no larger than its error.
double trueDigits(double value, double error) {
  constexpr int kMostExactPower = 22;
  const int places = static_cast<int>(-std::floor(std::log10(2 * error)));
  if (places < 0 || places > kMostExactPower) return value;
  const double scale = std::pow(10.0, places);
  const double rounded = std::round(value * scale) / scale;
  return rounded == 0 ? value : rounded;
}

}  // namespace

TextbookForm::TextbookForm(const std::vector<std::string>& symbols, int dof, std::vector<JointAngle> angles)
    : angles_(std::move(angles)) {
  for (const std::string& symbol : symbols) atoms_.push_back({Atom::Kind::Symbol, symbol});
  for (const Atom::Kind kind : {Atom::Kind::Position, Atom::Kind::Speed}) {
    for (int i = 0; i < dof; ++i) atoms_.push_back({kind, "", {{i, 1}}});
  }
}

int TextbookForm::waveAtom(const Monomial& monomial, Group group) {
  Harmonics own{};
  std::copy(monomial.harmonics.begin() + group.begin, monomial.harmonics.begin() + group.end,
            own.begin() + group.begin);
  const auto [found, isNew] = waves_.try_emplace({own, monomial.isSine(group)}, static_cast<int>(atoms_.size()));
  if (!isNew) return found->second;
  Atom& atom = atoms_.emplace_back(Atom{monomial.isSine(group) ? Atom::Kind::Sine : Atom::Kind::Cosine});
  for (size_t k = 0; k < angles_.size(); ++k) {
    if (own[k] != 0) atom.sum.emplace_back(angles_[k].coordinate, own[k] * angles_[k].rate);
  }
  return found->second;
}

void TextbookForm::sortForReading(Expression& expression) const {
  if (expression.empty()) return;
  std::vector<int> order(atoms_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int i) { return std::tie(atoms_[i].sum, atoms_[i].kind); });
  std::vector<int> rank(order.size());
  for (int i = 0; i < std::ssize(order); ++i) rank[order[i]] = i;
  const auto rankOf = [&](int atom) { return rank[atom]; };
  for (Summand& summand : expression) std::ranges::sort(summand.waves, {}, rankOf);
  std::ranges::sort(expression, [&](const Summand& a, const Summand& b) {
    if (a.waves.size() != b.waves.size()) return a.waves.size() < b.waves.size();
    if (a.waves == b.waves) return a.lengths < b.lengths;
    return std::ranges::lexicographical_compare(a.waves, b.waves, {}, rankOf, rankOf);
  });
}

Expression TextbookForm::operator()(const Polynomial& polynomial) {
  constexpr size_t kMostTermsInAll = 3'000'000;
  std::vector<PairTerm> terms;
  for (const Term& term : polynomial.terms()) terms.push_back({{term.key, {}}, term.value, term.error});
  const std::vector<Group> groups = groupsOf(polynomial.groupStarts());
  for (const Group group : groups) terms = WaveSplitter(terms, group).split();
  if ((terms_ += terms.size()) > kMostTermsInAll) {
    throw InputError(
        fmt::format("the robot is too large to derive: the limit is {} terms in all; write numbers for "
                    "some symbols, or choose fewer parts with --what",
                    kMostTermsInAll));
  }
  Expression expression;
  for (const PairTerm& term : terms) {
    Summand& summand = expression.emplace_back(Summand{trueDigits(term.value, term.error)});
    for (const int variable : term.key.first.variables) {
      if (variable != 0) summand.lengths.insert(summand.lengths.begin(), variable - 1);
    }
    for (const Group group : groups) {
      for (const Monomial* factor : {&term.key.first, &term.key.second}) {
        if (factor->hasWave(group)) summand.waves.push_back(waveAtom(*factor, group));
      }
    }
  }
  sortForReading(expression);
  return expression;
}

ExpressionMatrix TextbookForm::operator()(const Grid& grid, bool symmetric) {
  ExpressionMatrix matrix{.symmetric = symmetric};
  for (const auto& row : grid) {
    std::vector<Expression>& entries = matrix.rows.emplace_back();
    for (const Polynomial& entry : row) entries.push_back((*this)(entry));
  }
  return matrix;
}

}  // namespace workcell::algebra
