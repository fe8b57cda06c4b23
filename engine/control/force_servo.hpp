#pragma once

namespace workcell {

/// Holds a contact force by moving the tool along the surface's normal (admittance control).
/// Until the force is reached it closes in at a speed that falls with the force, so touchdown does not overshoot.
/// From then on an integrator learns the surface's slope:  speed = (2ω e + ω² ∫e) / stiffness.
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
