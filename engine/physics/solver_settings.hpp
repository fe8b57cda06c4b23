#pragma once

namespace workcell {

/// The tuning of contacts, constraints and sleep. The step and the number of solver passes are in WorldDef.
struct SolverSettings {
  // Constraints

  /// The fraction of a penetration, a weld's error or a passed joint limit that is corrected in each step.
  /// Too high and bodies jitter; too low and errors linger.
  double baumgarte = 0.2;

  /// m. Penetration up to this depth is not corrected. At zero, resting contacts open and close on rounding errors.
  double penetrationSlop = 1e-6;

  /// m/s. Too high and parts that start inside each other are thrown apart; too low and they are slow to separate.
  double maxDepenetrationSpeed = 0.1;

  /// 1/kg or 1/(kg·m²), added to the diagonal of J M⁻¹ Jᵀ so that it can be inverted where no joint moves along a row.
  /// Too high and each pass corrects heavy bodies too little.
  double regularisation = 1e-9;

  /// m/s or rad/s. A body has converged once no row changes its speed by more. Too high and grasps creep; too low and
  /// every step takes all its passes.
  double velocityTolerance = 1e-6;

  /// Gauss–Seidel passes before conjugate gradients start; most steps need no more. Too many and a heavy part on a
  /// light one is slow to converge. An island that is known to be stiff gets only these before Newton's method.
  int passesBeforeAcceleration = 3;

  /// Gauss–Seidel passes are made in rounds, up to a most, before Newton's method takes an island that is still
  /// unsettled. Too few and it runs where some more passes would have done; too many and stiff islands waste them.
  int passesInRound = 8;
  int mostPassesBeforeNewton = 40;

  /// Newton's rounds give each row the compliance A / stiffness. It starts low, where Newton steps are few, and grows
  /// by this factor each round. The last must be far above the ratio of any two masses, and far below 1 / rounding
  /// error.
  double firstStiffness = 1e2;
  double stiffnessGrowth = 10;
  double lastStiffness = 1e9;

  /// Rounds of passes, and Newton's at the last stiffness, go on only while each leaves less than this fraction of the
  /// error.
  double leastRoundGain = 0.7;

  /// Once passes have failed on an island, they are not tried in full again for this many steps. Too few and stiff
  /// islands waste them; too many and parts that tumble pay for Newton's method when they no longer need it.
  int stepsOfStiffness = 8;

  /// An island of this many bodies, some of which slide or strike faster than `heapSpeed` in m/s, is a falling heap,
  /// and gets only Gauss–Seidel. Too high and heaps are slow; too low and a tall stack that is struck gives way.
  int smallestHeap = 40;
  double heapSpeed = 0.01;

  /// Islands of this many bodies share a ration of work for Newton's method, in multiplications: so much for each
  /// contact in a step, about what its passes take, and a reserve that builds up. A jumble of parts can have no exact
  /// solution, and would take all its Newton steps in every step. Too low and large stacks are left unconverged.
  int smallestRationedIsland = 5;
  double newtonWorkPerContact = 5000;
  double newtonWorkReserve = 5e8;

  /// A body that slides or strikes has converged within this fraction of that speed. Too high and friction lags.
  double slipTolerance = 1e-4;

  /// m/s. Slower impacts do not bounce, or a part would never come to rest.
  double minBounceSpeed = 0.05;

  /// A joint limit gets a row once a step at `limitSpeedMargin` + `limitSpeedFactor` × the joint's speed would reach
  /// it. Too low and a joint that is struck passes its limit; too high and idle rows cost time.
  double limitSpeedMargin = 1;  ///< rad/s or m/s
  double limitSpeedFactor = 2;

  // Contact detection

  /// m. Shapes at rest get contact points within this distance, so that the solver can stop them before they overlap.
  /// Too low and a body that is struck sinks into its neighbour; too high and idle rows cost time.
  double speculativeDistance = 0.001;

  /// That distance grows by this many times a pair's travel in the last step. Under 1, fast bodies overlap first.
  double speculativeTravelFactor = 1.5;

  /// m. How far beyond that a gap is measured, so that later steps can skip the pair. Too low and pairs are tested in
  /// every step; too high and many more pieces are.
  double maxLookAhead = 0.03;

  /// m. Shapes that overlap by less along a face's normal may slide along that face, as over a seam between two tiles.
  /// Too low and parts catch on flush edges; too high and a peg enters a hole that it misses.
  double seamTolerance = 2e-5;

  /// m. Bodies this near are in one island, and sleep and wake together. Too low and a part sleeps on as its support
  /// leaves; too high and it wakes its neighbours.
  double touchingDistance = 1e-4;

  /// N. A contact with less normal force is not reported: its centre of pressure would be rounding error.
  double minReportedForce = 1e-9;

  /// m. Bounding boxes are this much larger than their bodies, so that a pair is known before it touches. Too low and
  /// the broad phase changes its tree in every step; too high and it finds needless pairs.
  double broadPhaseMargin = 0.01;

  // Integration

  /// rad²/s². A loose body whose squared angular speed is lower skips the gyroscopic term, which is costly. Too high
  /// and slowly tumbling parts do not precess.
  double minGyroscopicSpeedSquared = 1e-8;

  // Sleep

  /// s. How long a body must be still before it sleeps. Too short and a part freezes at the top of a swing; too long
  /// and parts at rest cost time.
  double timeBeforeSleep = 0.25;

  /// m/s. A loose body is still while no point of it has moved farther than this speed would take it in that time. It
  /// is not held to the speed of each step, which in a heap never stops jittering. Too high and slow sliding or
  /// toppling stops; too low and nothing sleeps.
  double linearSleepSpeed = 5e-4;
  double jointSleepSpeed = 1e-4;  ///< a robot is still below this norm of all its speeds, in rad/s and m/s

  /// Still islands are put to sleep this often, and pairs that have parted are dropped. Too low and that costs time;
  /// too high and bodies fall asleep late.
  int stepsBetweenTidying = 16;
};

/// Constant, so worlds on any number of threads can read it.
inline constexpr SolverSettings kSolverSettings;

}  // namespace workcell
