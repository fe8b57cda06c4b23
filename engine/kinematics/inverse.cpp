#include "kinematics/inverse.hpp"

#include <algorithm>

namespace workcell {

InverseKinematics::InverseKinematics(const Robot& robot, int tipLink)
    : numeric_(Chain(robot, tipLink)), closedForm_(ClosedForm::of(chain())) {}

std::vector<VecX> InverseKinematics::solveAll(const Pose& X_RT, const VecX& near, uint64_t seed, Turns turns) {
  std::vector<VecX> solutions;
  if (!solveClosedForm(X_RT, near, solutions)) search(X_RT, near, seed, solutions);
  if (turns == Turns::All) addTurns(solutions);
  std::ranges::stable_sort(solutions, {}, [&](const VecX& q) { return (q - near).squaredNorm(); });
  return solutions;
}

IkResult InverseKinematics::refine(const Pose& X_RT, const VecX& start) {
  return numeric_.solve(X_RT, start, DampedLeastSquares::Mode::Follow);
}

IkResult InverseKinematics::closest(const Pose& X_RT, const VecX& near, uint64_t seed, int starts) {
  Random random(seed, "ik");
  const std::vector<VecX> known = closedForm() ? solveAll(X_RT, near, seed) : std::vector<VecX>();
  IkResult best = known.empty() ? attempt(X_RT, near, 0, random) : refine(X_RT, known.front());
  for (int i = 1; i < starts && !best.converged; ++i) {
    IkResult result = attempt(X_RT, near, i, random);
    if (result.converged || numeric_.cost(result) < numeric_.cost(best)) best = std::move(result);
  }
  return best.converged ? best : refine(X_RT, best.q);
}

/// False if the closed form cannot settle the matter: there is none, or it may have missed a solution.
bool InverseKinematics::solveClosedForm(const Pose& X_RT, const VecX& near, std::vector<VecX>& solutions) {
  if (!closedForm_) return false;
  const auto& coordinates = chain().coordinates();
  Vec6 preferred;
  for (int k = 0; k < 6; ++k) preferred[k] = coordinates[k].clamp(near[coordinates[k].index]);
  const ClosedForm::Candidates& candidates = closedForm_->solve(X_RT, preferred);
  solutions.reserve(candidates.angles.size());
  for (const Vec6& angles : candidates.angles) {
    VecX q = near;
    for (int k = 0; k < 6; ++k) q[coordinates[k].index] = angles[k];
    if (candidates.exact) {
      if (turnTowards(near, q)) solutions.push_back(std::move(q));
      continue;
    }
    IkResult polished = numeric_.solve(X_RT, q, DampedLeastSquares::Mode::Polish);
    if (polished.converged && turnTowards(near, polished.q)) addIfNew(std::move(polished.q), solutions);
  }
  return candidates.complete && (candidates.exact || candidates.angles.empty() || !solutions.empty());
}

/// The first attempt starts from `near`, and the others anywhere within the limits.
IkResult InverseKinematics::attempt(const Pose& X_RT, const VecX& near, int number, Random& random) {
  constexpr double kSolvedCost = 1e-18;    // nothing is left to refine
  constexpr double kPromisingCost = 1e-6;  // within about a milliradian
  VecX start = near;
  if (number > 0) {
    for (const auto& coordinate : chain().coordinates()) {
      const auto [low, high] = coordinate.span();
      start[coordinate.index] = random.uniform(low, high);
    }
  }
  IkResult result = numeric_.solve(X_RT, start, DampedLeastSquares::Mode::Search);
  // The search gives up early, and the last stretch to a nearly singular pose is slow.
  if (const double cost = numeric_.cost(result); cost > kSolvedCost && cost < kPromisingCost)
    result = refine(X_RT, result.q);
  turnTowards(near, result.q);
  return result;
}

void InverseKinematics::search(const Pose& X_RT, const VecX& near, uint64_t seed, std::vector<VecX>& solutions) {
  constexpr int kLeastStarts = 100;
  constexpr size_t kMostSolutions = 16;  // of any six-joint arm; a redundant one has no end of them
  Random random(seed, "ik");
  for (int i = 0; i < (solutions.empty() ? kMostStarts : kLeastStarts) && solutions.size() < kMostSolutions; ++i) {
    IkResult result = attempt(X_RT, near, i, random);
    if (result.converged) addIfNew(std::move(result.q), solutions);
  }
}

/// Gives each joint its turn nearest to `near`; false if a joint has none within its limits.
bool InverseKinematics::turnTowards(const VecX& near, VecX& q) const {
  for (const auto& coordinate : chain().coordinates()) {
    const auto position = coordinate.turnNearest(q[coordinate.index], near[coordinate.index]);
    if (!position) return false;
    q[coordinate.index] = *position;
  }
  return true;
}

void InverseKinematics::addIfNew(VecX q, std::vector<VecX>& solutions) const {
  constexpr double kSame = 1e-4;
  const auto same = [&](const VecX& other) {
    return std::ranges::all_of(chain().coordinates(), [&](const Chain::Coordinate& coordinate) {
      const double apart = std::abs(q[coordinate.index] - other[coordinate.index]);
      return apart < kSame * coordinate.unit || (coordinate.periodic && std::abs(apart - 2 * kPi) < kSame);
    });
  };
  if (std::ranges::none_of(solutions, same)) solutions.push_back(std::move(q));
}

/// An endless joint keeps its nearest turn, and no joint is taken more than two turns from that.
void InverseKinematics::addTurns(std::vector<VecX>& solutions) const {
  constexpr size_t kMostListed = 100000;
  for (const auto& coordinate : chain().coordinates()) {
    if (!coordinate.periodic || !std::isfinite(coordinate.upper - coordinate.lower)) continue;
    for (size_t i = 0, count = solutions.size(); i < count && solutions.size() < kMostListed; ++i) {
      for (const int turns : {-2, -1, 1, 2}) {
        VecX q = solutions[i];
        const double position = q[coordinate.index] += 2 * kPi * turns;
        if (position >= coordinate.lower && position <= coordinate.upper) solutions.push_back(std::move(q));
      }
    }
  }
}

}  // namespace workcell
