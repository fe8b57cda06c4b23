#include "pinocchio_peer.hpp"

#include <pinocchio/algorithm/aba.hpp>
#include <pinocchio/algorithm/crba.hpp>
#include <pinocchio/algorithm/frames.hpp>
#include <pinocchio/algorithm/rnea.hpp>

namespace workcell {
namespace {

pinocchio::SE3 placementOf(const PeerBody& body) {
  return {Eigen::Matrix3d(body.rotation), Eigen::Vector3d(body.position)};
}

pinocchio::Convention conventionOf(bool inWorld) {
  return inWorld ? pinocchio::Convention::WORLD : pinocchio::Convention::LOCAL;
}

}  // namespace

struct PinocchioPeer::State {
  Eigen::Map<const Eigen::VectorXd> view(const double* values) const { return {values, model.nv}; }

  pinocchio::Model model;
  pinocchio::Data data;
  pinocchio::FrameIndex tip = 0;
  pinocchio::Data::Matrix6x J;
};

PinocchioPeer::PinocchioPeer(const std::vector<PeerBody>& bodies, const PeerBody& tip)
    : state_(std::make_unique<State>()) {
  pinocchio::Model& model = state_->model;
  for (const PeerBody& body : bodies) {
    const auto joint = body.slides ? pinocchio::JointModel(pinocchio::JointModelPZ()) : pinocchio::JointModelRZ();
    const auto index = model.addJoint(body.parent, joint, placementOf(body), std::to_string(model.njoints));
    model.appendBodyToJoint(index, {body.mass, Eigen::Vector3d(body.com), Eigen::Matrix3d(body.tensor)});
  }
  state_->tip = model.addFrame(pinocchio::Frame("tip", tip.parent, 0, placementOf(tip), pinocchio::OP_FRAME));
  state_->data = pinocchio::Data(model);
  state_->J.setZero(6, model.nv);
}

PinocchioPeer::~PinocchioPeer() = default;

const double* PinocchioPeer::forwardKinematics(const double* q) {
  State& it = *state_;
  pinocchio::forwardKinematics(it.model, it.data, it.view(q));
  return it.data.oMi[it.model.frames[it.tip].parentJoint].translation().data();
}

const double* PinocchioPeer::jacobian(const double* q) {
  State& it = *state_;
  pinocchio::computeFrameJacobian(it.model, it.data, it.view(q), it.tip, pinocchio::LOCAL_WORLD_ALIGNED, it.J);
  return it.J.data();
}

const double* PinocchioPeer::inverseDynamics(const double* q, const double* qd, const double* qdd) {
  State& it = *state_;
  return pinocchio::rnea(it.model, it.data, it.view(q), it.view(qd), it.view(qdd)).data();
}

const double* PinocchioPeer::massMatrix(const double* q, bool inWorld) {
  State& it = *state_;
  return pinocchio::crba(it.model, it.data, it.view(q), conventionOf(inWorld)).data();
}

const double* PinocchioPeer::forwardDynamics(const double* q, const double* qd, const double* tau, bool inWorld) {
  State& it = *state_;
  return pinocchio::aba(it.model, it.data, it.view(q), it.view(qd), it.view(tau), conventionOf(inWorld)).data();
}

}  // namespace workcell
