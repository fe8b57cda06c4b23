#include "physics/world.hpp"

#include <utility>

#include "physics/bullet_world.hpp"
#include "physics/loose_body.hpp"
#include "physics/multibody.hpp"
#include "physics/ray_cast.hpp"

namespace workcell {
namespace {

struct CollidersInBox : btBroadphaseAabbCallback {
  bool process(const btBroadphaseProxy* proxy) override {
    found.push_back(&Collider::of(*static_cast<const btCollisionObject*>(proxy->m_clientObject)));
    return true;
  }

  std::vector<Collider*> found;
};

}  // namespace

class World::Engine {
 public:
  explicit Engine(const WorldDef& def) : step(def.step), bullet(def) {}

  void wake(BodyId body) const {
    if (colliders[body]->solverBody != nullptr) colliders[body]->solverBody->disturb();
  }

  /// Call it before the collider joins the broad phase. A bracket may be drawn into a wrist, as links are into each
  /// other.
  void noteMounted(Collider& collider, BodyId mount) const {
    constexpr double kTouching = 0.001;
    const Collider& link = *colliders[colliders[mount]->link];
    collider.link = link.id;
    for (const auto& other : colliders) {
      const bool ofRobot = other->selfCollisions != nullptr && other->selfCollisions == link.selfCollisions;
      if (!ofRobot || other->link == link.id || collider.pieces.empty() || other->pieces.empty()) continue;
      ContactPair pair(collider, *other);
      pair.findPatches(kTouching, {pair.a, pair.b});
      if (!pair.patches.empty()) collider.overlaps.push_back(other->id);
    }
  }

  double step;
  std::vector<std::unique_ptr<Collider>> colliders;  // before `bullet`, which uses them as it goes
  BulletWorld bullet;
  Residual residual;
  int weldsMade = 0;
};

World::World(const WorldDef& def) : engine_(std::make_unique<Engine>(def)) {
  constexpr double kFloorWidth = 10'000;  // m; a pose may be 1000 m out in a frame that is as far out
  constexpr double kFloorDepth = 2;       // m; too thick to tunnel through
  const Geometry slab{Box{{kFloorWidth, kFloorWidth, kFloorDepth}}, translation({0, 0, -kFloorDepth / 2})};
  addObject({.shapes = {slab}, .material = {def.floorFriction}});
}

World::~World() = default;

BodyId World::addObject(const ObjectDef& def) {
  const auto id = static_cast<BodyId>(engine_->colliders.size());
  const PrincipalAxes principal = def.inertia ? principalAxes(*def.inertia) : PrincipalAxes{};
  Collider& collider =
      *engine_->colliders.emplace_back(std::make_unique<Collider>(id, def.shapes, principal.frame, def.material));
  if (def.inertia) {
    engine_->bullet.solverBodies.push_back(std::make_unique<LooseBody>(engine_->bullet.wakes, collider,
                                                                       def.inertia->mass, principal.moments,
                                                                       def.pose * principal.frame, def.velocity));
  } else if (def.mount) {
    const Collider& link = *engine_->colliders[*def.mount];
    dynamic_cast<Multibody&>(*link.solverBody).mount(collider, link, def.pose);
    engine_->noteMounted(collider, link.id);
  } else {
    collider.attach(std::make_unique<btCollisionObject>());
    collider.place(QuadPose::of(def.pose));
  }
  engine_->bullet.addCollisionObject(collider.object.get());
  return id;
}

void World::removeObject(BodyId object) {
  Collider& collider = *engine_->colliders[object];
  BulletWorld& bullet = engine_->bullet;
  for (const auto& pair : bullet.pairs()) {
    if (&pair->a == &collider || &pair->b == &collider) engine_->wake(pair->a.id + pair->b.id - object);
  }
  std::erase_if(bullet.welds,
                [&](const auto& entry) { return entry.second.a == &collider || entry.second.b == &collider; });
  std::erase_if(engine_->bullet.contacts, [&](const Contact& contact) { return contact.involves(object); });
  bullet.removeCollisionObject(collider.object.get());
  collider.velocity = collider.angularVelocity = Vec3::Zero();
  bullet.removeSolverBody(std::exchange(collider.solverBody, nullptr));
}

Articulation& World::addArticulation(const ArticulationDef& def) {
  const size_t first = engine_->colliders.size();
  auto owned = std::make_unique<Multibody>(engine_->bullet.wakes, def, engine_->colliders);
  Multibody& multibody = *owned;
  engine_->bullet.solverBodies.push_back(std::move(owned));
  for (const auto& collider : std::span(engine_->colliders).subspan(first)) {
    if (def.mount && (def.guided || collider->indexInRobot == 0)) engine_->noteMounted(*collider, *def.mount);
    engine_->bullet.addCollisionObject(collider->object.get());
  }
  if (def.mount) addWeld(multibody.body(0), *def.mount, def.X_WR);
  return multibody;
}

int World::addWeld(BodyId a, BodyId b, const Pose& X_WJ) {
  engine_->wake(a);
  engine_->wake(b);
  engine_->bullet.welds[engine_->weldsMade] = {engine_->colliders[a].get(), engine_->colliders[b].get(),
                                               pose(a).inverse() * X_WJ, pose(b).inverse() * X_WJ};
  return engine_->weldsMade++;
}

void World::removeWeld(int weld) {
  const auto removed = engine_->bullet.welds.extract(weld);
  if (removed.empty()) return;
  engine_->wake(removed.mapped().a->id);
  engine_->wake(removed.mapped().b->id);
}

Vec6 World::weldLoad(int weld) const {
  const Weld& it = engine_->bullet.welds.at(weld);
  const Mat3 R_JW = (it.a->X_WB.R * it.X_AJ.R).transpose();
  Vec6 load;
  load << R_JW * it.impulse.head<3>(), R_JW * it.impulse.tail<3>();
  return load / step();
}

void World::solve() { engine_->residual = engine_->bullet.solve(); }

void World::advance() { engine_->bullet.advance(); }

double World::step() const { return engine_->step; }

const Pose& World::pose(BodyId body) const { return engine_->colliders[body]->X_WB; }

Vec6 World::velocity(BodyId body, const Vec3& point) const {
  const Collider& collider = *engine_->colliders[body];
  const Vec3 linear = collider.velocityAt(point);
  const Vec3& angular = collider.angularVelocity;
  return {linear.x(), linear.y(), linear.z(), angular.x(), angular.y(), angular.z()};
}

bool World::isAwake(BodyId body) const { return engine_->colliders[body]->isAwake(); }

bool World::passThrough(BodyId a, BodyId b) const {
  return engine_->colliders[a]->passesThrough(*engine_->colliders[b]);
}

const Residual& World::residual() const { return engine_->residual; }

bool World::isStable() const {
  constexpr double kAbsurdSpeed = 1e4;  // m/s or rad/s
  return std::ranges::all_of(engine_->bullet.awakeBodies(), [](const SolverBody* solverBody) {
    double squares = 0;
    for (const Quad& speeds : solverBody->speeds) squares += dot(speeds, speeds);
    return squares < square(kAbsurdSpeed);
  });
}

const std::vector<Contact>& World::contacts() const { return engine_->bullet.contacts; }

std::vector<Contact> World::allContacts() const {
  std::vector<Contact> all;
  for (const auto& pair : engine_->bullet.pairs()) pair->report(step(), all);
  return all;
}

std::vector<Neighbour> World::neighbours(BodyId body, double gap, const std::function<bool(BodyId)>& chosen) const {
  Collider& own = *engine_->colliders[body];
  if (own.pieces.empty()) return {};
  btVector3 low;
  btVector3 high;
  own.compound.getAabb(own.object->getWorldTransform(), low, high);
  CollidersInBox near;
  engine_->bullet.getBroadphase()->aabbTest(low - btVector3(gap, gap, gap), high + btVector3(gap, gap, gap), near);
  std::ranges::sort(near.found, {}, &Collider::id);
  std::vector<Neighbour> found;
  for (Collider* other : near.found) {
    if (other == &own || other->pieces.empty() || (chosen && !chosen(other->id))) continue;
    ContactPair pair(own, *other);
    pair.findPatches(gap, {pair.a, pair.b});
    for (const Patch& patch : pair.patches) {
      found.push_back({other->id, &pair.a == &own ? patch.normal : -patch.normal,
                       std::ranges::min(patch.points(), {}, &ContactPoint::distance).distance});
    }
  }
  return found;
}

std::optional<RayHit> World::castRay(const Vec3& from, const Vec3& to, const std::function<bool(BodyId)>& sees) const {
  return workcell::castRay(*engine_->bullet.getBroadphase(), from, to, sees);
}

}  // namespace workcell
