#include "derive/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr std::string_view kDecimalDigits = "0123456789";

/// Whether it is one of these stems and then a number.
bool isNumbered(const std::string& name, const char* stems) {
  return std::ranges::count(words(stems), name.substr(0, name.find_first_of(kDecimalDigits))) > 0 &&
         name.find_first_of(kDecimalDigits) != std::string::npos;
}

/// A symbol keeps its name, but its variable must not hide one of the source's own or of its language.
std::string variableName(const std::string& symbol) {
  static const std::vector<std::string> taken = words(
      "q qd A T J M C P g Gamma Jv Jw com dh frames values M_links sin cos sym "
      "S Symbol Add Matrix zeros False None True and as assert async await break class continue def "
      "del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while "
      "with yield");
  const bool clashes = std::ranges::count(taken, symbol) > 0 || isNumbered(symbol, "A T M Jv Jw com Gamma c s");
  return clashes || symbol.ends_with('_') ? symbol + "_" : symbol;
}

/// `lc1` is l with the subscript c1, and `rho2` a Greek letter with one.
std::string latexSymbol(const std::string& symbol) {
  static const std::vector<std::string> greek =
      words("alpha beta gamma delta epsilon eta theta kappa lambda mu nu rho sigma tau phi psi omega ell");
  constexpr size_t kLongestAbbreviation = 3;
  const std::string word = symbol.substr(0, symbol.find_first_of("0123456789_"));
  const bool isGreek = std::ranges::count(greek, word) > 0;
  const bool isWord = isGreek || word.size() > kLongestAbbreviation;
  const std::string base = isGreek ? "\\" + word : isWord ? "\\mathit{" + word + "}" : word.substr(0, 1);
  std::string index = symbol.substr(isWord ? word.size() : 1);
  if (index.starts_with('_')) index.erase(0, 1);
  std::ranges::replace(index, '_', ',');
  return index.empty() ? base : base + "_{" + index + "}";
}

/// The denominator of a fraction such as the inertia of a rod or a disc brings in; 1 for any other number.
int denominatorOf(double value) {
  constexpr double kLargestNumerator = 50;
  for (const int denominator : {1, 2, 3, 4, 6, 8, 9, 12, 16, 18, 24, 36, 48}) {
    const double numerator = value * denominator;
    if (numerator < kLargestNumerator && std::abs(numerator - std::round(numerator)) < 1e-12 * numerator)
      return denominator;
  }
  return 1;
}

}  // namespace

Notation::Notation(const Derivation& derivation, Language language)
    : language_(language), manyIndices_(derivation.joints.size() > 9) {
  const bool shortNamesAreFree = isSource() || std::ranges::none_of(derivation.atoms, [](const Atom& atom) {
                                   return isNumbered(atom.symbol, "c s c_ s_");
                                 });
  for (const Atom& atom : derivation.atoms) {
    const bool isWave = atom.kind == Atom::Kind::Cosine || atom.kind == Atom::Kind::Sine;
    shortened_.push_back(isWave && shortNamesAreFree &&
                         std::ranges::all_of(atom.sum, [](const auto& part) { return std::abs(part.second) == 1; }));
    if (isWave) {
      atoms_.push_back(shortened_.back() ? shortName(atom) : spelledOut(atom));
    } else if (atom.kind == Atom::Kind::Symbol) {
      symbolic_ = true;
      atoms_.push_back(isSource()                    ? variableName(atom.symbol)
                       : language == Language::Latex ? latexSymbol(atom.symbol)
                                                     : atom.symbol);
    } else {
      const char* speed = isSource() ? "qd" : language == Language::Latex ? "\\dot q" : "q̇";
      atoms_.push_back((atom.kind == Atom::Kind::Speed ? speed : "q") + subscript({atom.sum[0].first}));
    }
  }
}

std::string Notation::lowered(const std::string& text) const {
  if (language_ == Language::Latex) return "_{" + text + "}";
  std::string result;
  for (const char c : text) {
    const size_t digit = kDecimalDigits.find(c);
    if (isSource()) {
      result += c == ',' ? "_" : c == '-' ? "m" : std::string(1, c);
    } else {
      result += c == ',' ? "," : c == '-' ? "₋" : std::string("₀₁₂₃₄₅₆₇₈₉").substr(3 * digit, 3);
    }
  }
  return result;
}

std::string Notation::subscript(const std::vector<int>& indices) const {
  std::vector<std::string> numbers;
  for (const int index : indices) numbers.push_back(std::to_string(index + 1));
  return lowered(join(numbers, manyIndices_ ? "," : ""));
}

std::string Notation::shortName(const Atom& wave) const {
  std::string indices;
  for (const auto& [coordinate, multiple] : wave.sum) {
    // After a minus, a comma shows that the next angle is added again.
    const bool parted = !indices.empty() && (manyIndices_ || indices.find('-') != std::string::npos);
    indices += (multiple < 0 ? "-" : parted ? "," : "") + std::to_string(coordinate + 1);
  }
  return (wave.kind == Atom::Kind::Sine ? "s" : "c") + lowered(indices);
}

std::string Notation::spelledOut(const Atom& wave) const {
  std::vector<std::string> parts;
  for (const auto& [coordinate, multiple] : wave.sum) {
    const std::string factor = std::abs(multiple) == 1 ? "" : number(std::abs(multiple)) + (isSource() ? "*" : " ");
    parts.push_back((multiple < 0 ? "-" : "") + factor + position(coordinate));
  }
  return fmt::format("{}{}({})", language_ == Language::Latex ? "\\" : "",
                     wave.kind == Atom::Kind::Sine ? "sin" : "cos", sum(parts));
}

std::string Notation::number(double value) const {
  if (isSource()) return fmt::format("{}", value);
  std::string text = fmt::format("{:.5g}", value);
  const size_t e = text.find('e');
  if (e == std::string::npos || language_ == Language::Text) return text;
  return fmt::format("{}{{\\times}}10^{{{}}}", text.substr(0, e), std::stoi(text.substr(e + 1)));
}

std::string Notation::angle(int coordinate, double radians) const {
  std::vector<std::string> parts;
  if (coordinate >= 0) parts.push_back(position(coordinate));
  if (radians == 0) return sum(parts);
  const double halfTurns = std::abs(radians) / kPi;
  const int denominator = denominatorOf(halfTurns);
  const double numerator = std::round(halfTurns * denominator);
  std::string size = number(std::abs(radians));
  if (!isSource()) {
    size = number(std::abs(radians) / kDegree);
    size = language_ == Language::Latex ? "{" + size + "}^\\circ" : size + "°";
  } else if (std::abs(halfTurns * denominator - numerator) < 1e-12 * numerator) {
    size = (numerator == 1 ? "" : number(numerator) + "*") + (language_ == Language::Matlab ? "sym(pi)" : "pi") +
           (denominator == 1 ? "" : fmt::format("/{}", denominator));
  }
  parts.push_back((radians < 0 ? "-" : "") + size);
  return sum(parts);
}

std::string Notation::power(const std::string& base, size_t exponent) const {
  if (exponent == 1) return base;
  if (language_ == Language::Text && exponent <= 3) return base + (exponent == 2 ? "²" : "³");
  if (language_ == Language::Latex) return fmt::format("{}^{{{}}}", base, exponent);
  return fmt::format("{}{}{}", base, language_ == Language::Sympy ? "**" : "^", exponent);
}

void Notation::addPowers(const std::vector<int>& atoms, std::vector<std::string>& factors) const {
  for (auto first = atoms.begin(); first != atoms.end();) {
    const auto next = std::find_if(first, atoms.end(), [&](int atom) { return atom != *first; });
    factors.push_back(power(atoms_[*first], next - first));
    first = next;
  }
}

std::string Notation::product(double coefficient, const std::vector<int>& lengths, const std::string& bracket,
                              const std::vector<int>& waves) const {
  std::vector<std::string> factors;
  addPowers(lengths, factors);
  if (!bracket.empty()) factors.push_back("(" + bracket + ")");
  const int denominator = symbolic_ && !factors.empty() ? denominatorOf(std::abs(coefficient)) : 1;
  addPowers(waves, factors);
  const double size = denominator > 1 ? std::round(std::abs(coefficient) * denominator) : std::abs(coefficient);
  const std::string sign = coefficient < 0 ? "-" : "";
  const std::string digits = number(size);
  if (language_ == Language::Latex) {
    const std::string front = denominator > 1   ? fmt::format("\\tfrac{{{}}}{{{}}} ", digits, denominator)
                              : factors.empty() ? digits
                              : digits == "1"   ? ""
                                                : digits + "\\,";
    return sign + front + join(factors, " ");
  }
  if (digits != "1" || factors.empty()) factors.insert(factors.begin(), digits);
  return sign + join(factors, isSource() ? "*" : " ") + (denominator > 1 ? fmt::format("/{}", denominator) : "");
}

/// Summands with the same waves, with all that they share set before a bracket.
std::string Notation::factored(Expression like) const {
  std::vector<int> shared = like[0].lengths;
  double factor = like[0].coefficient;
  for (const Summand& summand : like) {
    std::vector<int> common;
    std::ranges::set_intersection(shared, summand.lengths, std::back_inserter(common));
    shared = common;
    if (std::abs(std::abs(summand.coefficient / factor) - 1) > 1e-13) factor = std::copysign(1, factor);
  }
  std::vector<std::string> inner;
  for (const Summand& summand : like) {
    std::vector<int> own;
    std::ranges::set_difference(summand.lengths, shared, std::back_inserter(own));
    const double left = summand.coefficient / factor;
    inner.push_back(product(std::abs(factor) == 1 ? left : std::round(left), own, "", {}));
  }
  return product(factor, shared, sum(inner), like[0].waves);
}

std::vector<std::string> Notation::summands(const Expression& expression) const {
  std::vector<std::string> result;
  for (auto first = expression.begin(); first != expression.end();) {
    const auto differs = [&](const Summand& other) { return other.waves != first->waves; };
    const auto next = first->waves.empty() ? first + 1 : std::find_if(first, expression.end(), differs);
    result.push_back(next - first > 1 ? factored({first, next})
                                      : product(first->coefficient, first->lengths, "", first->waves));
    first = next;
  }
  return result;
}

std::string Notation::sum(const std::vector<std::string>& summands) const {
  if (summands.empty()) return "0";
  std::string text = summands[0];
  for (size_t i = 1; i < summands.size(); ++i)
    text += summands[i].starts_with('-') ? " - " + summands[i].substr(1) : " + " + summands[i];
  return text;
}

size_t textWidth(std::string_view text) {
  // 0xcc starts an accent, which takes no room of its own.
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xc0) != 0x80 && byte != '\xcc'; });
}

std::string wrappedSum(const std::string& sum, size_t width, const std::string& lineEnd) {
  std::string text;
  size_t used = 0;
  for (size_t begin = 0, end = 0; begin < sum.size(); begin = end) {
    end = begin + 1;
    while (end < sum.size() && !(sum[end] == ' ' && (sum[end + 1] == '+' || sum[end + 1] == '-'))) ++end;
    std::string_view piece(sum.data() + begin, end - begin);
    if (used > 0 && used + textWidth(piece) > width) {
      text += lineEnd;
      piece.remove_prefix(1);
      used = 0;
    }
    text += piece;
    used += textWidth(piece);
  }
  return text;
}

}  // namespace workcell
