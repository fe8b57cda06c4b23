#include "gui/reach_overlay.hpp"

namespace workcell {
namespace {

constexpr Stroke kEnvelopeStroke{{0.48F, 0.25F, 0.85F, 0.9F}, 1.5};

/// The outline lies in the x-y plane of `X_WP`.
void addOutline(DrawList& list, const Outline& outline, const Pose& X_WP) {
  for (const std::vector<Vec2>& loop : outline) {
    const auto point = [&](size_t i) { return X_WP * Vec3(loop[i % loop.size()].x(), loop[i % loop.size()].y(), 0); };
    for (size_t i = 0; i < loop.size(); ++i) list.lines.push_back({point(i), point(i + 1), kEnvelopeStroke});
  }
}

void computeEnvelope(Session& session, const RobotSpec& spec) {
  session.background.start([&background = session.background, target = std::weak_ptr(session.document),
                            name = spec.name.text, robot = spec.robot, tcp = spec.tcp](const std::stop_token&) {
    background.post([target, name, space = computeWorkspace(*robot, tcp)] {
      if (const auto document = target.lock()) document->envelopes[name] = space;
    });
  });
}

}  // namespace

void addReachEnvelope(DrawList& list, Session& session, const Moment& moment) {
  Document& document = *session.document;
  const RobotSpec* spec = document.activeRobot();
  if (spec == nullptr || spec->armJoints.empty()) return;
  const auto [entry, isNew] = document.envelopes.try_emplace(spec->name.text);
  if (isNew) computeEnvelope(session, *spec);
  const std::optional<size_t> root = document.firstBody(spec->name.text);
  if (!entry->second || !root) return;

  const Workspace& space = *entry->second;
  const Pose X_WR = moment.poses[*root].value_or(spec->X_WR);
  const Vec2 axis = space.axis.value_or(Vec2::Zero());
  double heading = 0;
  for (const ToolPoint& tool : document.recording.header().tools) {
    if (!space.axis || tool.robot != spec->name.text || !moment.poses[tool.body]) continue;
    const Vec2 outwards = (X_WR.inverse() * (*moment.poses[tool.body] * tool.X_BT.p)).head<2>() - axis;
    heading = std::atan2(outwards.y(), outwards.x());
    break;
  }
  Vec2 farthest = Vec2::Zero();
  for (const std::vector<Vec2>& loop : space.side) {
    for (const Vec2& point : loop) farthest = point.x() > farthest.x() ? point : farthest;
  }
  addOutline(list, space.side, X_WR * poseFromXyzRpy({axis.x(), axis.y(), 0}, {kPi / 2, 0, heading}));
  addOutline(list, space.top, X_WR * translation({0, 0, farthest.y()}));
}

}  // namespace workcell
