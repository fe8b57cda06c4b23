#include "derive/typesetter.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

size_t termsIn(const ExpressionMatrix& matrix) {
  size_t count = 0;
  for (const auto& row : matrix.rows) {
    for (const Expression& entry : row) count += entry.size();
  }
  return count;
}

/// Words of the user's, which must not open mathematics.
std::string asWords(std::string text) {
  std::ranges::replace(text, '`', '\'');
  return text;
}

}  // namespace

void Typesetter::setParts() {
  using enum DerivedPart;
  setLegend();
  if (d_.has(Dh)) setTable();
  if (d_.has(Transforms)) setTransforms();
  if (d_.has(Jacobian)) {
    heading("Jacobian");
    paragraph(fmt::format("{} gives the velocity of the origin of {}, then its angular velocity, in the base's axes.",
                          math({"J q̇", "J\\dot q"}), quoted(d_.tip)));
    setMatrix("J", d_.J);
  }
  if (d_.has(ComJacobians)) setCentresOfMass();
  if (d_.has(Mass)) setMassMatrix();
  if (d_.has(Christoffel)) setChristoffelSymbols();
  if (d_.has(Coriolis)) setCoriolisMatrix();
  if (d_.has(Potential) || d_.has(Gravity)) setGravity();
}

std::string Typesetter::indexed(const Markup& name, int index) const {
  return choose({name.text + notation_.subscript({index}), fmt::format(fmt::runtime(name.latex), index + 1)});
}

std::string Typesetter::quoted(int link) const { return "'" + asWords(link < 0 ? d_.base : d_.links[link].name) + "'"; }

void Typesetter::setMatrix(const std::string& name, const ExpressionMatrix& entries) {
  Cells cells(entries.height());
  for (int i = 0; i < entries.height(); ++i) {
    for (int j = 0; j < entries.width(); ++j)
      cells[i].push_back(j < i && entries.symmetric ? cells[j][i] : notation_(entries.at(i, j)));
  }
  if (matrix(name, cells)) return;
  for (int i = 0; i < entries.height(); ++i) {
    for (int j = entries.symmetric ? i : 0; j < entries.width(); ++j) {
      if (entries.at(i, j).empty()) continue;
      const std::string place = notation_.subscript(entries.width() > 1 ? std::vector{i, j} : std::vector{i});
      equation((name.size() == 1 ? name : "[" + name + "]") + place, cells[i][j]);
    }
  }
}

void Typesetter::setLegend() {
  std::vector<std::string> joints;
  for (int i = 0; i < std::ssize(d_.joints); ++i)
    joints.push_back(fmt::format("`q{}` {}", notation_.subscript({i}), asWords(d_.joints[i])));
  paragraph(fmt::format("Joints: {}. Units are SI, and numbers have five digits.", join(joints)));
  // One example for each way of writing a sum.
  std::map<std::pair<bool, bool>, std::string> examples;
  for (int i = 0; i < std::ssize(d_.atoms); ++i) {
    if (!notation_.hasShortName(i)) continue;
    const Atom& atom = d_.atoms[i];
    const bool subtracts = std::ranges::any_of(atom.sum, [](const auto& part) { return part.second < 0; });
    std::string& example = examples[{atom.sum.size() > 1, subtracts}];
    if (example.empty()) example = fmt::format("`{} = {}`", notation_.atom(i), notation_.spelledOut(atom));
  }
  std::vector<std::string> shown;
  for (const auto& [kind, example] : examples) {
    if (!example.empty()) shown.push_back(example);
  }
  paragraph((shown.empty() ? "" : "Cosines and sines are written `c` and `s`, as in " + join(shown) + ". ") +
            "A matrix that is too wide is listed entry by entry, without its zeros or what symmetry repeats.");
  for (const std::string& warning : d_.warnings) paragraph("Note: " + asWords(warning) + ".");
}

void Typesetter::setTable() {
  heading(d_.modifiedDh ? "Modified DH table" : "Standard DH table");
  const std::string turn = choose({"Rz(θ) Tz(d)", "R_z(\\theta)\\,T_z(d)"});
  const std::string twist = choose({"Tx(a) Rx(α)", "T_x(a)\\,R_x(\\alpha)"});
  paragraph(fmt::format("Each row is the transform `{} {}`.{}", d_.modifiedDh ? twist : turn,
                        d_.modifiedDh ? turn : twist,
                        d_.inDhFrames || d_.parts.size() == 1
                            ? ""
                            : " The frames below are the links of the robot's file; to have those of this table, "
                              "export it and derive that."));
  Cells cells{{"Joint", choose({"θ", "\\theta"}), "d", "a", choose({"α", "\\alpha"})}};
  for (const DerivedRow& row : d_.dh) {
    cells.push_back({row.joint.empty() ? "(fixed)" : row.joint, notation_.angle(row.turnedBy, row.theta),
                     notation_(row.d), notation_(row.a), notation_.angle(-1, row.alpha)});
  }
  table(cells);
}

void Typesetter::setTransforms() {
  heading("Link transforms");
  for (int i = 0; i < std::ssize(d_.links); ++i) {
    paragraph(fmt::format("Frame {} is {}. In {}:", i + 1, quoted(i), quoted(d_.links[i].parent)));
    setMatrix(indexed({"A", "A_{{{}}}"}, i), d_.links[i].A);
  }
  heading("Their products");
  for (int i = 0; i < std::ssize(d_.links); ++i) {
    std::string product;
    for (int k = i; k >= 0; k = d_.links[k].parent) product = indexed({"A", "A_{{{}}}"}, k) + " " + product;
    const std::string name = i == d_.tip ? "T" : indexed({"T", "T_{{{}}}"}, i);
    paragraph(
        fmt::format("{}{} in the base is `{} = {}`:", i == d_.tip ? "The tip " : "", quoted(i), name, trim(product)));
    setMatrix(name, d_.links[i].T);
  }
}

void Typesetter::setCentresOfMass() {
  heading("Centres of mass and their Jacobians");
  paragraph(fmt::format("In the base's axes, a link's centre of mass {} moves at {}, and the link turns at {}.",
                        math({"pc", "p_c"}), math({"Jv q̇", "J_v\\dot q"}), math({"Jω q̇", "J_\\omega\\dot q"})));
  for (int i = 0; i < std::ssize(d_.links); ++i) {
    if (!d_.links[i].hasMass) continue;
    paragraph(fmt::format("Link {}, {}:", i + 1, quoted(i)));
    setMatrix(indexed({"pc", "p_{{c{}}}"}, i), d_.links[i].com);
    setMatrix(indexed({"Jv", "J_{{v{}}}"}, i), d_.links[i].Jv);
    setMatrix(indexed({"Jω", "J_{{\\omega {}}}"}, i), d_.links[i].Jw);
  }
}

void Typesetter::setMassMatrix() {
  heading("Each link's share of the mass matrix");
  paragraph(fmt::format("A link of mass `m` and inertia `I`, turned by `R`, adds {}.",
                        math({"m Jvᵀ Jv + Jωᵀ R I Rᵀ Jω", "m J_v^T J_v + J_\\omega^T R I R^T J_\\omega"})));
  for (int i = 0; i < std::ssize(d_.links); ++i) {
    if (!d_.links[i].hasMass) continue;
    paragraph(fmt::format("Link {}, {}:", i + 1, quoted(i)));
    setMatrix(indexed({"M", "M_{{{}}}"}, i), d_.links[i].M);
  }
  heading("Mass matrix");
  paragraph(fmt::format("The equations of motion are {}, and `M` is the sum of the shares.",
                        math({"M(q) q̈ + C(q, q̇) q̇ + g(q) = τ", "M(q)\\ddot q + C(q, \\dot q)\\dot q + g(q) = \\tau"})));
  setMatrix("M", d_.M);
}

void Typesetter::setChristoffelSymbols() {
  heading("Christoffel symbols");
  paragraph(
      fmt::format("{}. Those that are not zero, for {}:",
                  math({"Γijk = Γikj = (∂Mij/∂qk + ∂Mik/∂qj - ∂Mjk/∂qi)/2",
                        "\\Gamma_{ijk} = \\Gamma_{ikj} = \\frac12 \\left(\\frac{\\partial M_{ij}}{\\partial q_k} + "
                        "\\frac{\\partial M_{ik}}{\\partial q_j} - \\frac{\\partial M_{jk}}{\\partial q_i}\\right)"}),
                  math({"j ≤ k", "j \\le k"})));
  const int n = static_cast<int>(d_.joints.size());
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      for (int k = j; k < n; ++k) {
        const Expression& symbol = d_.christoffel[i].at(j, k);
        if (!symbol.empty()) equation(choose({"Γ", "\\Gamma"}) + notation_.subscript({i, j, k}), notation_(symbol));
      }
    }
  }
}

void Typesetter::setCoriolisMatrix() {
  constexpr size_t kMostRepeatedTerms = 200;
  heading("Coriolis matrix");
  paragraph(fmt::format("{}, so that {} is skew-symmetric.",
                        math({"Cij = Σk Γijk q̇k", "C_{ij} = \\sum_k \\Gamma_{ijk}\\dot q_k"}),
                        math({"dM/dt - 2 C", "\\dot M - 2C"})));
  size_t terms = 0;
  for (const ExpressionMatrix& symbols : d_.christoffel) terms += termsIn(symbols);
  if (!d_.has(DerivedPart::Christoffel) || terms <= kMostRepeatedTerms) return setMatrix("C", d_.coriolis());
  const int n = static_cast<int>(d_.joints.size());
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      std::vector<std::string> summands;
      for (int k = 0; k < n; ++k) {
        if (d_.christoffel[i].at(j, k).empty()) continue;
        summands.push_back(choose({"Γ", "\\Gamma"}) + notation_.subscript({i, std::min(j, k), std::max(j, k)}) +
                           choose({" q̇", " \\dot q"}) + notation_.subscript({k}));
      }
      if (!summands.empty()) equation("C" + notation_.subscript({i, j}), notation_.sum(summands));
    }
  }
}

void Typesetter::setGravity() {
  const std::string gravity =
      fmt::format("Gravity is `({}, {}, {})` in the base's axes.", notation_(d_.gravity.at(0, 0)),
                  notation_(d_.gravity.at(1, 0)), notation_(d_.gravity.at(2, 0)));
  if (d_.has(DerivedPart::Potential)) {
    heading("Potential energy");
    paragraph(gravity + " The energy is that of the links that move, and is zero at the height of the base.");
    equation("P", notation_(d_.P.at(0, 0)));
  }
  if (d_.has(DerivedPart::Gravity)) {
    heading("Gravity torques");
    paragraph(fmt::format("{} The torques that hold the robot still are {}.", gravity,
                          math({"g = ∂P/∂q", "g(q) = \\partial P / \\partial q"})));
    setMatrix("g", d_.g);
  }
}

}  // namespace workcell
