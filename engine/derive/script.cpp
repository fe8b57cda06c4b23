#include "derive/script.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

/// A name from a robot's file must not end the comment that it stands in, or declare the file's encoding.
std::string onOneLine(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return text;
}

}  // namespace

std::string Script::write() {
  text_ = comment("Derived by Workcell, in SI units and radians.") + comment("M(q) qdd + C(q, qd) qd + g(q) = tau");
  text_ += comment("Robot: " + onOneLine(d_.robot));
  for (size_t i = 0; i < d_.joints.size(); ++i)
    text_ += comment(fmt::format("  q{}: {}", i + 1, onOneLine(d_.joints[i])));
  for (const std::string& warning : d_.warnings) text_ += comment("Note: " + onOneLine(warning));
  text_ += preamble();
  defineVariables();
  defineKinematics();
  defineDynamics();
  return std::move(text_);
}

void Script::section(const std::string& title) { text_ += "\n" + comment(onOneLine(title)); }

void Script::defineVariables() {
  Cells positions;
  Cells speeds;
  std::vector<std::pair<int, double>> known;
  std::string waves;
  text_ += '\n';
  for (int i = 0; i < std::ssize(d_.atoms); ++i) {
    const Atom& atom = d_.atoms[i];
    const std::string& name = notation_.atom(i);
    if (atom.kind == Atom::Kind::Symbol) {
      text_ += assignment(name, symbol(atom.symbol));
      if (d_.values.contains(atom.symbol)) known.emplace_back(i, d_.values.at(atom.symbol));
    } else if (atom.kind == Atom::Kind::Position || atom.kind == Atom::Kind::Speed) {
      text_ += assignment(name, symbol(name));
      (atom.kind == Atom::Kind::Position ? positions : speeds).push_back({name});
    } else if (notation_.hasShortName(i)) {
      waves += assignment(name, notation_.spelledOut(atom));
    }
  }
  text_ += assignment("q", matrix(positions)) + assignment("qd", matrix(speeds));
  if (!known.empty()) text_ += assignment("values", values(known));
  text_ += "\n" + waves;
}

void Script::defineMatrix(const std::string& name, const ExpressionMatrix& entries) {
  Cells cells(entries.height());
  bool fits = true;
  for (int i = 0; i < entries.height() && fits; ++i) {
    for (int j = 0; j < entries.width(); ++j) cells[i].push_back(notation_(entries.at(i, j)));
    fits = join(cells[i]).size() < kColumns;
  }
  text_ += assignment(name, fits ? matrix(cells) : zeros(entries.height(), entries.width()));
  for (int i = 0; i < entries.height() && !fits; ++i) {
    for (int j = 0; j < entries.width(); ++j) {
      if (entries.at(i, j).empty()) continue;
      text_ += assignment(entry(name, i, j), entries.symmetric && j < i ? entry(name, j, i) : sum(entries.at(i, j)));
    }
  }
}

std::vector<std::string> Script::defineForLinks(const std::string& name, ExpressionMatrix DerivedLink::*member) {
  std::vector<std::string> names;
  for (size_t i = 0; i < d_.links.size(); ++i) {
    if ((d_.links[i].*member).rows.empty()) continue;
    text_ += comment(onOneLine(d_.links[i].name));
    defineMatrix(names.emplace_back(fmt::format("{}{}", name, i + 1)), d_.links[i].*member);
  }
  return names;
}

void Script::defineKinematics() {
  if (d_.has(DerivedPart::Dh)) {
    section(fmt::format("The {} DH table: theta, d, a, alpha", d_.modifiedDh ? "modified" : "standard"));
    Cells rows;
    for (const DerivedRow& row : d_.dh) {
      rows.push_back({notation_.angle(row.turnedBy, row.theta), notation_(row.d), notation_(row.a),
                      notation_.angle(-1, row.alpha)});
    }
    text_ += assignment("dh", matrix(rows));
  }
  if (d_.has(DerivedPart::Transforms)) {
    section("Each frame in the one before it; A lists those that lead to the tip");
    std::vector<std::string> names = defineForLinks("A", &DerivedLink::A);
    names.resize(d_.tip + 1);
    text_ += assignment("A", list(names));
    section("Each frame in the base; T is the tip");
    names = defineForLinks("T", &DerivedLink::T);
    text_ += assignment("frames", list(names)) + assignment("T", names[d_.tip]);
  }
  if (d_.has(DerivedPart::Jacobian)) {
    section("The Jacobian of " + d_.links[d_.tip].name + ", linear rows first, in the base's axes");
    defineMatrix("J", d_.J);
  }
  if (!d_.has(DerivedPart::ComJacobians)) return;
  for (const auto& [name, member, title] : {std::tuple{"com", &DerivedLink::com, "Each centre of mass, in the base"},
                                            {"Jv", &DerivedLink::Jv, "The Jacobian of each centre of mass"},
                                            {"Jw", &DerivedLink::Jw, "The Jacobian of each link's angular velocity"}}) {
    section(title);
    const std::vector<std::string> names = defineForLinks(name, member);
    text_ += assignment(name, list(names));
  }
}

void Script::defineDynamics() {
  if (d_.has(DerivedPart::Mass)) {
    section("Each link's share of the mass matrix");
    const std::vector<std::string> names = defineForLinks("M", &DerivedLink::M);
    text_ += assignment("M_links", list(names));
    section("The mass matrix");
    defineMatrix("M", d_.M);
  }
  if (!d_.christoffel.empty()) {
    section("The Christoffel symbols: entry j, k of the i-th matrix is (dMij/dqk + dMik/dqj - dMjk/dqi) / 2");
    std::vector<std::string> names;
    for (const ExpressionMatrix& symbols : d_.christoffel)
      defineMatrix(names.emplace_back(fmt::format("Gamma{}", names.size() + 1)), symbols);
    text_ += assignment("Gamma", list(names));
  }
  if (d_.has(DerivedPart::Coriolis)) {
    section("The Coriolis matrix");
    text_ += coriolis(static_cast<int>(d_.joints.size()));
  }
  if (d_.has(DerivedPart::Potential)) {
    section("The potential energy of the links that move");
    text_ += assignment("P", sum(d_.P.at(0, 0)));
  }
  if (d_.has(DerivedPart::Gravity)) {
    section("The torques that hold the robot still");
    defineMatrix("g", d_.g);
  }
}

}  // namespace workcell
