#pragma once

#include "derive/notation.hpp"

namespace workcell {

/// A derivation as a program for a computer algebra system.
class Script {
 public:
  using Cells = std::vector<std::vector<std::string>>;

  Script(const Derivation& derivation, Notation::Language language) : d_(derivation), notation_(derivation, language) {}
  virtual ~Script() = default;

  /// Defines the variables, and then every part that was derived.
  std::string write();

 protected:
  static constexpr size_t kColumns = 110;

  const Notation& notation() const { return notation_; }

  virtual std::string comment(const std::string& text) const = 0;
  virtual std::string preamble() const = 0;
  virtual std::string assignment(const std::string& name, const std::string& value) const = 0;
  virtual std::string symbol(const std::string& name) const = 0;
  virtual std::string list(const std::vector<std::string>& items) const = 0;
  virtual std::string matrix(const Cells& cells) const = 0;
  virtual std::string zeros(int height, int width) const = 0;
  virtual std::string entry(const std::string& name, int i, int j) const = 0;
  /// Over as many lines as it takes.
  virtual std::string sum(const Expression& expression) const = 0;
  virtual std::string values(const std::vector<std::pair<int, double>>& ofAtoms) const = 0;
  /// Defines C from Gamma and qd.
  virtual std::string coriolis(int dof) const = 0;

 private:
  void section(const std::string& title);
  void defineVariables();
  void defineMatrix(const std::string& name, const ExpressionMatrix& entries);
  /// Defines NAME1, NAME2... for the links that have it, and returns those names.
  std::vector<std::string> defineForLinks(const std::string& name, ExpressionMatrix DerivedLink::*member);
  void defineKinematics();
  void defineDynamics();

  const Derivation& d_;
  Notation notation_;
  std::string text_;
};

}  // namespace workcell
