#pragma once

#include "derive/derivation.hpp"

namespace workcell {

/// How the numbers, atoms and expressions of one derivation are spelt in one language.
class Notation {
 public:
  enum class Language { Text, Latex, Sympy, Matlab };

  Notation(const Derivation& derivation, Language language);

  /// In source, the name of the variable that holds it.
  const std::string& atom(int index) const { return atoms_[index]; }
  /// Such as cos(q₂ + q₃), whether or not it has a short name.
  std::string spelledOut(const Atom& wave) const;
  bool hasShortName(int index) const { return shortened_[index]; }

  /// Indices that count from 0, as a subscript that counts from 1.
  std::string subscript(const std::vector<int>& indices) const;
  std::string number(double value) const;
  /// A constant angle, after the position of a coordinate unless that is -1.
  std::string angle(int coordinate, double radians) const;

  /// What is added up, each with its minus sign, if any, in front.
  std::vector<std::string> summands(const Expression& expression) const;
  std::string sum(const std::vector<std::string>& summands) const;
  std::string operator()(const Expression& expression) const { return sum(summands(expression)); }

 private:
  bool isSource() const { return language_ == Language::Sympy || language_ == Language::Matlab; }
  std::string lowered(const std::string& text) const;
  std::string position(int coordinate) const { return "q" + subscript({coordinate}); }
  std::string shortName(const Atom& wave) const;
  std::string power(const std::string& base, size_t exponent) const;
  void addPowers(const std::vector<int>& atoms, std::vector<std::string>& factors) const;
  std::string product(double coefficient, const std::vector<int>& lengths, const std::string& bracket,
                      const std::vector<int>& waves) const;
  std::string factored(Expression like) const;

  Language language_;
  bool manyIndices_;  ///< so that 12 could be one index or two
  bool symbolic_ = false;
  std::vector<std::string> atoms_;
  std::vector<bool> shortened_;
};

/// In characters, of UTF-8.
size_t textWidth(std::string_view text);

/// Breaks a sum before its signs into lines of about `width`; `lineEnd` is what stands between two.
std::string wrappedSum(const std::string& sum, size_t width, const std::string& lineEnd);

}  // namespace workcell
