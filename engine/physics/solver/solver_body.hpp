#pragma once

#include <span>
#include "core/spatial.hpp"
#include "physics/prefetch.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {

struct Collider;

/// The Quads that hold so many numbers.
constexpr int quadsFor(int count) { return (count + Quad::kCount - 1) / Quad::kCount; }

/// A loose body or a robot, as the constraint solver sees it: speeds, and how impulses change them.
///
/// Its speeds are padded with zeros to whole Quads. So are its rows, and the columns of its matrices, of which there
/// are four for each Quad; the mass matrix has ones on its diagonal where it is padded.
class SolverBody {
 public:
  /// Bounds the impulse on one coordinate, which aims for a speed: a motor, a limit or dry friction.
  /// J picks out that coordinate, plus `ratio` times an earlier one where a gear couples the two.
  struct JointRow {
    int coordinate = 0;
    double speed = 0;
    double low = 0;
    double high = 0;
    double* impulse = nullptr;  ///< the last step's, and then this one's
    int other = 0;
    double ratio = 0;
    SolverBody* body = nullptr;
    const Quad* inverseMass = nullptr;
    double compliance = 0;
  };

  /// Rows to be filled in: each a row of J, and `width` Quads later its row of J M⁻¹, and the next row as far on again.
  struct RowRequest {
    std::span<const Spatial> wrenches;  ///< that a unit impulse on each row puts on a, and the opposite on b
    Vec3 point;                         ///< which their moments are about
    int axisOfA = -1;                   ///< the last of this body's axes that carries a; negative if a is not of it
    int axisOfB = -1;
    Quad* first = nullptr;
    ptrdiff_t width = 0;
  };

  /// `wakes` counts the times that a body of its world is woken.
  explicit SolverBody(int64_t& wakes) : wakes_(wakes) {}
  SolverBody(const SolverBody&) = delete;
  SolverBody& operator=(const SolverBody&) = delete;
  virtual ~SolverBody() = default;

  /// Sets its speeds to what they would be after a step with no contact, and adds its own rows.
  virtual void predict(double step, std::vector<JointRow>& rows) = 0;

  virtual void writeRows(const RowRequest& request) = 0;

  /// Both by columns.
  virtual void writeMass(Quad* mass, Quad* inverse) = 0;

  /// Hands the solved speeds to Bullet.
  virtual void commit(double step) = 0;

  /// Has Bullet move it, reads its new poses back, and notes whether it is still.
  virtual void advance(double step) = 0;

  virtual std::span<Collider* const> colliders() const = 0;

  /// Brings what a step uses of it into the cache. Only loose bodies come in numbers that need it.
  virtual void fetch(Hops /*hops*/) const {}

  bool isAwake() const { return awake_; }

  /// It stays as still as it was, so it goes back to sleep unless it is moved.
  void wake() {
    if (!awake_ && !speeds.empty()) std::tie(awake_, wakes_) = std::pair(true, wakes_ + 1);
  }

  /// Something has changed for it, so it must be still for the whole time again before it sleeps.
  virtual void disturb() = 0;

  void sleep() {
    awake_ = false;
    stop();
  }

  double speed(int coordinate) const { return speeds[coordinate / Quad::kCount][coordinate % Quad::kCount]; }

  /// The error in the speed of its constraints at which it has converged.
  double tolerance() const { return std::max(kSolverSettings.velocityTolerance, kSolverSettings.slipTolerance * slip); }

  std::span<Quad> speeds;
  double residual = 0;   ///< the most that this pass changed the speed of one of its constraints
  double slip = 0;       ///< the fastest that it slides on anything or runs into it
  int number = 0;        ///< its index among the awake bodies, for finding its island
  int lastChange = 0;    ///< the last Gauss–Seidel pass that changed it
  int offset = 0;        ///< in Quads, of its speeds in the island that NewtonSolver works on
  int stiffSteps = 0;    ///< for which its island goes to Newton's method after only a few passes
  bool isStill = false;  ///< for long enough to sleep, which it does once its whole island is

 protected:
  virtual void stop() = 0;

 private:
  bool awake_ = false;
  int64_t& wakes_;
};

}  // namespace workcell
