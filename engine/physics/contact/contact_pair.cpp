#include "physics/contact/contact_pair.hpp"

#include <utility>
#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

[[gnu::flatten]] PlacedShape placedPiece(const Collider& collider, int piece) {
  return {*collider.pieces[piece], collider.object->getWorldTransform() * collider.compound.getChildTransform(piece)};
}

[[gnu::flatten]] btTransform relativePose(const Collider& a, const Collider& b) {
  return a.object->getWorldTransform().inverseTimes(b.object->getWorldTransform());
}

}  // namespace

ContactPair::ContactPair(Collider& first, Collider& second)
    : a(first.radius >= second.radius ? first : second), b(&a == &first ? second : first), X_AB_(relativePose(a, b)) {}

void ContactPair::update(double step) {
  const btTransform X_AB = relativePose(a, b);
  // No point of b has moved farther against a than `travel`. For a turn by θ, |ΔR|² / 2 = (2 sin(θ/2))².
  double turn = 0;
  for (int row = 0; row < 3; ++row) turn += X_AB.getBasis()[row].distance2(X_AB_.getBasis()[row]);
  double travel = X_AB.getOrigin().distance(X_AB_.getOrigin()) + b.radius * std::sqrt(turn / 2);
  X_AB_ = X_AB;
  gap_ -= travel;
  if (std::exchange(fresh_, false)) {
    travel = step *
             ((a.velocityAt(b.centre) - b.velocity).norm() + b.radius * (a.angularVelocity - b.angularVelocity).norm());
  }
  // The coming step moves them about as far as the last one did, and gravity adds to that.
  const double margin =
      kSolverSettings.speculativeDistance + kSolverSettings.speculativeTravelFactor * travel + kGravity * square(step);
  if (gap_ > margin) return;
  const bool composite = !patches.empty() && a.pieces.size() + b.pieces.size() > 2;
  const Vec3 bearing = composite ? std::ranges::max_element(patches, {}, &Patch::normalImpulse)->normal : Vec3::Zero();
  findPatches(margin, {a, b, step, travel, bearing});
}

void ContactPair::findPatches(double margin, const Approach& approach) {
  gap_ = patches.empty() ? margin + kSolverSettings.maxLookAhead : margin;
  const btVector3 padding(gap_, gap_, gap_);
  for (int piece = 0; piece < std::ssize(b.pieces); ++piece) {
    btVector3 low;
    btVector3 high;
    b.pieces[piece]->getAabb(X_AB_ * b.compound.getChildTransform(piece), low, high);
    visit(*a.compound.getDynamicAabbTree()->m_root, btDbvtVolume::FromMM(low - padding, high + padding), piece, margin,
          approach);
  }
  std::erase_if(patches, [](const Patch& patch) { return !patch.visited || patch.count == 0; });
  for (Patch& patch : patches) patch.visited = false;
}

void ContactPair::visit(const btDbvtNode& node, const btDbvtVolume& near, int pieceB, double margin,
                        const Approach& approach) {
  if (!Intersect(node.volume, near)) return;
  if (node.isinternal()) {
    visit(*node.childs[0], near, pieceB, margin, approach);
    visit(*node.childs[1], near, pieceB, margin, approach);
    return;
  }
  const std::pair pieces(node.dataAsInt, pieceB);
  const auto found = std::ranges::find(patches, pieces, &Patch::pieces);
  const auto update = [&](Patch& patch) {
    patch.visited = true;
    gap_ = std::min(gap_, patch.update(placedPiece(a, pieces.first), placedPiece(b, pieceB), margin, approach));
  };
  if (found != patches.end()) return update(*found);
  Patch fresh{.pieces = pieces};
  update(fresh);
  if (fresh.count > 0) patches.push_back(fresh);
}

double ContactPair::gapAfter(double step) const {
  double least = kInfinity;
  for (const Patch& patch : patches) {
    for (const ContactPoint& point : patch.points()) {
      const bool touches = point.distance < kSolverSettings.touchingDistance || !point.impulse.isZero(0);
      const double closingSpeed = patch.normal.dot(b.velocityAt(point.position) - a.velocityAt(point.position));
      least = std::min({least, point.distance - closingSpeed * step, touches ? 0 : kInfinity});
    }
  }
  return least;
}

void ContactPair::finishStep(double step) {
  const double bounce = std::max(a.material.bounce, b.material.bounce);
  const bool curves = a.solverBody != nullptr && b.solverBody != nullptr && !(a.isLoose() && b.isLoose());
  for (Patch& patch : patches) {
    if (bounce > 0 && patch.closingSpeed > kSolverSettings.minBounceSpeed && patch.normalImpulse() > 0)
      patch.reboundSpeed = bounce * patch.closingSpeed;
    for (ContactPoint& point : patch.points()) {
      if (!curves) break;
      // More than the greatest acceleration explains is a part that tumbles, which friction must not undo.
      constexpr double kGreatestAcceleration = 200;  // m/s²
      const Vec3 at = point.position + point.frictionOffset;
      point.drift = a.displacement(at) - b.displacement(at) - step * point.speed;
      if (point.drift.norm() > kGreatestAcceleration * square(step) / 2) point.drift.setZero();
    }
  }
}

void ContactPair::report(double step, std::vector<Contact>& contacts) const {
  for (const Patch& patch : patches) {
    Contact contact{a.id, b.id, Vec3::Zero(), patch.normal, Vec3::Zero(), Vec3::Zero(), 0, patch.closingSpeed};
    for (const ContactPoint& point : patch.points()) {
      const Vec3 force = point.impulse / step;
      contact.force += force;
      contact.point += force.dot(patch.normal) * point.position;
      contact.moment +=
          point.position.cross(force) + point.frictionOffset.cross(force).dot(patch.normal) * patch.normal;
      contact.depth = std::max(contact.depth, -point.distance);
    }
    if (contact.normalForce() < kSolverSettings.minReportedForce) continue;
    contact.point /= contact.normalForce();
    contact.moment += patch.angularImpulse / step - contact.point.cross(contact.force);
    contacts.push_back(contact);
  }
}

}  // namespace workcell
