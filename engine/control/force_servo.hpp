#pragma once

namespace workcell {

/// Holds a contact force by moving the tool along the surface's normal (admittance control):
///   speed = (2ω e + ω² ∫e) / k
///
///   e   the wanted force less the measured one, in N
///   k   the stiffness of the tip against the surface, in N/m
///   ω   the bandwidth of the critically damped loop, in rad/s; it is lowered for steps over 1 ms
///
/// Until the force is first reached, the integral is off and the speed is capped, so touchdown does not overshoot.
/// From then on the integral learns the speed at which the surface slopes away. Acceleration is always limited.
///
/// Assumes a positive force, stiffness and step, a contact that acts as a linear spring, and an arm whose position loop
/// is much faster than ω. Throws nothing: with no surface it keeps advancing, so the caller must bound the travel.
class ForceServo {
 public:
  /// `stiffness` is that of the tip against the surface.
  ForceServo(double force, double stiffness, double step) : force_(force), stiffness_(stiffness), step_(step) {}

  /// Returns how far to move towards the surface in this step.
  double advance(double measured);

  /// Whether the force has come within half a percent since it started.
  bool hasLanded() const { return landed_; }

 private:
  double force_;
  double stiffness_;
  double step_;
  bool landed_ = false;
  double slope_ = 0;
  double speed_ = 0;
};

}  // namespace workcell
