#include <fmt/format.h>

#include "core/text.hpp"
#include "derive/script.hpp"
#include "derive/writers.hpp"

namespace workcell {
namespace {

class SympyScript : public Script {
 public:
  explicit SympyScript(const Derivation& derivation) : Script(derivation, Notation::Language::Sympy) {}

 private:
  std::string comment(const std::string& text) const override { return "# " + text + "\n"; }
  std::string preamble() const override { return "\nfrom sympy import Add, Matrix, S, Symbol, cos, pi, sin, zeros\n"; }
  std::string symbol(const std::string& name) const override { return "Symbol('" + name + "')"; }
  std::string list(const std::vector<std::string>& items) const override { return "[" + join(items) + "]"; }
  std::string zeros(int height, int width) const override { return fmt::format("zeros({}, {})", height, width); }

  std::string assignment(const std::string& name, const std::string& value) const override {
    return name + " = " + value + "\n";
  }

  std::string entry(const std::string& name, int i, int j) const override {
    return fmt::format("{}[{}, {}]", name, i, j);
  }

  std::string matrix(const Cells& cells) const override {
    std::vector<std::string> rows;
    for (const auto& row : cells) rows.push_back(row.size() == 1 ? row[0] : list(row));
    const std::string line = "Matrix(" + list(rows) + ")";
    return cells[0].size() == 1 && line.size() < kColumns ? line : "Matrix([\n    " + join(rows, ",\n    ") + "])";
  }

  // Adding term by term takes SymPy quadratic time, and Python cannot compile a sum of thousands.
  std::string sum(const Expression& expression) const override {
    constexpr size_t kMostAdded = 6;
    const std::vector<std::string> summands = notation().summands(expression);
    const bool hasVariables =
        std::ranges::any_of(expression, [](const Summand& s) { return !s.lengths.empty() || !s.waves.empty(); });
    if (!hasVariables) return "S(" + notation().sum(summands) + ")";
    if (summands.size() <= kMostAdded) return notation().sum(summands);
    std::string text = "Add(";
    size_t lineStart = 0;
    for (const std::string& summand : summands) {
      if (&summand != &summands.front()) text += ',';
      const bool breaks = lineStart == 0 || text.size() - lineStart + summand.size() > kColumns;
      if (breaks) lineStart = text.size();
      text += (breaks ? "\n    " : " ") + summand;
    }
    return text + ")";
  }

  std::string values(const std::vector<std::pair<int, double>>& ofAtoms) const override {
    std::vector<std::string> pairs;
    for (const auto& [atom, value] : ofAtoms) pairs.push_back(fmt::format("{}: {}", notation().atom(atom), value));
    return "{" + join(pairs) + "}";
  }

  std::string coriolis(int dof) const override {
    std::vector<std::string> rows;
    for (int i = 1; i <= dof; ++i) rows.push_back(fmt::format("qd.T*Gamma{}", i));
    return assignment("C", "Matrix(" + list(rows) + ")");
  }
};

}  // namespace

std::string sympySource(const Derivation& derivation) { return SympyScript(derivation).write(); }

}  // namespace workcell
