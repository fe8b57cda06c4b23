#include "identification/physical_fit.hpp"

#include <Eigen/Cholesky>

#include "identification/inertial_parameters.hpp"

namespace workcell {
namespace {

/// The blocks' beliefs, as one convex function of θ.
class Prior {
 public:
  explicit Prior(const std::vector<ParameterBlock>& blocks) : blocks_(blocks) {}

  VecX best(Eigen::Index size) const {
    VecX theta = VecX::Zero(size);
    forEach([&](const ParameterBlock& block, Eigen::Index at) {
      if (block.kind != ParameterBlock::Kind::Free) theta.segment(at, block.prior.size()) = block.prior;
    });
    return theta;
  }

  /// Infinite outside what is physical.
  double value(const VecX& theta) const {
    double sum = 0;
    forEach([&](const ParameterBlock& block, Eigen::Index at) {
      const double ratio = theta[at] / block.prior[0];
      if (block.kind == ParameterBlock::Kind::Free) {
        sum += block.weight * square(ratio) / 2;
      } else if (block.kind == ParameterBlock::Kind::Positive) {
        sum += ratio > 0 ? block.weight * (ratio - std::log(ratio)) : kInfinity;
      } else {
        const Eigen::Matrix4d P = pseudoInertia(theta.segment<kInertialParameters>(at));
        const Eigen::LLT<Eigen::Matrix4d> factors(P);
        const double logDeterminant = 2 * factors.matrixLLT().diagonal().array().log().sum();
        const double trace = pseudoInertia(block.prior).inverse().cwiseProduct(P).sum();
        sum += factors.info() == Eigen::Success ? block.weight * (trace - logDeterminant) : kInfinity;
      }
    });
    return sum;
  }

  void addDerivatives(const VecX& theta, double factor, VecX& gradient, MatX& hessian) const {
    forEach([&](const ParameterBlock& block, Eigen::Index at) {
      const double weight = factor * block.weight;
      if (block.kind == ParameterBlock::Kind::Free) {
        gradient[at] += weight * theta[at] / square(block.prior[0]);
        hessian(at, at) += weight / square(block.prior[0]);
      } else if (block.kind == ParameterBlock::Kind::Positive) {
        gradient[at] += weight * (1 / block.prior[0] - 1 / theta[at]);
        hessian(at, at) += weight / square(theta[at]);
      } else {
        const Eigen::Matrix4d inverse = pseudoInertia(theta.segment<kInertialParameters>(at)).inverse();
        gradient.segment<kInertialParameters>(at) += weight * slopes(pseudoInertia(block.prior).inverse() - inverse);
        for (int k = 0; k < kInertialParameters; ++k) {
          const Eigen::Matrix4d change = inverse * pseudoInertia(InertialParameters::Unit(k)) * inverse;
          hessian.col(at + k).segment<kInertialParameters>(at) += weight * slopes(change);
        }
      }
    });
  }

 private:
  /// Of tr(G P), by each parameter of P.
  static InertialParameters slopes(const Eigen::Matrix4d& G) {
    return InertialParameters{G(3, 3), 2 * G(0, 3), 2 * G(1, 3), 2 * G(2, 3), G(0, 0),
                              G(1, 1), G(2, 2),     2 * G(0, 1), 2 * G(0, 2), 2 * G(1, 2)};
  }

  template <class Visit>
  void forEach(Visit visit) const {
    Eigen::Index at = 0;
    for (const ParameterBlock& block : blocks_) {
      visit(block, at);
      at += block.prior.size();
    }
  }

  const std::vector<ParameterBlock>& blocks_;
};

/// One damped Newton step with the prior counted `factor` times. Returns how much it expected to gain.
double improveFit(const MatX& A, const VecX& b, const Prior& prior, double factor, VecX& theta) {
  constexpr int kMostHalvings = 40;
  constexpr double kEnoughGain = 0.1;  // of what the slope promises
  const VecX dataGradient = A.lazyProduct(theta) - b;
  VecX gradient = dataGradient;
  MatX hessian = A;
  prior.addDerivatives(theta, factor, gradient, hessian);
  const VecX step = -Eigen::LDLT<MatX>(hessian).solve(gradient);
  const double gain = -gradient.dot(step);
  const double slope = dataGradient.dot(step);
  const double curvature = step.dot(A.lazyProduct(step));
  const double before = prior.value(theta);
  for (int halvings = 0; halvings < kMostHalvings; ++halvings) {
    const double t = std::ldexp(1.0, -halvings);
    const double change = t * slope + t * t * curvature / 2 + factor * (prior.value(theta + t * step) - before);
    if (!(change <= -kEnoughGain * t * gain)) continue;
    theta += t * step;
    return gain;
  }
  return 0;
}

}  // namespace

/// An interior-point method: the prior starts out far heavier, so that each solution is near the one before it.
VecX solvePhysicalFit(const MatX& A, const VecX& b, const std::vector<ParameterBlock>& blocks) {
  constexpr int kStages = 7;
  constexpr int kMostSteps = 40;
  constexpr double kRoughly = 1e-2;
  constexpr double kExactly = 1e-6;
  const Prior prior(blocks);
  VecX theta = prior.best(b.size());
  for (int stage = kStages; stage >= 0; --stage) {
    const double factor = std::pow(10, stage);
    for (int step = 0; step < kMostSteps; ++step) {
      if (improveFit(A, b, prior, factor, theta) < factor * (stage > 0 ? kRoughly : kExactly)) break;
    }
  }
  return theta;
}

/// With the prior's curvature at the prior, as at a bound it would claim a certainty that the data do not give.
VecX standardErrors(const MatX& A, const std::vector<ParameterBlock>& blocks) {
  const Prior prior(blocks);
  VecX errors = VecX::Zero(A.rows());
  MatX hessian = A;
  prior.addDerivatives(prior.best(A.rows()), 1, errors, hessian);
  const Eigen::LDLT<MatX> factors(hessian);
  for (Eigen::Index i = 0; i < errors.size(); ++i) {
    const VecX unit = VecX::Unit(errors.size(), i);
    errors[i] = std::sqrt(std::abs(VecX(factors.solve(unit))[i]));
  }
  return errors;
}

}  // namespace workcell
