// Every derived expression, evaluated through the emitted source, against the numeric core.

#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "derive/scripts.hpp"
#include "derive/writers.hpp"
#include "dynamics/coriolis.hpp"
#include "dynamics/inverse_dynamics.hpp"
#include "dynamics/mass_matrix.hpp"
#include "kinematics/flange.hpp"
#include "kinematics/jacobian.hpp"
#include "support/random_robot.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

// Each symbol is a number from the start, which is many times quicker than putting them in afterwards.
constexpr auto kEvaluate = R"(
import json, sympy
sympy.Symbol = lambda name: sympy.Float(numbers[name], 17)
found = {}
exec(source, found)
def plain(value):
    if isinstance(value, list):
        return [plain(each) for each in value]
    return [[float(x) for x in row] for row in value.tolist()] if hasattr(value, 'tolist') else float(value)
print(json.dumps({name: plain(found[name]) for name in 'A frames T J com Jv Jw M_links M C P g'.split()}))
)";

// No MATLAB is at hand, so its few forms are put into Python's.
constexpr auto kFromMatlab = R"py(
import re
source = re.sub(r'(?m)^%.*', '', source).replace('...\n', '').replace('^', '**').replace("qd.'", 'qd.T')
source = re.sub(r"sym\(('\w+'), 'real'\)", r'Symbol(\1)', source).replace('sym(pi)', 'pi').replace('sym(zeros', '(zeros')
source = re.sub(r'sym\(\[(.*)\]\);', lambda m: 'Matrix([[%s]])' % m[1].replace(';', '], ['), source)
source = re.sub(r'C = \[(.*)\];', lambda m: 'C = Matrix([%s])' % m[1].replace(';', ','), source)
source = re.sub(r'\b(?!zeros)(\w+)\((\d+), (\d+)\)', r'\1[\2 - 1, \3 - 1]', source).replace('{', '[').replace('}', ']')
source = 'from sympy import Matrix, Symbol, cos, pi, sin, zeros\n' + source
)py";

MatX matrixOf(const nlohmann::json& rows) {
  MatX matrix(rows.size(), rows[0].size());
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.cols(); ++j) matrix(i, j) = rows[i][j];
  }
  return matrix;
}

MatX homogeneous(const Pose& X) {
  MatX matrix = MatX::Identity(4, 4);
  matrix.topRows(3) << X.R, X.p;
  return matrix;
}

void expectEqual(const MatX& derived, const MatX& numeric, const std::string& what) {
  ASSERT_TRUE(derived.rows() == numeric.rows() && derived.cols() == numeric.cols()) << what;
  EXPECT_LT((derived - numeric).cwiseAbs().maxCoeff(), 1e-9) << what;
}

void expectLinks(const nlohmann::json& found, const Derivation& derivation, const Robot& robot, const VecX& q) {
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  double energy = 0;
  size_t weighed = 0;
  for (size_t i = 0; i < derivation.links.size(); ++i) {
    const int link = robot.link(derivation.links[i].name);
    expectEqual(matrixOf(found["frames"][i]), homogeneous(linkPose(robot, poses, link)), derivation.links[i].name);
    if (!derivation.links[i].hasMass) continue;
    const int body = robot.placement(link).body;
    const Inertia inertia = poses[body] * robot.bodies()[body].inertia;
    Jacobian J;
    linkJacobian(robot, poses, link, J);
    const MatX Jw = J.bottomRows(3);
    const MatX Jv = J.topRows(3) - MatX(skew(inertia.com - linkPose(robot, poses, link).p)).lazyProduct(Jw);
    expectEqual(matrixOf(found["com"][weighed]), inertia.com, "com");
    expectEqual(matrixOf(found["Jv"][weighed]), Jv, "Jv");
    expectEqual(matrixOf(found["Jw"][weighed]), Jw, "Jw");
    const MatX spin = Jw.transpose().lazyProduct(MatX(MatX(inertia.tensor).lazyProduct(Jw)));
    expectEqual(matrixOf(found["M_links"][weighed++]), inertia.mass * Jv.transpose().lazyProduct(Jv) + spin, "share");
    energy += inertia.mass * kGravity * inertia.com.z();
  }
  EXPECT_NEAR(found["P"].get<double>(), energy, 1e-9);
}

void expectTheNumericCore(const Derivation& derivation, const Robot& robot, Random& random, bool matlab = false) {
  const VecX q = randomVector(random, robot.dof(), 2);
  const VecX qd = randomVector(random, robot.dof(), 2);
  nlohmann::json numbers = derivation.values;
  for (int i = 0; i < robot.dof(); ++i) {
    numbers[fmt::format("q{}", i + 1)] = q[i];
    numbers[fmt::format("qd{}", i + 1)] = qd[i];
  }
  const auto found = nlohmann::json::parse(
      runOnSource(matlab ? matlabSource(derivation) : sympySource(derivation),
                  fmt::format("numbers = {}\n{}{}", numbers.dump(), matlab ? kFromMatlab : "", kEvaluate)));

  const int tip = reportedTip(robot);
  BodyPoses poses;
  Jacobian J;
  forwardKinematics(robot, q, poses);
  linkJacobian(robot, poses, tip, J);
  MatX product = MatX::Identity(4, 4);
  for (const auto& A : found["A"]) product = MatX(product.lazyProduct(matrixOf(A)));
  expectEqual(product, homogeneous(linkPose(robot, poses, tip)), "A");
  expectEqual(matrixOf(found["T"]), product, "T");
  expectEqual(matrixOf(found["J"]), J, "J");

  MatX M;
  VecX g;
  CompositeBodyScratch composite(robot);
  NewtonEulerScratch newtonEuler(robot);
  massMatrix(robot, composite, q, M);
  inverseDynamics(robot, newtonEuler, q, 0 * q, 0 * q, g);
  expectEqual(matrixOf(found["M"]), M, "M");
  expectEqual(matrixOf(found["C"]), coriolisMatrix(robot, q, qd), "C");
  expectEqual(matrixOf(found["g"]), g, "g");
  expectLinks(found, derivation, robot, q);
}

class BuiltinDerivation : public testing::TestWithParam<std::string> {};

TEST_P(BuiltinDerivation, EqualsTheNumericCore) {
  Random random(1);
  const Robot robot = builtinRobot(GetParam());
  expectTheNumericCore(derive(GetParam()), robot, random);
}

INSTANTIATE_TEST_SUITE_P(Arms, BuiltinDerivation,
                         testing::Values("irb1600", "kr210", "librarian", "rail", "robotiq-2f85", "ur20", "ur3",
                                         "ur3-long"));

TEST(RandomDerivation, OfTreesWithSkewAxesAndMimicJointsEqualsTheNumericCore) {
  Random random(2);
  for (int i = 0; i < 6; ++i) {
    SCOPED_TRACE(i);
    const Robot robot = randomTree(random, {.links = 5 + i % 2, .branches = i % 2 == 1});
    expectTheNumericCore(derive(robot), robot, random, i == 0);
  }
}

/// With parallel and opposed axes, and symbols for some lengths and masses.
std::string randomTable(Random& random, bool modified, bool symbolic) {
  constexpr std::array kAngles{"0", "0", "180 deg", "90 deg", "-90 deg", "0.7"};
  std::string rows;
  std::vector<std::string> values;
  for (int i = 1; i <= 5; ++i) {
    const auto number = [&](const char* stem) {
      const std::string value = fmt::format("{:.3f}", random.uniform(0.1, 0.9));
      if (!symbolic || random.index(2) == 0) return value;
      values.push_back(fmt::format("{}{}: {}", stem, i, value));
      return fmt::format("{}{}", stem, i);
    };
    rows += fmt::format("- {{type: {}, theta: {}", i > 1 && random.index(4) == 0 ? "prismatic" : "revolute",
                        kAngles[random.index(6)]);
    rows += fmt::format(", alpha: {}", kAngles[random.index(6)]);
    for (const char* key : {"d", "a", "mass"}) rows += fmt::format(", {}: {}", key, number(key));
    rows += fmt::format(", com: [-{}/2, 0, 0.05], inertia: [0.2, 0.25, 0.3, 0.01, 0, -0.02]}}\n", number("c"));
  }
  return fmt::format("dh: {}\nvalues: {{{}}}\nlinks:\n{}- {{type: fixed, d: 0.1}}\n",
                     modified ? "modified" : "standard", fmt::join(values, ", "), rows);
}

TEST(RandomDerivation, OfDhTablesWithAndWithoutSymbolsEqualsTheNumericCore) {
  Random random(3);
  const ScratchFolder folder;
  for (int i = 0; i < 4; ++i) {
    const std::string table = randomTable(random, i % 2 == 1, i >= 2);
    SCOPED_TRACE(table);
    const Path file = folder.write("arm.dh.yaml", table);
    expectTheNumericCore(derive(file.string()), Robot(loadRobot(file)), random, i == 3);
  }
}

TEST(RandomDerivation, OfATableWithoutMassesUsesTheEstimatesOfTheOtherCommands) {
  Random random(4);
  const ScratchFolder folder;
  const Path file =
      folder.write("arm.dh.yaml", "dh: standard\nlinks: [{d: 0.3, alpha: 90 deg}, {a: 0.4, mass: 2}, {a: 0.3}]\n");
  const Derivation derivation = derive(file.string());
  EXPECT_FALSE(derivation.warnings.empty());
  expectTheNumericCore(derivation, Robot(loadRobot(file)), random);
}

}  // namespace
}  // namespace workcell
