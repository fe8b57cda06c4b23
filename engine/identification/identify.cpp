#include "identification/identify.hpp"

#include <fmt/format.h>

#include "identification/normal_equations.hpp"

namespace workcell {
namespace {

/// Which of the model's terms are fitted.
using Choice = std::vector<bool>;

/// Fits a choice of terms to the equations, and chooses among them.
class TermFitter {
 public:
  struct Fit {
    Choice chosen;
    VecX theta;
    VecX variances;  ///< of each joint's equations
    double score = 0;
  };

  TermFitter(const TorqueModel& model, std::vector<JointEquations> equations)
      : model_(model), equations_(std::move(equations)) {}

  /// Stepwise: the one term is added or dropped that helps most, until none does.
  Fit best() const {
    Fit best{Choice(model_.terms().size()), model_.stated()};
    std::fill_n(best.chosen.begin(), model_.joints().size(), true);
    best.variances = variancesAt(best.theta);
    best = validated(refit(best.chosen, best.variances));
    for (size_t round = 0; round < model_.terms().size(); ++round) {
      const Fit last = best;
      for (size_t term = model_.joints().size(); term < model_.terms().size(); ++term) {
        const Fit trial = refit(toggled(last.chosen, term), last.variances);
        // A fit does no better on other rows than on its own, so most need no further trial.
        if (trial.score >= best.score) continue;
        if (Fit tried = validated(trial); tried.score < best.score) best = std::move(tried);
      }
      if (best.chosen == last.chosen) break;
    }
    return best;
  }

  /// Of the parameters of the chosen terms, in their order.
  VecX errorsOf(const Fit& fit) const {
    const Problem problem = problemOf(fit.chosen, fit.variances, std::nullopt);
    return standardErrors(problem.A, problem.blocks);
  }

 private:
  struct Problem {
    std::vector<int> columns;
    std::vector<ParameterBlock> blocks;
    MatX A;
    VecX b;
  };

  /// A joint has one coupling at most.
  Choice toggled(Choice chosen, size_t term) const {
    const std::vector<TorqueModel::Term>& terms = model_.terms();
    const auto isCoupling = [&](size_t i) { return terms[i].kind == TorqueModel::Term::Kind::Coupling; };
    const bool wanted = !chosen[term];
    for (size_t i = 0; i < terms.size(); ++i) {
      if (isCoupling(i) && isCoupling(term) && terms[i].shaft.coordinate == terms[term].shaft.coordinate)
        chosen[i] = false;
    }
    chosen[term] = wanted;
    return chosen;
  }

  double varianceOf(size_t joint, double squaredError) const {
    constexpr double kFinestError = 0.002;  // of the RMS torque; the filter alone leaves so much
    const double count = equations_[joint].back().count;
    return (count > 0 ? squaredError / count : 0) + square(kFinestError * model_.joints()[joint].rmsTorque);
  }

  VecX variancesAt(const VecX& theta) const {
    VecX variances(equations_.size());
    for (int k = 0; k < variances.size(); ++k)
      variances[k] = varianceOf(k, equations_[k].back().squaredError(theta - model_.stated()));
    return variances;
  }

  /// The lower the better. A term must lower the joints' variances by a third on one, or by 7% on each of six.
  double scoreOf(const Choice& chosen, const VecX& variances) const {
    constexpr double kCostOfTerm = 0.4;
    constexpr double kCostOfParameter = 0.01;
    constexpr double kCostOfCoupling = 1;  // there are many to try, so that on a short log one may fit by chance
    double score = variances.array().log().sum();
    for (size_t i = 0; i < chosen.size(); ++i) {
      const TorqueModel::Term& term = model_.terms()[i];
      const bool couples = term.kind == TorqueModel::Term::Kind::Coupling;
      if (chosen[i]) score += (couples ? kCostOfCoupling : kCostOfTerm) + kCostOfParameter * term.size;
    }
    return score;
  }

  Problem problemOf(const Choice& chosen, const VecX& variances, std::optional<size_t> leftOut) const {
    // What a model misses is mostly not noise, and does not average out however long the log is.
    constexpr double kMostIndependentEquations = 100;
    Problem problem;
    for (size_t i = 0; i < chosen.size(); ++i) {
      if (!chosen[i]) continue;
      const TorqueModel::Term& term = model_.terms()[i];
      for (int k = 0; k < term.size; ++k) problem.columns.push_back(term.first + k);
      problem.blocks.insert(problem.blocks.end(), term.blocks.begin(), term.blocks.end());
    }
    MatX sum = MatX::Zero(model_.size() + 1, model_.size() + 1);
    for (int k = 0; k < variances.size(); ++k) {
      const JointEquations& folds = equations_[k];
      const double weight = std::min(kMostIndependentEquations / folds.back().count, 1.0) / variances[k];
      sum += weight * folds.back().products;
      if (leftOut) sum -= weight * folds[*leftOut].products;
    }
    problem.A = sum(problem.columns, problem.columns);
    const VecX stated = model_.stated()(problem.columns);
    problem.b = sum(problem.columns, model_.size()) + problem.A.lazyProduct(stated);
    return problem;
  }

  VecX solve(const Choice& chosen, const VecX& variances, std::optional<size_t> leftOut = {}) const {
    const Problem problem = problemOf(chosen, variances, leftOut);
    VecX theta = model_.stated();
    theta(problem.columns) = solvePhysicalFit(problem.A, problem.b, problem.blocks);
    return theta;
  }

  /// Each joint counts by how well it was last explained. The score is that on the fit's own rows.
  Fit refit(const Choice& chosen, const VecX& lastVariances) const {
    Fit fit{chosen, solve(chosen, lastVariances)};
    fit.variances = variancesAt(fit.theta);
    fit.score = scoreOf(chosen, fit.variances);
    return fit;
  }

  /// With its weights settled, and the score on rows that were left out in turn.
  Fit validated(Fit fit) const {
    constexpr int kReweighings = 2;
    for (int i = 0; i < kReweighings; ++i) fit = refit(fit.chosen, fit.variances);
    VecX errors = VecX::Zero(fit.variances.size());
    for (size_t fold = 0; fold < kFolds; ++fold) {
      const VecX change = solve(fit.chosen, fit.variances, fold) - model_.stated();
      for (int k = 0; k < errors.size(); ++k) errors[k] += equations_[k][fold].squaredError(change);
    }
    for (int k = 0; k < errors.size(); ++k) errors[k] = varianceOf(k, errors[k]);
    fit.score = scoreOf(fit.chosen, errors);
    return fit;
  }

  const TorqueModel& model_;
  std::vector<JointEquations> equations_;
};

constexpr double kLeastTurningWeight = 0.25;

/// Where a joint turns back, a part of its friction is in doubt besides the error of any other window. On a real arm
/// that adds little, and on a nearly exact log it is most of the error.
VecX turningWeightsAfter(const TorqueModel& model, const TermFitter::Fit& fit, int dof) {
  constexpr double kDoubtfulFriction = 0.1;
  VecX weights = VecX::Constant(dof, kLeastTurningWeight);
  for (int k = 0; k < fit.variances.size(); ++k) {
    const double doubt = square(kDoubtfulFriction * fit.theta[model.terms()[k].first]);
    weights[model.joints()[k].coordinate] =
        std::max(std::sqrt(fit.variances[k] / (fit.variances[k] + doubt)), kLeastTurningWeight);
  }
  return weights;
}

void markLoose(const Joint& joint, const Excitation& excitation, JointFit& fit) {
  constexpr double kRiseTime = 0.3;  // s to full speed
  constexpr double kLoose = 0.25;    // of the parameter
  constexpr double kMatters = 0.1;   // of the drive train's torque at full speed and acceleration
  constexpr double kFastest = 6;     // rad/s or m/s; a limit above it may be a placeholder
  const double speed = std::max(std::min(joint.velocity, kFastest), excitation.peakSpeed);
  const Vec3 scales(1, speed, speed / kRiseTime);
  const Vec3 values(joint.friction, joint.damping, joint.rotorInertia);
  const double torque = std::max(values.dot(scales), excitation.rmsTorque);
  for (int i = 0; i < 3; ++i)
    fit.isLoose[i] =
        fit.standardErrors[i] > kLoose * values[i] && fit.standardErrors[i] * scales[i] > kMatters * torque;
}

}  // namespace

Identification identify(const Robot& robot, int tip, const LogSpans& spans) {
  constexpr size_t kMostJoints = 24;
  if (spans.empty()) throw InputError("the log has too few rows without a break; record a few seconds of motion");
  const std::vector<Excitation> all = measureExcitation(robot, spans);
  std::vector<Excitation> excited = all;
  std::erase_if(excited, [](const Excitation& joint) { return !joint.isExcited; });
  if (excited.empty())
    throw InputError(
        "the log excites no joint: none that has a torque moves by more than a degree for a quarter second");
  if (excited.size() > kMostJoints)
    throw InputError(fmt::format("at most {} joints can be fitted at once; log one limb at a time", kMostJoints));

  TorqueModel model(robot, tip, excited);
  const TermFitter rough(model, gatherEquations(model, spans, VecX::Constant(robot.dof(), kLeastTurningWeight)));
  const TermFitter fitter(model, gatherEquations(model, spans, turningWeightsAfter(model, rough.best(), robot.dof())));
  const TermFitter::Fit fit = fitter.best();
  const VecX errors = fitter.errorsOf(fit);
  Identification result{model.fitted(fit.chosen, fit.theta)};
  Eigen::Index next = 0;
  for (const Excitation& joint : all) {
    JointFit& own = result.joints.emplace_back(JointFit{joint.coordinate, joint.isExcited});
    if (!joint.isExcited) continue;
    own.standardErrors = errors.segment<3>(3 * next++);
    markLoose(result.fitted.robot.joint(joint.coordinate), joint, own);
  }
  return result;
}

}  // namespace workcell
