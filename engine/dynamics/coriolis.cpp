#include "dynamics/coriolis.hpp"

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

// Spatial vectors here are angular first, about the root's origin and in its axes.
using Mat6 = Eigen::Matrix<double, 6, 6>;

Mat6 fromBlocks(const Mat3& topLeft, const Mat3& topRight, const Mat3& bottomLeft, const Mat3& bottomRight) {
  Mat6 result;
  result << topLeft, topRight, bottomLeft, bottomRight;
  return result;
}

struct MovingBody {
  Vec6 axis = Vec6::Zero();  ///< S
  Vec6 axisRate = Vec6::Zero();
  Vec6 velocity = Vec6::Zero();
  Mat6 inertia = Mat6::Zero();   ///< I, later with all that it carries
  Mat6 coriolis = Mat6::Zero();  ///< B, likewise
};

MovingBody movingBody(const Body& body, const Pose& X_RB, const Vec6& parentVelocity, double speed) {
  MovingBody own;
  const Vec3 z = body.multiplier * X_RB.R.col(2);
  own.axis << (body.slides ? Vec3::Zero() : z), (body.slides ? z : X_RB.p.cross(z));
  own.velocity = parentVelocity + own.axis * speed;
  const Mat3 spin = skew(own.velocity.head<3>());
  const Mat6 cross = fromBlocks(spin, Mat3::Zero(), skew(own.velocity.tail<3>()), spin);
  own.axisRate = cross * own.axis;
  const Inertia inertia = X_RB * body.inertia;
  const Mat3 moment = skew(inertia.firstMoment());
  own.inertia = fromBlocks(inertia.tensorAboutOrigin(), moment, -moment, inertia.mass * Mat3::Identity());
  // B = (dI/dt + the matrix that takes a motion m to m ×* I v) / 2
  const Vec6 momentum = own.inertia * own.velocity;
  const Mat3 linear = skew(momentum.tail<3>());
  const Mat6 half = own.inertia * cross;
  own.coriolis = -0.5 * (half + half.transpose() + fromBlocks(skew(momentum.head<3>()), linear, linear, Mat3::Zero()));
  return own;
}

}  // namespace

// Echeandia and Wensing's recursion, which gives the Christoffel form without differentiating M.
MatX coriolisMatrix(const Robot& robot, const VecX& q, const VecX& qd) {
  const auto& bodies = robot.bodies();
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  std::vector<MovingBody> states(bodies.size());
  for (int i = 1; i < robot.bodyCount(); ++i) {
    states[i] = movingBody(bodies[i], poses[i], states[bodies[i].parent].velocity, qd[bodies[i].coordinate]);
  }
  MatX C = MatX::Zero(robot.dof(), robot.dof());
  for (int j = robot.bodyCount() - 1; j > 0; --j) {
    const MovingBody& own = states[j];
    const Vec6 column = own.inertia * own.axisRate + own.coriolis * own.axis;
    const Vec6 momentum = own.inertia * own.axis;
    const Vec6 row = own.coriolis.transpose() * own.axis;
    for (int i = j; i > 0; i = bodies[i].parent) {
      C(bodies[i].coordinate, bodies[j].coordinate) += states[i].axis.dot(column);
      if (i != j)
        C(bodies[j].coordinate, bodies[i].coordinate) += states[i].axisRate.dot(momentum) + states[i].axis.dot(row);
    }
    states[bodies[j].parent].inertia += own.inertia;
    states[bodies[j].parent].coriolis += own.coriolis;
  }
  return C;
}

}  // namespace workcell
