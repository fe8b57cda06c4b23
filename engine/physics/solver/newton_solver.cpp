#include "physics/solver/newton_solver.hpp"

#include <numeric>
#include <utility>

namespace workcell {

/// Gives each body its `offset`, and returns the Quads that all their speeds take.
size_t NewtonSolver::orderBodies() {
  sizes_.clear();
  for (SolverBody* body : island_) {
    body->offset = static_cast<int>(sizes_.size());
    sizes_.push_back(static_cast<int>(body->speeds.size()));
  }
  links_.clear();
  const auto link = [&](const std::array<SolverBody*, 2>& bodies) {
    const BlockCholesky::Link pair{bodies[0]->offset, bodies[1]->offset};
    if (pair.first != pair.second && (links_.empty() || links_.back() != pair)) links_.push_back(pair);
  };
  for (const ContactBlock& block : rows_.contacts) link(block.rows.bodies);
  for (const WeldBlock& block : rows_.welds) link(block.rows[0].bodies);
  hessian_.analyse(sizes_, links_);
  for (SolverBody* body : island_) body->offset = hessian_.offset(body->offset);
  return std::accumulate(sizes_.begin(), sizes_.end(), size_t{0});
}

NewtonSolver::Block& NewtonSolver::addBlock(const Rows& rows, const Quad& target, double* impulse) {
  Block& block = blocks_.emplace_back();
  block.begin = entries_.size();
  // In the order of the coordinates, so that the lower triangle is easy to fill.
  const int earlier = rows.bodies[1]->offset < rows.bodies[0]->offset ? 1 : 0;
  for (const int side : {earlier, 1 - earlier}) {
    const ptrdiff_t first = side == 0 ? 0 : rows.firstWidth;
    for (ptrdiff_t i = first; i < (side == 0 ? rows.firstWidth : rows.width); ++i) {
      const QuadMatrix J{rows.jacobian(0)[i], rows.jacobian(1)[i], rows.jacobian(2)[i]};
      if (!isZero(abs(J.x) + abs(J.y) + abs(J.z)))
        entries_.push_back({J, rows.bodies[side]->offset + static_cast<int>(i - first)});
    }
  }
  block.end = entries_.size();
  block.weight = tolerance_ / std::min(rows.bodies[0]->tolerance(), rows.bodies[1]->tolerance());
  block.error = rows.speed() - target;
  block.impulse = impulse;
  block.start = block.current = quadOf(impulse);
  return block;
}

void NewtonSolver::addJoint(const SolverBody::JointRow& row) {
  Block& block = blocks_.emplace_back();
  block.begin = entries_.size();
  for (const auto& [coordinate, weight] : {std::pair(row.other, row.ratio), {row.coordinate, 1}}) {
    if (weight == 0) continue;
    const int index = row.body->offset + coordinate / Quad::kCount;
    if (entries_.size() == block.begin || entries_.back().index != index) entries_.push_back({{}, index});
    entries_.back().rows.x += weight * unitQuad(coordinate % Quad::kCount);
  }
  block.end = entries_.size();
  block.law = {.low = row.low, .high = row.high, .radius = 0};
  block.compliance = Quad::all(row.compliance);
  block.error = quadOf(workcell::speedOf(row) - row.speed, 0, 0);
  block.impulse = row.impulse;
  block.size = 1;
  block.weight = tolerance_ / row.body->tolerance();
  block.start = block.current = quadOf(*row.impulse, 0, 0);
}

/// Contacts come first, so their blocks have their own numbers.
void NewtonSolver::addBlocks() {
  blocks_.clear();
  entries_.clear();
  for (ContactBlock& contact : rows_.contacts) {
    Block& block = addBlock(contact.rows, contact.target, reinterpret_cast<double*>(&contact.impulse));
    block.law.low = 0;
    block.softness = contact.softness;
    block.friction = contact.friction;
    block.firstLoad = blocks_.size() - 1;
    block.lastLoad = blocks_.size();
    block.compliance = Quad::all(sum(contact.compliance) / 3);
  }
  for (RollingBlock& rolling : rows_.rollings) {
    Block& block = addBlock(rolling.rows, Quad{}, reinterpret_cast<double*>(&rolling.impulse));
    block.compliance = quadOf(rolling.spinCompliance, rolling.rollCompliance, rolling.rollCompliance, 1);
    block.friction = rolling.rollArm;
    block.spinFriction = rolling.spinArm;
    block.firstLoad = rolling.firstContact;
    block.lastLoad = block.firstLoad + rolling.patch->count;
  }
  for (WeldBlock& weld : rows_.welds) {
    for (const int row : {0, 3}) {
      Block& block =
          addBlock(weld.rows[row / 3], quadOf(weld.targetSpeed.segment<3>(row)), weld.weld->impulse.data() + row);
      block.compliance = quadOf(weld.compliance.segment<3>(row)) + unitQuad(3);
    }
  }
  for (const SolverBody::JointRow& row : rows_.joints) addJoint(row);
}

/// J times a velocity of the whole island.
WORKCELL_INLINE Quad NewtonSolver::speedOf(const Block& block, const std::vector<Quad>& velocity) const {
  QuadMatrix total{};
  for (size_t i = block.begin; i < block.end; ++i) {
    const auto& [J, index] = entries_[i];
    total = total + QuadMatrix{J.x * velocity[index], J.y * velocity[index], J.z * velocity[index]};
  }
  return sums(total.x, total.y, total.z);
}

/// Takes Jᵀ times an impulse off the gradient.
void NewtonSolver::subtractImpulse(const Block& block, const Quad& impulse) {
  for (const Entry& entry : std::span(entries_).subspan(block.begin, block.end - block.begin))
    gradient_[entry.index] -= entry.rows.times(impulse);
}

/// By each body's own matrix.
void NewtonSolver::multiply(const std::vector<Quad>& matrices, const std::vector<Quad>& vector,
                            std::vector<Quad>& product) const {
  const Quad* matrix = matrices.data();
  for (const SolverBody* body : island_) {
    const size_t size = body->speeds.size();
    const Quad* const given = &vector[body->offset];
    for (size_t row = 0; row < size; ++row) {
      Quad total{};
      for (size_t k = 0; k < size; ++k) {
        const Quad* const tile = matrix + 4 * k * size + row;
        total += (tile[0] * given[k][0] + tile[size] * given[k][1]) +
                 (tile[2 * size] * given[k][2] + tile[3 * size] * given[k][3]);
      }
      product[body->offset + row] = total;
    }
    matrix += 4 * size * size;
  }
}

/// The normal impulse that bounds a block's friction.
double NewtonSolver::loadOf(const Block& block) const {
  double load = 0;
  for (size_t i = block.firstLoad; i < block.lastLoad; ++i) load += std::max(blocks_[i].current[0], 0.0);
  return load;
}

void NewtonSolver::beginRound() {
  for (Block& block : blocks_) {
    block.law.previous = block.predicted = block.current;
    block.law.stiffness = Quad::all(stiffness_) / block.compliance;
    if (block.softness > 0) block.law.yield = 1 / (1 + block.softness * block.law.stiffness[0]);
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

/// The impulses and their slopes, after this fraction of the Newton step.
void NewtonSolver::evaluate(double fraction) {
  for (Block& block : blocks_) block.current = block.law.impulseAt(block.error + fraction * block.rate, block.slope);
}

void NewtonSolver::sumGradient() {
  for (size_t i = 0; i < momentum_.size(); ++i) gradient_[i] = momentum_[i];
  for (const Block& block : blocks_) subtractImpulse(block, block.current - block.start);
}

bool NewtonSolver::findStep() {
  hessian_.setZero();
  const Quad* mass = masses_.data();
  for (const SolverBody* body : island_) {
    const auto size = static_cast<int>(body->speeds.size());
    for (int column = 0; column < 4 * size; ++column, mass += size) {
      for (int row = column / 4; row < size; ++row)
        hessian_.row(body->offset + row)[body->offset + column / 4][column % 4] = mass[row];
    }
  }
  for (Block& block : blocks_) {
    block.law.dampSliding(block.error, block.predicted, block.slope);
    const auto [diagonal, across] = block.slope;
    if (sum(diagonal) == 0) continue;
    const std::span entries = std::span(entries_).subspan(block.begin, block.end - block.begin);
    for (size_t i = 0; i < entries.size(); ++i) {
      const QuadMatrix& J = entries[i].rows;
      const QuadMatrix KJ{diagonal[0] * J.x, diagonal[1] * J.y + across * J.z, across * J.y + diagonal[2] * J.z};
      BlockCholesky::Tile* const row = hessian_.row(entries[i].index);
      for (const Entry& other : entries.first(i + 1)) {
        BlockCholesky::Tile& tile = row[other.index];
#pragma GCC unroll 4
        for (int c = 0; c < 4; ++c) tile[c] += KJ.x * other.rows.x[c] + KJ.y * other.rows.y[c] + KJ.z * other.rows.z[c];
      }
    }
  }
  if (!hessian_.factor()) return false;
  for (size_t i = 0; i < step_.size(); ++i) step_[i] = -1 * gradient_[i];
  hessian_.solveInPlace(step_);

  multiply(masses_, step_, massStep_);
  for (Block& block : blocks_) {
    block.rate = speedOf(block, step_);
    block.predicted = block.current - block.slope * block.rate;
  }
  return true;
}

/// The fraction of the step at which the slope along it is zero. The slope only grows, so Newton's method within a
/// bracket finds it. The blocks are left evaluated there.
double NewtonSolver::searchLine() {
  constexpr int kMostTries = 30;
  constexpr double kFlat = 1e-2;  // of the slope at the start
  const auto alongStep = [&](const std::vector<Quad>& vector) {
    Quad total{};
    for (size_t i = 0; i < step_.size(); ++i) total += step_[i] * vector[i];
    return sum(total);
  };
  const double curvature = alongStep(massStep_);
  const double inertial = alongStep(momentum_);
  const double first = alongStep(gradient_);
  double low = 0;
  double high = kInfinity;
  double fraction = 1;
  for (int tries = 1;; ++tries) {
    evaluate(fraction);
    Quad work{};
    Quad bends{};
    for (const Block& block : blocks_) {
      work += block.rate * (block.current - block.start);
      bends += block.rate * (block.slope * block.rate);
    }
    const double slope = inertial + fraction * curvature - sum(work);
    if (std::abs(slope) <= kFlat * std::abs(first) || tries == kMostTries) return fraction;
    (slope < 0 ? low : high) = fraction;
    const double next = fraction - slope / (curvature + sum(bends));
    fraction = next > low && next < high ? next : std::min((low + high) / 2, 2 * fraction);
  }
}

/// The most that the speed of any row would change if the present impulses were applied as they are.
double NewtonSolver::imbalance() {
  multiply(inverseMasses_, gradient_, step_);
  double worst = 0;
  for (const Block& block : blocks_) worst = std::max(worst, block.weight * largest(abs(speedOf(block, step_))));
  return worst;
}

/// The most that any row misses its true law by: what R still yields, and what its friction's bound is out of date by.
double NewtonSolver::roundError() const {
  double yielded = 0;
  double worst = 0;
  for (const Block& block : blocks_) {
    yielded = std::max(yielded, block.weight * largest(abs(block.current - block.law.previous) * block.compliance));
    if (block.firstLoad == block.lastLoad) continue;
    const double borne = std::sqrt(square(block.current[1]) + square(block.current[2]));
    const double spare = block.weight * (block.friction * loadOf(block) - borne) * block.compliance[1];
    if (std::abs(spare) > worst)
      worst = std::max(
          {worst, -spare, std::min(spare, block.weight * std::sqrt(square(block.error[1]) + square(block.error[2])))});
  }
  return std::max(worst, yielded / stiffness_);
}

void NewtonSolver::writeBack() {
  for (Quad& entry : gradient_) entry = Quad{};
  for (const Block& block : blocks_) {
    for (int i = 0; i < block.size; ++i) block.impulse[i] = block.best[i];
    subtractImpulse(block, block.start - block.best);
  }
  multiply(inverseMasses_, gradient_, step_);
  for (const SolverBody* body : island_) {
    for (size_t i = 0; i < body->speeds.size(); ++i) body->speeds[i] += step_[body->offset + i];
  }
  for (ContactBlock& contact : rows_.contacts) contact.isLoaded = contact.isLoaded || !isZero(contact.impulse);
}

/// Returns the Newton steps that it took.
int NewtonSolver::iterate(int steps, double residual) {
  tolerance_ = std::ranges::min(island_, {}, &SolverBody::tolerance)->tolerance();
  const double tolerance = tolerance_ / 2;  // so that a pass of Gauss–Seidel then agrees
  addBlocks();
  stiffness_ = kSolverSettings.firstStiffness;
  double least = residual;
  double lastMissed = kInfinity;
  int taken = 0;
  for (bool isNewRound = true; taken < steps; ++taken) {
    if (isNewRound) beginRound();
    if (!findStep()) break;
    const double fraction = searchLine();
    for (size_t i = 0; i < momentum_.size(); ++i) momentum_[i] += fraction * massStep_[i];
    for (Block& block : blocks_) block.error += fraction * block.rate;
    sumGradient();
    const double unbalanced = imbalance();
    const double missed = roundError();
    const double error = std::max(unbalanced, missed);
    if (error < least) {
      least = error;
      for (Block& block : blocks_) block.best = block.current;
    }
    isNewRound = unbalanced <= std::max(missed, tolerance);
    // Redundant contacts whose targets disagree by rounding have no exact solution.
    const bool stalls = isNewRound && stiffness_ == kSolverSettings.lastStiffness &&
                        missed > kSolverSettings.leastRoundGain * lastMissed;
    if (error <= tolerance || stalls) steps = 0;
    if (!isNewRound) continue;
    lastMissed = missed;
    stiffness_ = std::min(kSolverSettings.stiffnessGrowth * stiffness_, kSolverSettings.lastStiffness);
  }
  if (least < residual) writeBack();
  return taken;
}

double NewtonSolver::solve(std::span<SolverBody* const> island, int steps, double residual) {
  island_ = island;
  const size_t size = orderBodies();
  size_t quads = 0;
  for (SolverBody* body : island) {
    const size_t first = std::exchange(quads, quads + Quad::kCount * body->speeds.size() * body->speeds.size());
    for (std::vector<Quad>* matrices : {&masses_, &inverseMasses_}) matrices->resize(std::max(matrices->size(), quads));
    body->writeMass(&masses_[first], &inverseMasses_[first]);
  }
  for (std::vector<Quad>* vector : {&momentum_, &gradient_, &step_, &massStep_}) vector->assign(size, Quad{});
  const int taken = vectorised([&] { return iterate(steps, residual); });
  constexpr double kWorkPerBlock = 1500;
  return taken * (hessian_.cost() + kWorkPerBlock * static_cast<double>(blocks_.size()));
}

}  // namespace workcell
