#pragma once

#include <kdl/tree.hpp>

#include "model/robot.hpp"

namespace workcell {

// A robot in Orocos KDL, built from its links as kdl_parser does. KDL has no mimic joints: each is a joint of its own.

inline KDL::Vector toKdl(const Vec3& v) { return {v.x(), v.y(), v.z()}; }

inline KDL::Frame toKdl(const Pose& X) {
  return {KDL::Rotation(toKdl(Vec3(X.R.col(0))), toKdl(Vec3(X.R.col(1))), toKdl(Vec3(X.R.col(2)))), toKdl(X.p)};
}

inline Pose fromKdl(const KDL::Frame& frame) { return {Mat3(frame.M.data).transpose(), Vec3(frame.p.data)}; }

inline KDL::Segment kdlSegment(const Link& link) {
  const Joint& joint = link.joint;
  const auto type = joint.slides() ? KDL::Joint::TransAxis : KDL::Joint::RotAxis;
  const KDL::Joint moving(joint.name, toKdl(joint.origin.p), toKdl(Vec3(joint.origin.R * joint.axis)), type);
  const Mat3& I = link.inertia.tensor;
  const KDL::RigidBodyInertia inertia(link.inertia.mass, toKdl(link.inertia.com),
                                      KDL::RotationalInertia(I(0, 0), I(1, 1), I(2, 2), I(0, 1), I(0, 2), I(1, 2)));
  return KDL::Segment(link.name, joint.moves() ? moving : KDL::Joint(joint.name), toKdl(joint.origin), inertia);
}

/// KDL's joint i moves body i + 1.
inline KDL::Tree kdlTree(const Robot& robot) {
  KDL::Tree tree(robot.links()[0].name);
  for (const Link& link : robot.links()) {
    if (link.parent >= 0) tree.addSegment(kdlSegment(link), robot.links()[link.parent].name);
  }
  return tree;
}

inline KDL::Chain kdlChain(const Robot& robot, int tip) {
  KDL::Chain chain;
  kdlTree(robot).getChain(robot.links()[0].name, robot.links()[tip].name, chain);
  return chain;
}

}  // namespace workcell
