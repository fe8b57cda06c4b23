#include "derive/scripts.hpp"
#include "derive/writers.hpp"
#include "support/errors.hpp"

namespace workcell {
namespace {

using testing::Not;

constexpr auto kPlanarArm = R"(dh: standard
links:
  - {a: l1, mass: m1, com: [lc1 - l1, 0, 0], inertia: [0, 0, I1, 0, 0, 0]}
  - {a: l2, mass: m2, com: [lc2 - l2, 0, 0], inertia: [0, 0, I2, 0, 0, 0]}
)";

class Textbook : public testing::Test {
 protected:
  Derivation derived(const std::string& table, const DeriveOptions& options = {},
                     const char* name = "arm.dh.yaml") const {
    return derive(folder.write(name, table).string(), options);
  }

  ScratchFolder folder;
  const DeriveOptions upright{.gravity = {{{}, parseFormula("-g", Dimension::Acceleration), {}}}};
};

// SymPy's == compares the forms of expressions, and expand applies no identity of trigonometry.
TEST_F(Textbook, TheTwoLinkPlanarArmHasItsEquationsTermForTerm) {
  EXPECT_EQ(runOnSource(sympySource(derived(kPlanarArm, upright)), R"(
exec(source)
h = -m2*l1*lc2*sin(q2)
shared = m2*(lc2**2 + l1*lc2*cos(q2)) + I2
book_M = Matrix([[m1*lc1**2 + m2*(l1**2 + lc2**2 + 2*l1*lc2*cos(q2)) + I1 + I2, shared], [shared, m2*lc2**2 + I2]])
book_C = Matrix([[h*qd2, h*qd2 + h*qd1], [-h*qd1, 0]])
G = Symbol('g')
book_g = Matrix([(m1*lc1 + m2*l1)*G*cos(q1) + m2*lc2*G*cos(q1 + q2), m2*lc2*G*cos(q1 + q2)])
print(M.expand() == book_M.expand(), C.expand() == book_C.expand(), g.expand() == book_g.expand())
)"),
            "True True True\n");
}

TEST_F(Textbook, AnglesAboutParallelAxesAreSummedAndSquaresStaySquares) {
  EXPECT_THAT(derivationText(derived(kPlanarArm, upright)),
              AllOf(HasSubstr("l1 c₁ + l2 c₁₂"), HasSubstr("g (m1 lc1 + m2 l1) c₁ + m2 g lc2 c₁₂"),
                    HasSubstr("Γ₂₁₁ = m2 l1 lc2 s₂")));
  const Derivation elbow =
      derived("dh: standard\nlinks: [{alpha: 90 deg, mass: 0}, {a: a2, mass: 0}, {a: a3, mass: m}]");
  EXPECT_THAT(derivationText(elbow), HasSubstr("m a2² c₂² + 2 m a2 a3 c₂ c₂₃ + m a3² c₂₃²"));
  EXPECT_THAT(derivationLatex(elbow), HasSubstr("2\\,m a_{2} a_{3} c_{2} c_{23}"));
}

TEST_F(Textbook, ARodsInertiaStaysAFraction) {
  const Derivation rod =
      derived("dh: standard\nlinks: [{a: l, mass: m, com: [-l/2, 0, 0], inertia: [0, 0, m*l^2/12, 0, 0, 0]}]");
  EXPECT_THAT(sympySource(rod), HasSubstr("M = Matrix([m*l**2/3])"));
}

TEST_F(Textbook, NoRoundingNoiseIsLeft) {
  const std::string source = sympySource("ur20", {.parts = parseDerivedParts("transforms,jacobian,gravity")});
  EXPECT_THAT(source, HasSubstr("0.2363 - 0.862*s2 - 0.7287*s23 - 0.1593*c234 - 0.1543*s234*s5"));
  EXPECT_THAT(source, AllOf(Not(HasSubstr("e-1")), Not(HasSubstr("00000000")), Not(HasSubstr("99999999"))));
}

TEST_F(Textbook, ARightAngleWithFewDigitsIsRoundedOnlyWhereAskedAndThenSaidSo) {
  const char* table = "dh: standard\nlinks: [{alpha: 1.5708}, {a: a2}]";
  EXPECT_THAT(derivationText(derived(table)), HasSubstr("e-06"));
  const Derivation rounded = derived(table, {.parts = {DerivedPart::Transforms}, .tolerance = kDocumentTolerance});
  EXPECT_THAT(rounded.warnings, testing::ElementsAre(HasSubstr("3.7e-06 rad from a right angle")));
  EXPECT_THAT(derivationText(rounded), HasSubstr("a2 c₁ c₂ ⎤"));
}

TEST_F(Textbook, SymbolsDoNotClashWithTheNamesOfTheSource) {
  const Derivation clashing = derived("dh: standard\nlinks: [{a: c1, d: lambda, mass: M}, {a: T, mass: M1}]", upright);
  EXPECT_EQ(runOnSource(sympySource(clashing), "exec(source)\nprint(T[0, 3], '|', T[2, 3], '|', g[1])"),
            "T*cos(q1 + q2) + c1*cos(q1) | lambda | M1*T*g*cos(q1 + q2)\n");
  EXPECT_THAT(derivationText(clashing), HasSubstr("c1 cos(q₁) + T cos(q₁ + q₂)"));
}

TEST_F(Textbook, ASpreadsheetMayHoldSymbols) {
  const Derivation sheet = derived("standard\ntheta,d,a,alpha\nq1,d1,0,90 deg\nq2,0,L2,0\n0,d3,0,0\n", {}, "arm.csv");
  EXPECT_THAT(derivationText(sheet), AllOf(HasSubstr("d1 + L2 s₂"), HasSubstr("q₃ s₁ + L2 c₁ c₂")));
  EXPECT_THAT(sheet.warnings, testing::Contains(HasSubstr("given the symbols m1, m2, m3")));
}

TEST_F(Textbook, ARobotThatIsTooLargeIsRefusedWithTheLimit) {
  const auto twisted = [](int joints) {
    std::string table = "dh: standard\nlinks:\n";
    for (int i = 0; i < joints; ++i) table += "- {a: 0.1, alpha: 90 deg, mass: m}\n";
    return table;
  };
  EXPECT_THAT(inputErrorOf([&] { derived(twisted(8)); }), AllOf(HasSubstr("78125 terms"), HasSubstr("limit is 50000")));
  EXPECT_THAT(inputErrorOf([&] { derived(twisted(30)); }), HasSubstr("30 moving joints, and the limit is 24"));
  EXPECT_EQ(derived(twisted(8), {.parts = {DerivedPart::Transforms}}).links.size(), 8);
}

TEST_F(Textbook, BadSymbolsAreRefusedWhereTheyStand) {
  for (const auto& [row, message] : {std::pair{"{a: a1/a2}", "only a number other than 0 can divide"},
                                     {"{a: a1 a2}", "expected +, -, * or /"},
                                     {"{a: (a1 + 2}", "a bracket is not closed"},
                                     {"{a: a1 + 2 kg}", "expected a length"},
                                     {"{a: a*a*a*a}", "the limit is 3 symbols"},
                                     {"{type: prismatic, d: q1}", "is a joint's variable"},
                                     {"{alpha: twist}", "only lengths, masses and inertias may be symbols"}}) {
    EXPECT_THAT(inputErrorOf([&, row = row] { derived(std::string("dh: standard\nlinks:\n- ") + row); }),
                AllOf(HasSubstr("arm.dh.yaml:3"), HasSubstr(message)));
  }
}

TEST_F(Textbook, NamesCannotBreakTheLatexOrTheSource) {
  const Derivation named = derived("name: \"a_b & 5%\\nraise\"\ndh: standard\nlinks: [{name: \"x#1 {`é\", a: 1}]");
  EXPECT_THAT(derivationLatex(named), AllOf(HasSubstr("a\\_b \\& 5\\%"), HasSubstr("x\\#1 \\{")));
  EXPECT_EQ(runOnSource(sympySource(named), "exec(source)\nprint(T[0, 3])"), "cos(q1)\n");
}

}  // namespace
}  // namespace workcell
