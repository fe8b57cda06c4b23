#include <fmt/format.h>

#include "core/text.hpp"
#include "derive/script.hpp"
#include "derive/writers.hpp"

namespace workcell {
namespace {

class MatlabScript : public Script {
 public:
  explicit MatlabScript(const Derivation& derivation) : Script(derivation, Notation::Language::Matlab) {}

 private:
  std::string comment(const std::string& text) const override { return "% " + text + "\n"; }
  std::string preamble() const override { return comment("It needs the Symbolic Math Toolbox."); }
  std::string symbol(const std::string& name) const override { return "sym('" + name + "', 'real')"; }
  std::string list(const std::vector<std::string>& items) const override { return "{" + join(items) + "}"; }
  std::string zeros(int height, int width) const override { return fmt::format("sym(zeros({}, {}))", height, width); }

  std::string assignment(const std::string& name, const std::string& value) const override {
    return name + " = " + value + ";\n";
  }

  std::string entry(const std::string& name, int i, int j) const override {
    return fmt::format("{}({}, {})", name, i + 1, j + 1);
  }

  std::string matrix(const Cells& cells) const override {
    std::vector<std::string> rows;
    for (const auto& row : cells) rows.push_back(join(row));
    const std::string line = "sym([" + join(rows, "; ") + "])";
    return cells[0].size() == 1 && line.size() < kColumns ? line : "sym([ ...\n    " + join(rows, "; ...\n    ") + "])";
  }

  std::string sum(const Expression& expression) const override {
    return wrappedSum(notation()(expression), kColumns - 15, " ...\n    ");
  }

  std::string values(const std::vector<std::pair<int, double>>& ofAtoms) const override {
    Cells rows;
    for (const auto& [atom, value] : ofAtoms) rows.push_back({notation().atom(atom), notation().number(value)});
    return matrix(rows);
  }

  std::string coriolis(int dof) const override {
    std::vector<std::string> rows;
    for (int i = 1; i <= dof; ++i) rows.push_back(fmt::format("qd.'*Gamma{}", i));
    return assignment("C", "[" + join(rows, "; ") + "]");
  }
};

}  // namespace

std::string matlabSource(const Derivation& derivation) { return MatlabScript(derivation).write(); }

}  // namespace workcell
