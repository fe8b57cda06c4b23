#include "derive/derivation.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "derive/textbook_form.hpp"
#include "formats/dh/dh_export.hpp"
#include "formats/dh/dh_file.hpp"
#include "formats/dh/dh_robot.hpp"
#include "kinematics/flange.hpp"

namespace workcell {
namespace {

using algebra::Grid;
using algebra::Polynomial;

Grid gridOf(const algebra::Transform& X) {
  Grid grid;
  for (int i = 0; i < 3; ++i) grid.push_back({X.R[i][0], X.R[i][1], X.R[i][2], X.p[i]});
  grid.push_back({0, 0, 0, 1});
  return grid;
}

Grid gridOf(const algebra::Vector& v) { return {{v[0]}, {v[1]}, {v[2]}}; }

bool needsMassMatrix(const Derivation& d) {
  return d.has(DerivedPart::Mass) || d.has(DerivedPart::Christoffel) || d.has(DerivedPart::Coriolis);
}

/// Fills in the parts that a derivation names.
class Deriver {
 public:
  Deriver(Derivation& derivation, algebra::Linkage linkage, const algebra::Symbols& symbols)
      : d_(derivation),
        dof_(static_cast<int>(d_.joints.size())),
        symbols_(symbols),
        mechanics_(std::move(linkage), static_cast<int>(symbols.names().size()), needsMassMatrix(d_)),
        form_(symbols.names(), dof_, mechanics_.angles()) {}

  void run(const DhTable& table, const algebra::Vector& gravity) {
    constexpr double kUnnoticed = 1e-9;
    if (const double rounded = mechanics_.linkage().rounded; rounded > kUnnoticed)
      d_.warnings.push_back(
          fmt::format("angles up to {:.1e} rad from a right angle are taken as right angles", rounded));
    if (d_.has(DerivedPart::Dh)) addTable(table);
    addKinematics();
    if (needsMassMatrix(d_)) addInertialTerms();
    if (d_.has(DerivedPart::Potential) || d_.has(DerivedPart::Gravity)) addGravity(gravity);
    d_.atoms = form_.atoms();
    d_.termCount = form_.termCount();
  }

 private:
  void addTable(const DhTable& table) {
    d_.modifiedDh = table.modified;
    for (const DhRow& row : table.rows) {
      const int coordinate = static_cast<int>(std::ranges::find(d_.joints, row.joint.name) - d_.joints.begin());
      const Polynomial d = symbols_.polynomialOf(algebra::formulaOf(row, DhEntry::D));
      d_.dh.push_back({.joint = row.joint.moves() ? row.joint.name : "",
                       .turnedBy = row.joint.moves() && !row.joint.slides() ? coordinate : -1,
                       .theta = row.theta,
                       .d = form_(row.joint.slides() ? d + mechanics_.slide(coordinate) : d),
                       .a = form_(symbols_.polynomialOf(algebra::formulaOf(row, DhEntry::A))),
                       .alpha = row.alpha});
    }
  }

  void addKinematics() {
    for (const algebra::LinkFrame& frame : mechanics_.linkage().frames) {
      const int i = static_cast<int>(d_.links.size());
      DerivedLink& link = d_.links.emplace_back(DerivedLink{frame.name, frame.parent, mechanics_.movesMass(i)});
      if (d_.has(DerivedPart::Transforms)) {
        link.A = form_(gridOf(mechanics_.inParent(i)));
        link.T = form_(gridOf(mechanics_.inBase(i)));
      }
      if (!d_.has(DerivedPart::ComJacobians) || !link.hasMass) continue;
      const algebra::Vector com = mechanics_.centreOfMass(i);
      link.com = form_(gridOf(com));
      link.Jv = form_(mechanics_.linearJacobian(com));
      link.Jw = form_(mechanics_.angularJacobian(i));
    }
    d_.tip = mechanics_.linkage().tip;
    if (!d_.has(DerivedPart::Jacobian)) return;
    Grid J = mechanics_.linearJacobian(mechanics_.inBase(d_.tip).p);
    for (const auto& row : mechanics_.angularJacobian(d_.tip)) J.push_back(row);
    d_.J = form_(J);
  }

  void addInertialTerms() {
    Grid M(dof_, std::vector<Polynomial>(dof_));
    for (int link = 0; link < std::ssize(d_.links); ++link) {
      if (!d_.links[link].hasMass) continue;
      const Grid share = mechanics_.massShare(link);
      for (int i = 0; i < dof_; ++i) {
        for (int j = i; j < dof_; ++j) M[i][j] += share[i][j];
      }
      if (d_.has(DerivedPart::Mass)) d_.links[link].M = form_(share, true);
    }
    if (d_.has(DerivedPart::Mass)) d_.M = form_(M, true);
    if (!d_.has(DerivedPart::Christoffel) && !d_.has(DerivedPart::Coriolis)) return;
    const auto slope = [&](int i, int j, int by) {
      return mechanics_.derivative(M[std::min(i, j)][std::max(i, j)], by);
    };
    for (int i = 0; i < dof_; ++i) {
      Grid symbols(dof_, std::vector<Polynomial>(dof_));
      for (int j = 0; j < dof_; ++j) {
        for (int k = j; k < dof_; ++k) symbols[j][k] = 0.5 * (slope(i, j, k) + slope(i, k, j) - slope(j, k, i));
      }
      d_.christoffel.push_back(form_(symbols, true));
    }
  }

  void addGravity(const algebra::Vector& gravity) {
    Polynomial P;
    for (int i = 0; i < std::ssize(d_.links); ++i) {
      if (d_.links[i].hasMass)
        P += -mechanics_.linkage().frames[i].mass * algebra::dot(gravity, mechanics_.centreOfMass(i));
    }
    Grid g;
    for (int i = 0; i < dof_; ++i) g.push_back({mechanics_.derivative(P, i)});
    d_.gravity = form_(gridOf(gravity));
    d_.P = form_(Grid{{P}});
    d_.g = form_(g);
    if (std::ranges::all_of(g, [](const auto& row) { return row[0].isZero(); }))
      d_.warnings.emplace_back("gravity loads no joint; for an arm in the plane z = 0, try --gravity=0,-9.81,0");
  }

  Derivation& d_;
  int dof_;
  algebra::Symbols symbols_;
  algebra::Mechanics mechanics_;
  algebra::TextbookForm form_;
};

std::set<DerivedPart> chosenParts(const DeriveOptions& options) {
  return options.parts.empty() ? parseDerivedParts(join(kDerivedPartNames)) : options.parts;
}

algebra::Vector gravityOf(const DeriveOptions& options, algebra::Symbols& symbols) {
  algebra::Vector gravity;
  for (int i = 0; i < 3; ++i) gravity[i] = symbols.polynomialOf(options.gravity[i]);
  return gravity;
}

/// Gives a table of numbers the inertias that every other command takes it to have.
void takeEstimates(DhTable& table, const RobotDescription& robot) {
  for (size_t i = 0; i < table.rows.size(); ++i) {
    const Inertia inertia = robot.links[2 * i + 2].joint.origin.inverse() * robot.links[2 * i + 1].inertia;
    const auto clean = [](const auto& values, double size) {
      return values.unaryExpr([size](double value) { return std::abs(value) < 1e-14 * size ? 0.0 : value; }).eval();
    };
    DhRow& row = table.rows[i];
    row.mass = inertia.mass;
    if (!row.com || !row.com->isApprox(inertia.com)) row.com = clean(inertia.com, 1);
    if (!row.tensor || !row.tensor->isApprox(inertia.tensor)) row.tensor = clean(inertia.tensor, inertia.tensor.norm());
  }
}

/// With symbols there are no shapes to estimate from, so a link is a point mass unless the table says more.
void assumePointMasses(DhTable& table, Warnings& warnings) {
  std::vector<std::string> unweighed;
  std::vector<std::string> uncentred;
  std::vector<std::string> points;
  bool massIsGiven = false;  // on a fixed row farther out
  for (size_t i = table.rows.size(); i-- > 0;) {
    DhRow& row = table.rows[i];
    const std::string number = std::to_string(i + 1);
    massIsGiven = massIsGiven || row.mass;
    if (row.joint.moves() && !std::exchange(massIsGiven, false)) {
      row.formulas[DhEntry::Mass] = {{{{"m" + number}, 1.0}}};
      unweighed.insert(unweighed.begin(), "m" + number);
    }
    if (algebra::formulaOf(row, DhEntry::Mass).terms.empty()) continue;
    if (!row.com) uncentred.insert(uncentred.begin(), number);
    if (!row.tensor) points.insert(points.begin(), number);
  }
  if (!unweighed.empty()) warnings.push_back("rows with no mass are given the symbols " + join(unweighed));
  if (!uncentred.empty())
    warnings.push_back(fmt::format("row {}: no centre of mass is given, so it is at the row's frame", join(uncentred)));
  if (!points.empty())
    warnings.push_back(fmt::format("row {}: no inertia is given, so the link is a point mass", join(points)));
}

int tipRowOf(const DhTable& table, const std::optional<std::string>& tip) {
  std::vector<std::string> frames;
  for (size_t i = 1; i < table.rows.size(); ++i) frames.push_back(fmt::format("frame{}", i));
  frames.emplace_back("tool0");
  const auto found = std::ranges::find(frames, tip.value_or("tool0"));
  if (found == frames.end())
    throw InputError(fmt::format("the table has no frame '{}'{}", *tip, suggestion(*tip, frames)));
  return static_cast<int>(found - frames.begin());
}

Derivation deriveTable(const Path& file, const DeriveOptions& options) {
  Derivation derivation{.base = "base_link", .parts = chosenParts(options), .inDhFrames = true};
  DhTable table = loadDhTable(file, derivation.warnings);
  const std::string fileName = file.filename().string();
  derivation.robot = table.name.empty() ? fileName.substr(0, fileName.find('.')) : table.name;
  derivation.values = table.values;
  for (const DhRow& row : table.rows) {
    if (row.joint.moves()) derivation.joints.push_back(row.joint.name);
  }
  if (derivation.joints.empty()) throw InputError("the robot has no joint that moves");
  if (*derivation.parts.rbegin() >= DerivedPart::ComJacobians) {
    if (std::ranges::all_of(table.rows, [](const DhRow& row) { return row.formulas.empty(); })) {
      const RobotDescription robot = robotFromDh(table, file.string());
      derivation.warnings.insert(derivation.warnings.end(), robot.warnings.begin(), robot.warnings.end());
      takeEstimates(table, robot);
    } else {
      assumePointMasses(table, derivation.warnings);
    }
  }
  // Symbols are written in the order in which they are met: m g a.
  algebra::Symbols symbols;
  for (const DhRow& row : table.rows) symbols.polynomialOf(algebra::formulaOf(row, DhEntry::Mass));
  const algebra::Vector gravity = gravityOf(options, symbols);
  algebra::Linkage linkage = algebra::linkageOf(table, tipRowOf(table, options.tip), symbols, options.tolerance);
  Deriver(derivation, std::move(linkage), symbols).run(table, gravity);
  return derivation;
}

}  // namespace

std::set<DerivedPart> parseDerivedParts(const std::string& list) {
  std::set<DerivedPart> parts;
  for (const std::string& name : split(list, ',')) {
    const auto found = std::ranges::find(kDerivedPartNames, name);
    if (found == kDerivedPartNames.end())
      throw InputError(fmt::format("unknown part '{}'{}", name, suggestion(name, kDerivedPartNames)));
    parts.insert(static_cast<DerivedPart>(found - kDerivedPartNames.begin()));
  }
  return parts;
}

ExpressionMatrix Derivation::coriolis() const {
  const auto firstSpeed = std::ranges::find(atoms, Atom::Kind::Speed, &Atom::kind) - atoms.begin();
  ExpressionMatrix C;
  for (const ExpressionMatrix& symbols : christoffel) {
    std::vector<Expression>& row = C.rows.emplace_back(joints.size());
    for (int j = 0; j < symbols.height(); ++j) {
      for (int k = 0; k < symbols.width(); ++k) {
        for (const Summand& summand : symbols.at(j, k))
          row[j].emplace_back(summand).waves.push_back(static_cast<int>(firstSpeed) + k);
      }
    }
  }
  return C;
}

Derivation derive(const Robot& robot, const DeriveOptions& options) {
  if (robot.dof() == 0) throw InputError("the robot has no joint that moves");
  const int tip = options.tip ? robot.link(*options.tip) : reportedTip(robot);
  Derivation derivation{.robot = robot.description().name,
                        .base = robot.links()[0].name,
                        .joints = robot.jointNames(),
                        .parts = chosenParts(options),
                        .warnings = robot.description().warnings};
  algebra::Symbols symbols;
  const algebra::Vector gravity = gravityOf(options, symbols);
  Deriver deriver(derivation, algebra::linkageOf(robot, tip, options.tolerance), symbols);
  DhTable table;
  try {
    Warnings aboutMasses;
    if (derivation.has(DerivedPart::Dh))
      table = dhTableOf(robot, tip, options.modifiedDh, aboutMasses, options.tolerance);
  } catch (const InputError& error) {
    if (derivation.parts.size() == 1) throw;
    derivation.parts.erase(DerivedPart::Dh);
    derivation.warnings.push_back("there is no DH table: " + error.cause());
  }
  deriver.run(table, gravity);
  return derivation;
}

Derivation derive(const std::string& robot, const DeriveOptions& options) {
  const Path file = findBuiltinOrFile(Builtin::Robot, robot);
  return locatingErrors({robot}, [&] {
    return isDhFile(file) ? deriveTable(file, options) : derive(Robot(loadRobot(file, options.load)), options);
  });
}

}  // namespace workcell
