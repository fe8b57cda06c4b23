#include "identification/inertial_parameters.hpp"

namespace workcell {

Eigen::Matrix4d pseudoInertia(const InertialParameters& parameters) {
  const InertialParameters& p = parameters;
  Eigen::Matrix4d P;
  P << p[4], p[7], p[8], p[1], p[7], p[5], p[9], p[2], p[8], p[9], p[6], p[3], p[1], p[2], p[3], p[0];
  return P;
}

InertialParameters parametersOf(const Inertia& inertia) {
  const Mat3 I = inertia.tensorAboutOrigin();
  const Mat3 S = I.trace() / 2 * Mat3::Identity() - I;
  const Vec3 h = inertia.firstMoment();
  return InertialParameters{inertia.mass, h.x(), h.y(), h.z(), S(0, 0), S(1, 1), S(2, 2), S(0, 1), S(0, 2), S(1, 2)};
}

Inertia inertiaOf(const InertialParameters& parameters) {
  const double mass = parameters[0];
  const Vec3 com = parameters.segment<3>(1) / mass;
  const Mat3 S = pseudoInertia(parameters).topLeftCorner<3, 3>() - mass * com * com.transpose();
  return {mass, com, S.trace() * Mat3::Identity() - S};
}

/// A point r of the body accelerates at a + K r, with K = [α]× + [ω]×². So, summed over the body,
///   force = m a + K h,   moment = h × a + Σᵢₖ Σᵢₖ eᵢ × K eₖ
void addInertialRegressor(const Robot& robot, const NewtonEulerScratch& scratch, int body, Eigen::Ref<MatX> columns) {
  const auto& state = scratch.bodies[body];
  const Vec3 acceleration = vectorOf(state.acceleration);
  const Mat3 spin = skew(vectorOf(state.angularVelocity));
  const Mat3 K = skew(vectorOf(state.angularAcceleration)) + spin * spin;
  const auto momentOf = [&](int i, int k) -> Vec3 { return Vec3::Unit(i).cross(K.col(k)); };
  // A joint's axis, as a twist in the body's frame, takes of a wrench the product of the two.
  Pose X_JB;
  for (int i = body; i > 0; i = robot.bodies()[i].parent) {
    const Body& joint = robot.bodies()[i];
    const Vec3 z = X_JB.R.row(2);
    const Vec3 angular = joint.slides ? Vec3::Zero() : z;
    const Vec3 linear = joint.slides ? z : Vec3(X_JB.R.transpose() * Vec3::UnitZ().cross(X_JB.p));
    InertialParameters torques;
    torques[0] = linear.dot(acceleration);
    torques.segment<3>(1) = K.transpose() * linear + acceleration.cross(angular);
    for (int k = 0; k < 3; ++k) torques[4 + k] = angular.dot(momentOf(k, k));
    torques[7] = angular.dot(momentOf(0, 1) + momentOf(1, 0));
    torques[8] = angular.dot(momentOf(0, 2) + momentOf(2, 0));
    torques[9] = angular.dot(momentOf(1, 2) + momentOf(2, 1));
    for (int k = 0; k < kInertialParameters; ++k) columns(joint.coordinate, k) += joint.multiplier * torques[k];
    X_JB = scratch.bodies[i].X_PB.pose() * X_JB;
  }
}

}  // namespace workcell
