#pragma once

#include "derive/notation.hpp"

namespace workcell {

/// The same mathematics in both languages.
struct Markup {
  std::string text;
  std::string latex;
};

/// Sets a derivation for people to read, on the terminal or on a page.
class Typesetter {
 public:
  using Cells = std::vector<std::vector<std::string>>;

  Typesetter(const Derivation& derivation, Notation::Language language)
      : d_(derivation), notation_(derivation, language) {}
  virtual ~Typesetter() = default;

  /// Sets every part that was derived, in the order of a textbook.
  void setParts();

 protected:
  const Notation& notation() const { return notation_; }

  virtual std::string choose(const Markup& markup) const = 0;
  virtual void heading(const std::string& text) = 0;
  /// What stands between two backticks is mathematics, and all else plain words.
  virtual void paragraph(const std::string& text) = 0;
  /// Under a row of headings. The first column holds words, and the others mathematics.
  virtual void table(const Cells& cells) = 0;
  /// Sets nothing, and returns false, if it would be too wide.
  virtual bool matrix(const std::string& name, const Cells& cells) = 0;
  /// One equation, over as many lines as it takes.
  virtual void equation(const std::string& name, const std::string& sum) = 0;

 private:
  std::string math(const Markup& markup) const { return "`" + choose(markup) + "`"; }
  std::string indexed(const Markup& name, int index) const;
  std::string quoted(int link) const;
  void setMatrix(const std::string& name, const ExpressionMatrix& entries);
  void setLegend();
  void setTable();
  void setTransforms();
  void setCentresOfMass();
  void setMassMatrix();
  void setChristoffelSymbols();
  void setCoriolisMatrix();
  void setGravity();

  const Derivation& d_;
  Notation notation_;
};

}  // namespace workcell
