#include "model/robot.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace workcell {

Robot::Robot(RobotDescription description) : description_(std::move(description)) {
  constexpr int kMostMovingJoints = 256;
  if (links().empty()) throw InputError({description_.file}, "the robot has no links");
  mergeFixedLinks();
  if (bodyCount() - 1 > kMostMovingJoints) {
    throw InputError({description_.file}, fmt::format("the limit is {} moving joints", kMostMovingJoints));
  }
  for (Body& body : bodies_) {
    if (body.parent >= 0 && body.coordinate < 0) followLeader(body);
    body.firstMoment = body.inertia.firstMoment();
    body.tensorAboutOrigin = body.inertia.tensorAboutOrigin();
  }
  listShafts();
}

void Robot::listShafts() {
  for (int i = 0; i < dof(); ++i) shafts_.push_back({.coordinate = i, .inertia = joint(i).rotorInertia});
  // A joint that moves m times as fast as its coordinate loads that with m times its own torque.
  for (int i = 1; i < bodyCount(); ++i) {
    Shaft& shaft = shafts_[bodies_[i].coordinate];
    shaft.friction += std::abs(bodies_[i].multiplier) * jointOfBody(i).friction;
    shaft.damping += square(bodies_[i].multiplier) * jointOfBody(i).damping;
  }
  for (int i = 0; i < dof(); ++i) {
    const std::optional<Coupling>& coupling = joint(i).coupling;
    if (!coupling) continue;
    int other = 0;
    while (other < i && joint(other).name != coupling->joint) ++other;
    if (other == i) {
      throw InputError({description_.file}, fmt::format("joint '{}' is coupled to '{}', which is no joint before it",
                                                        joint(i).name, coupling->joint));
    }
    shafts_.push_back({i, other, coupling->ratio, coupling->friction, coupling->damping, coupling->rotorInertia});
  }
}

void Robot::mergeFixedLinks() {
  bodies_.push_back({.inertia = links()[0].inertia});
  placements_.emplace_back();
  for (int i = 1; i < std::ssize(links()); ++i) {
    const Link& link = links()[i];
    if (link.parent < 0 || link.parent >= i) throw std::logic_error("a link comes before its parent");
    Placement place{placements_[link.parent].body, placements_[link.parent].X_BL * link.joint.origin};
    if (link.joint.moves()) {
      const Pose X_LB{rotationWithZ(link.joint.axis), Vec3::Zero()};
      Body body{.parent = place.body, .link = i, .X_PB = place.X_BL * X_LB, .slides = link.joint.slides()};
      if (!link.joint.mimic) {
        body.coordinate = dof();
        coordinateBodies_.push_back(bodyCount());
      }
      place = {bodyCount(), X_LB.inverse()};
      bodies_.push_back(body);
    }
    bodies_[place.body].inertia = bodies_[place.body].inertia + place.X_BL * link.inertia;
    placements_.push_back(place);
  }
}

void Robot::followLeader(Body& body) const {
  const Joint* joint = &links()[body.link].joint;
  for (int hops = 0; hops < bodyCount(); ++hops) {
    const Mimic& mimic = *joint->mimic;
    const auto leader = std::find_if(bodies_.begin() + 1, bodies_.end(),
                                     [&](const Body& other) { return links()[other.link].joint.name == mimic.leader; });
    if (leader == bodies_.end()) {
      throw InputError({description_.file},
                       fmt::format("joint '{}' mimics '{}', which is not a movable joint{}", joint->name, mimic.leader,
                                   suggestion(mimic.leader, jointNames())));
    }
    body.offset += body.multiplier * mimic.offset;
    body.multiplier *= mimic.multiplier;
    joint = &links()[leader->link].joint;
    if (!joint->mimic) {
      body.coordinate = leader->coordinate;
      return;
    }
  }
  throw InputError({description_.file}, fmt::format("the mimic joints around '{}' form a loop", joint->name));
}

std::optional<int> Robot::findLink(std::string_view name) const {
  const auto found = std::ranges::find(links(), name, &Link::name);
  return found == links().end() ? std::nullopt : std::optional<int>(found - links().begin());
}

int Robot::link(std::string_view name) const {
  if (const auto found = findLink(name)) return *found;
  std::vector<std::string> names;
  for (const Link& link : links()) names.push_back(link.name);
  throw InputError(fmt::format("'{}' has no link '{}'{}", description_.name, name, suggestion(name, names)));
}

std::vector<std::string> Robot::jointNames() const {
  std::vector<std::string> names(dof());
  for (int i = 0; i < dof(); ++i) names[i] = joint(i).name;
  return names;
}

int Robot::defaultTip() const {
  if (const auto tool0 = findLink("tool0")) return *tool0;
  std::vector<std::pair<int, int>> depth(links().size());  // moving joints, then links
  for (int i = 1; i < std::ssize(links()); ++i) {
    const auto [moving, all] = depth[links()[i].parent];
    depth[i] = {moving + (links()[i].joint.moves() ? 1 : 0), all + 1};
  }
  return static_cast<int>(std::ranges::max_element(depth) - depth.begin());
}

std::vector<int> Robot::chain(int link) const {
  std::vector<int> coordinates;
  for (int body = placements_[link].body; body > 0; body = bodies_[body].parent) {
    std::erase(coordinates, bodies_[body].coordinate);
    coordinates.insert(coordinates.begin(), bodies_[body].coordinate);
  }
  return coordinates;
}

bool Robot::carries(int ancestor, int body) const {
  while (body > ancestor) body = bodies_[body].parent;
  return body == ancestor;
}

Geometries Robot::collisions(int body) const {
  Geometries shapes;
  for (int i = 0; i < std::ssize(links()); ++i) {
    if (placements_[i].body != body) continue;
    for (const Geometry& geometry : links()[i].collisions) {
      if (isLoaded(geometry))
        shapes.push_back({geometry.shape, placements_[i].X_BL * geometry.pose, std::nullopt, geometry.friction});
    }
  }
  return shapes;
}

Geometries Robot::visuals(int body) const {
  Geometries shapes;
  for (int i = 0; i < std::ssize(links()); ++i) {
    if (placements_[i].body != body) continue;
    const Link& link = links()[i];
    for (const Geometry& geometry : std::ranges::any_of(link.visuals, isLoaded) ? link.visuals : link.collisions) {
      if (isLoaded(geometry))
        shapes.push_back({geometry.shape, placements_[i].X_BL * geometry.pose, geometry.material});
    }
  }
  return shapes;
}

double Robot::mass() const {
  double total = 0;
  for (const Link& link : links()) total += link.inertia.mass;
  return total;
}

VecX Robot::home() const {
  VecX q(dof());
  for (int i = 0; i < dof(); ++i) {
    const double wanted = i < std::ssize(description_.home) ? description_.home[i] : 0.0;
    q[i] = std::min(std::max(wanted, joint(i).lower), joint(i).upper);
  }
  return q;
}

Robot Robot::withPayload(int link, const Inertia& payload) const {
  RobotDescription loaded = description_;
  loaded.links[link].inertia = loaded.links[link].inertia + payload;
  return Robot(std::move(loaded));
}

}  // namespace workcell
