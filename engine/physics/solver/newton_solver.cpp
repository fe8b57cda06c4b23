#include "physics/solver/newton_solver.hpp"

#include <numeric>
#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

using VectorView = Eigen::Map<VecX>;

VectorView viewOf(std::vector<double>& values) { return {values.data(), std::ssize(values)}; }

/// One body's part of a product with a symmetric matrix.
void multiply(const MatX& matrix, std::vector<double>& vector, int offset, std::vector<double>& product) {
  for (int i = 0; i < matrix.cols(); ++i)
    product[offset + i] = matrix.col(i).dot(viewOf(vector).segment(offset, matrix.rows()));
}

}  // namespace

/// Gives each body its `offset`, and returns the number of coordinates.
size_t NewtonSolver::orderBodies() {
  sizes_.clear();
  for (SolverBody* body : island_) {
    body->offset = static_cast<int>(sizes_.size());
    sizes_.push_back(static_cast<int>(body->velocity.size()));
  }
  links_.clear();
  const auto link = [&](const std::array<SolverBody*, 2>& bodies) {
    const BlockCholesky::Link pair{bodies[0]->offset, bodies[1]->offset};
    if (pair.first >= 0 && pair.first != pair.second && (links_.empty() || links_.back() != pair))
      links_.push_back(pair);
  };
  for (const ContactBlock& block : rows_.contacts) link(block.rows.bodies);
  for (const WeldBlock& block : rows_.welds) link(block.rows.bodies);
  hessian_.analyse(sizes_, links_);
  for (SolverBody* body : island_) body->offset = hessian_.offset(body->offset);
  return std::accumulate(sizes_.begin(), sizes_.end(), size_t{0});
}

template <int N>
NewtonSolver::Block& NewtonSolver::addBlock(const Rows<N>& rows, const typename Rows<N>::Pool& pool, int firstRow) {
  Block& block = blocks_.emplace_back();
  block.begin = entries_.size();
  const auto firstSize = static_cast<size_t>(rows.bodies[0]->velocity.size());
  for (size_t i = 0; i < rows.end - rows.begin; ++i) {
    const Vec3 jacobian = pool[rows.begin + i].jacobian.template segment<3>(firstRow);
    const size_t index = i < firstSize ? rows.bodies[0]->offset + i : rows.bodies[1]->offset + i - firstSize;
    if (!jacobian.isZero(0)) entries_.push_back({jacobian, static_cast<int>(index)});
  }
  block.end = entries_.size();
  // In the order of the coordinates, so that the lower triangle is easy to fill.
  if (rows.bodies[1]->offset < rows.bodies[0]->offset)
    std::ranges::sort(std::span(entries_).subspan(block.begin), {}, &Entry::index);
  block.speed = rows.speed(pool).template segment<3>(firstRow);
  return block;
}

void NewtonSolver::addBlocks() {
  blocks_.clear();
  entries_.clear();
  blockOfContact_.clear();
  for (ContactBlock& contact : rows_.contacts) {
    blockOfContact_.push_back(blocks_.size());
    if (contact.rows.bodies[0]->offset < 0) continue;
    Block& block = addBlock(contact.rows, rows_.columns, 0);
    block.law = {.softness = contact.softness, .low = 0};
    block.friction = contact.friction;
    block.firstLoad = blocks_.size() - 1;
    block.lastLoad = blocks_.size();
    block.mass.setConstant(3 / contact.compliance.trace());
    block.target << contact.targetSpeed, contact.targetSlip;
    block.impulse = contact.impulse.data();
  }
  for (RollingBlock& rolling : rows_.rollings) {
    if (rolling.rows.bodies[0]->offset < 0) continue;
    Block& block = addBlock(rolling.rows, rows_.columns, 0);
    block.mass << 1 / rolling.spinCompliance, 1 / rolling.rollCompliance, 1 / rolling.rollCompliance;
    block.target.setZero();
    block.impulse = rolling.impulse.data();
    block.friction = rolling.rollArm;
    block.spinFriction = rolling.spinArm;
    block.firstLoad = blockOfContact_[rolling.firstContact];
    block.lastLoad = block.firstLoad + rolling.patch->count;
  }
  for (WeldBlock& weld : rows_.welds) {
    for (int row = 0; row < 6 && weld.rows.bodies[0]->offset >= 0; row += 3) {
      Block& block = addBlock(weld.rows, rows_.weldColumns, row);
      block.mass = weld.compliance.segment<3>(row).cwiseInverse();
      block.target = weld.targetSpeed.segment<3>(row);
      block.impulse = weld.weld->impulse.data() + row;
    }
  }
  for (const auto& [body, row] : rows_.joints) {
    if (body->offset < 0) continue;
    const size_t begin = entries_.size();
    if (row.ratio != 0) entries_.push_back({row.ratio * Vec3::UnitX(), body->offset + row.other});
    entries_.push_back({Vec3::UnitX(), body->offset + row.coordinate});
    blocks_.push_back({.law = {.low = row.low, .high = row.high, .radius = 0},
                       .mass = Vec3::Constant(1 / row.compliance(body->inverseMass())),
                       .target = {row.speed, 0, 0},
                       .begin = begin,
                       .end = entries_.size(),
                       .impulse = row.impulse,
                       .size = 1,
                       .speed = {row.speedIn(body->velocity), 0, 0}});
  }
  for (Block& block : blocks_) {
    block.start.setZero();
    std::copy_n(block.impulse, block.size, block.start.data());
    block.current = block.start;
    block.rate.setZero();
  }
}

/// The normal impulse that bounds a block's friction.
double NewtonSolver::loadOf(const Block& block) const {
  double load = 0;
  for (size_t i = block.firstLoad; i < block.lastLoad; ++i) load += std::max(blocks_[i].current.x(), 0.0);
  return load;
}

void NewtonSolver::beginRound(double stiffness) {
  for (Block& block : blocks_) {
    block.law.previous = block.predicted = block.current;
    block.law.stiffness = stiffness * block.mass;
    if (block.firstLoad == block.lastLoad) continue;
    const double load = loadOf(block);
    block.law.radius = block.friction * load;
    if (!block.spinFriction) continue;
    block.law.high = *block.spinFriction * load;
    block.law.low = -block.law.high;
  }
  evaluate(0);
  sumGradient();
}

/// The impulses and their stiffness, after this fraction of the Newton step.
void NewtonSolver::evaluate(double fraction) {
  for (Block& block : blocks_)
    block.current = block.law.impulseAt(block.speed + fraction * block.rate - block.target, block.stiffness);
}

void NewtonSolver::sumGradient() {
  gradient_ = momentum_;
  for (const Block& block : blocks_) {
    const Vec3 change = block.current - block.start;
    for (size_t i = block.begin; i < block.end; ++i) gradient_[entries_[i].index] -= entries_[i].jacobian.dot(change);
  }
}

bool NewtonSolver::findStep() {
  hessian_.setZero();
  for (size_t k = 0; k < island_.size(); ++k) {
    const int offset = island_[k]->offset;
    for (int i = 0; i < sizes_[k]; ++i)
      std::copy_n(masses_[k]->col(i).data(), i + 1, hessian_.row(offset + i) + offset);
  }
  for (Block& block : blocks_) {
    block.law.dampSliding(block.speed - block.target, block.predicted, block.stiffness);
    if (block.stiffness.trace() == 0) continue;
    for (size_t i = block.begin; i < block.end; ++i) {
      const Vec3 force = times(block.stiffness, entries_[i].jacobian);
      double* row = hessian_.row(entries_[i].index);
      for (size_t k = block.begin; k <= i; ++k) row[entries_[k].index] += force.dot(entries_[k].jacobian);
    }
  }
  if (!hessian_.factor()) return false;
  viewOf(step_) = -viewOf(gradient_);
  hessian_.solveInPlace(step_);

  for (size_t k = 0; k < island_.size(); ++k) multiply(*masses_[k], step_, island_[k]->offset, massStep_);
  for (Block& block : blocks_) {
    block.rate.setZero();
    for (size_t i = block.begin; i < block.end; ++i) block.rate += entries_[i].jacobian * step_[entries_[i].index];
    block.predicted = block.current - times(block.stiffness, block.rate);
  }
  return true;
}

/// The fraction of the step at which the slope along it is zero. The slope only grows, so Newton's method within a
/// bracket finds it. The blocks are left evaluated there.
double NewtonSolver::searchLine() {
  constexpr int kMostTries = 30;
  constexpr double kFlat = 1e-2;  // of the slope at the start
  const double curvature = viewOf(step_).dot(viewOf(massStep_));
  const double inertial = viewOf(step_).dot(viewOf(momentum_));
  const double first = viewOf(step_).dot(viewOf(gradient_));
  double low = 0;
  double high = kInfinity;
  double fraction = 1;
  for (int tries = 1;; ++tries) {
    evaluate(fraction);
    double slope = inertial + fraction * curvature;
    double bend = curvature;
    for (const Block& block : blocks_) {
      slope -= block.rate.dot(block.current - block.start);
      bend += block.rate.dot(times(block.stiffness, block.rate));
    }
    if (std::abs(slope) <= kFlat * std::abs(first) || tries == kMostTries) return fraction;
    (slope < 0 ? low : high) = fraction;
    const double next = fraction - slope / bend;
    fraction = next > low && next < high ? next : std::min((low + high) / 2, 2 * fraction);
  }
}

/// The most that the speed of any row would change if the present impulses were applied as they are.
double NewtonSolver::imbalance() {
  for (SolverBody* body : island_) multiply(body->inverseMass(), gradient_, body->offset, step_);
  double worst = 0;
  for (const Block& block : blocks_) {
    Vec3 change = Vec3::Zero();
    for (size_t i = block.begin; i < block.end; ++i) change += entries_[i].jacobian * step_[entries_[i].index];
    worst = std::max(worst, change.cwiseAbs().maxCoeff());
  }
  return worst;
}

/// The most that any row misses its true law by: what R still yields, and what its friction's bound is out of date by.
double NewtonSolver::roundError() const {
  double worst = 0;
  for (const Block& block : blocks_) {
    worst =
        std::max(worst, (block.current - block.law.previous).cwiseQuotient(block.law.stiffness).cwiseAbs().maxCoeff());
    if (block.firstLoad == block.lastLoad) continue;
    const double spare = (block.friction * loadOf(block) - block.current.tail<2>().norm()) / block.mass.y();
    const double slip = (block.speed - block.target).tail<2>().norm();
    worst = std::max({worst, -spare, std::min(spare, slip)});
  }
  return worst;
}

void NewtonSolver::writeBack() {
  std::ranges::fill(gradient_, 0.0);
  for (const Block& block : blocks_) {
    std::copy_n(block.best.data(), block.size, block.impulse);
    for (size_t i = block.begin; i < block.end; ++i)
      gradient_[entries_[i].index] += entries_[i].jacobian.dot(block.best - block.start);
  }
  for (SolverBody* body : island_)
    body->velocity += body->inverseMass().lazyProduct(viewOf(gradient_).segment(body->offset, body->velocity.size()));
}

NewtonSolver::Effort NewtonSolver::solve(std::span<SolverBody* const> island, int steps, double residual) {
  // Half, so that a pass of Gauss–Seidel then agrees.
  const double tolerance = std::ranges::min(island, {}, &SolverBody::tolerance)->tolerance() / 2;
  island_ = island;
  const size_t size = orderBodies();
  addBlocks();
  masses_.clear();
  for (SolverBody* body : island) masses_.push_back(&body->mass());
  for (std::vector<double>* vector : {&momentum_, &step_, &massStep_}) vector->assign(size, 0);

  double stiffness = kSolverSettings.firstStiffness;
  double least = residual;
  double lastMissed = kInfinity;
  int taken = 0;
  beginRound(stiffness);
  while (taken < steps && findStep()) {
    ++taken;
    const double fraction = searchLine();
    viewOf(momentum_) += fraction * viewOf(massStep_);
    for (Block& block : blocks_) block.speed += fraction * block.rate;
    sumGradient();
    const double unbalanced = imbalance();
    const double missed = roundError();
    const double error = std::max(unbalanced, missed);
    if (error < least) {
      least = error;
      for (Block& block : blocks_) block.best = block.current;
    }
    if (error <= tolerance) break;
    if (unbalanced > std::max(missed, tolerance)) continue;
    // Redundant contacts whose targets disagree by rounding have no exact solution.
    if (stiffness == kSolverSettings.lastStiffness && missed > kSolverSettings.leastRoundGain * lastMissed) break;
    lastMissed = missed;
    stiffness = std::min(kSolverSettings.stiffnessGrowth * stiffness, kSolverSettings.lastStiffness);
    beginRound(stiffness);
  }
  if (least < residual) writeBack();
  for (SolverBody* body : island_) body->offset = -1;
  constexpr double kWorkPerBlock = 1500;
  return {taken, taken * (hessian_.cost() + kWorkPerBlock * static_cast<double>(blocks_.size()))};
}

}  // namespace workcell
