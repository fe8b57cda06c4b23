#include "robot/payload.hpp"

#include <fmt/format.h>
#include <utility>
#include "robot/mounting.hpp"

namespace workcell {

Payload::Payload(Cell& cell, const RobotSpec& spec, const Plant& plant, const Tools& tools, Riders& riders)
    : cell_(cell),
      spec_(spec),
      tools_(tools),
      riders_(riders),
      tool_(plant.tip()),
      unloaded_(withAllMounted(cell.scene(), spec)),
      loaded_(unloaded_),
      believedModel_(unloaded_),
      holds_(tools.all().size()) {}

bool Payload::update() {
  bool regripped = false;
  for (size_t i = 0; i < holds_.size(); ++i) {
    const Tool& tool = tools_.all()[i];
    if (tool.gripper && tool.gripper->held() != holds_[i].part) {
      take(holds_[i], tool.gripper->held(), tool.X_WT);
      regripped = true;
    }
    measureSlip(holds_[i], tool);
  }
  const auto riders = std::ranges::count_if(riders_.all(), [&](const auto& rider) { return contains(rider.carrier); });
  if (!regripped && riders == ridersWeighed_) return false;
  ridersWeighed_ = riders;
  weigh();
  return true;
}

void Payload::take(Hold& hold, std::optional<BodyId> part, const Pose& X_WT) {
  const std::optional<BodyId> old = std::exchange(hold, Hold{part}).part;
  if (old && std::ranges::count(holds_, old, &Hold::part) == 0) {
    cell_.bodies.noteReleased(*old, tool_);
    riders_.noteLetGo(*old);
    std::erase(parts_, *old);
  }
  if (!part) return;
  hold.grippedAt = X_WT.inverse() * cell_.world.pose(*part);
  hold.R_WO = cell_.world.pose(*part).R;
  hold.box = bounds(cell_.bodies[*part].collisions);
  if (contains(*part)) return;
  riders_.noteTaken(*part);
  cell_.bodies.noteGripped(*part, tool_);
  parts_.push_back(*part);
}

void Payload::weigh() {
  const Pose X_TW = tools_.all()[0].X_WT.inverse();
  Inertia allReal;
  believedInertia_ = {};
  for (size_t i = 0; i < holds_.size(); ++i) {
    Hold& hold = holds_[i];
    if (!hold.part) continue;
    const Tool& tool = tools_.all()[i];
    Inertia real;
    Inertia believed;
    const auto add = [&](BodyId body, const std::optional<Pose>& inTool) {
      const Pose X_TO = X_TW * cell_.world.pose(body);
      const BeliefError error = cell_.sightings.errorOf(body);
      const Inertia& own = cell_.bodies[body].inertia;
      real = real + X_TO * own;
      believed = believed +
                 (1 + error.mass) * ((inTool ? X_TW * tool.X_WT * *inTool : X_TO * translation(error.position)) * own);
    };
    add(*hold.part, hold.believed);
    for (const Riders::Rider& rider : riders_.all()) {
      if (rider.carrier == hold.part) add(rider.part, std::nullopt);
    }
    hold.mass = real.mass;
    hold.believedMass = believed.mass;
    // Tools that hold the same part share it, and the arm never bears more than a grip does.
    const double share = 1 / static_cast<double>(std::ranges::count(holds_, hold.part, &Hold::part));
    const auto borne = [&](const Inertia& load) {
      return std::min(share, tool.gripper->holdableMass() / load.mass) * load;
    };
    allReal = allReal + borne(real);
    believedInertia_ = believedInertia_ + borne(believed);
  }
  loaded_ = unloaded_.withPayload(spec_.tcp, allReal);
  believedModel_ = unloaded_.withPayload(spec_.tcp, believedInertia_);
}

void Payload::measureSlip(Hold& hold, const Tool& tool) {
  if (!hold.part) return;
  const Pose X_TO = tool.X_WT.inverse() * cell_.world.pose(*hold.part);
  hold.slip = farthestCornerShift(hold.box, hold.grippedAt, X_TO);
  hold.slipAngle = angleBetween(hold.grippedAt.R, X_TO.R);
  constexpr double kSwing = 15 * kDegree;
  if (hold.slipAngle < kSwing || std::exchange(hold.swung, true)) return;
  cell_.warn(spec_.name.where, fmt::format("'{}' turns by over {:g}° in the tool of {}", cell_.bodies[*hold.part].name,
                                           kSwing / kDegree, quotedToolName(spec_, tool.spec)));
}

}  // namespace workcell
