#include "physics/solver/axis_tree.hpp"

#include <utility>

namespace workcell {

void AxisTree::addFreeAxes() {
  for (int i = 0; i < 6; ++i) {
    Axis& axis = axes.emplace_back(Axis{.parent = i - 1, .coordinate = i});
    (i < 3 ? axis.motion.angular : axis.motion.linear) = unitQuad(i % 3);
  }
}

void AxisTree::computeMass(const VecX& change, PaddedMatrix& mass, VecX& impulse) {
  auto M = mass.entries();
  M.setZero();
  impulse.setZero();
  vectorised([M, all = std::span(axes), changes = change.data(), impulses = impulse.data()]() {
    auto entries = M;
    for (auto j = static_cast<int>(all.size()) - 1; j >= 0; --j) {
      Axis& outer = all[j];
      const Spatial momentum = outer.inertia * outer.motion;
      const double own = outer.multiplier * outer.motion.dot(momentum);
      double pushed = own * changes[j];
      entries(outer.coordinate, outer.coordinate) += outer.multiplier * own;
      for (int i = outer.parent; i >= 0; i = all[i].parent) {
        const Axis& inner = all[i];
        const double coupling = inner.motion.dot(momentum);
        const double entry = inner.multiplier * outer.multiplier * coupling;
        entries(inner.coordinate, outer.coordinate) += entry;
        entries(outer.coordinate, inner.coordinate) += entry;
        impulses[inner.coordinate] += inner.multiplier * coupling * changes[j];
        pushed += outer.multiplier * coupling * changes[i];
      }
      impulses[outer.coordinate] += pushed;
      if (outer.parent >= 0) all[outer.parent].inertia += outer.inertia;
      outer.inertia = {};
    }
  });
}

void AxisTree::computeTwists(const SolverBody& body) {
  vectorised([&body, all = std::span(axes)] {
    for (Axis& axis : all) {
      const Spatial own = axis.motion * (axis.multiplier * body.speed(axis.coordinate));
      axis.twist = axis.parent < 0 ? own : all[axis.parent].twist + own;
    }
  });
}

/// With G the twist of a against b for a unit speed of each coordinate, a row is wᵀG and its response wᵀG M⁻¹. G M⁻¹ is
/// worked out once, for all the rows of a contact patch.
void AxisTree::writeRows(const SolverBody::RowRequest& request, PaddedMatrix& inverseMass) {
  const auto quads = static_cast<size_t>(quadsFor(static_cast<int>(inverseMass.entries().rows())));
  motions_.resize(quads);
  responses_.resize(quads);
  vectorised([&, motions = motions_.data(), responses = responses_.data()] {
    for (size_t c = 0; c < quads; ++c) motions[c] = responses[c] = {};
    const Quad lever = quadOf(request.point - origin);
    // Axes that carry both sides move neither against the other.
    for (int a = request.axisOfA, b = request.axisOfB; a != b;) {
      const double sign = a > b ? 1 : -1;
      int& index = a > b ? a : b;
      const Axis& axis = axes[std::exchange(index, axes[index].parent)];
      const Spatial motion = Spatial{axis.motion.angular, axis.motion.linear + cross(axis.motion.angular, lever)} *
                             (sign * axis.multiplier);
      const auto addTo = [&](Motions& sum, const Quad& weight) {
#pragma GCC unroll 3
        for (int k = 0; k < 3; ++k) {
          sum[k] += weight * motion.angular[k];
          sum[k + 3] += weight * motion.linear[k];
        }
      };
      addTo(motions[axis.coordinate / Quad::kCount], unitQuad(axis.coordinate % Quad::kCount));
      const Quad* const column = inverseMass.column(axis.coordinate);
      for (size_t c = 0; c < quads; ++c) addTo(responses[c], column[c]);
    }
    Quad* row = request.first;
    for (const Spatial& wrench : request.wrenches) {
      const auto along = [w = wrench](const Motions& it) {
        return (it[0] * w.angular[0] + it[1] * w.angular[1] + it[2] * w.angular[2]) +
               (it[3] * w.linear[0] + it[4] * w.linear[1] + it[5] * w.linear[2]);
      };
      for (size_t c = 0; c < quads; ++c) {
        row[c] = along(motions[c]);
        row[request.width + c] = along(responses[c]);
      }
      row += 2 * request.width;
    }
  });
}

}  // namespace workcell
