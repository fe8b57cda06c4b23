#pragma once

#include "robot/permits.hpp"
#include "robot/plant.hpp"

namespace workcell {

/// The loose parts that a robot carries without holding them: on a link, on its base, on the held part, or on each
/// other.
class Riders {
 public:
  struct Rider {
    BodyId part = 0;
    BodyId carrier = 0;  ///< the link or the held part at the bottom of its stack
    double lastTouch = 0;
    Vec3 up_O;              ///< the vertical when it came aboard, in its own frame
    Vec3 up_C;              ///< and in the carrier's
    bool conveyed = false;  ///< a running belt on the robot was the last to bear it, and may deliver it anywhere
  };

  /// Begins with the parts that rest on the robot as the run starts.
  Riders(Cell& cell, const RobotSpec& spec, const Plant& plant, const Permits& permits);

  /// The same again, once the devices that are mounted on it are in the cell.
  void enrolResting();

  /// A tool of the robot has taken this part, or the last to hold it has let it go.
  void noteTaken(BodyId part);
  void noteLetGo(BodyId part);

  /// Once a step is solved: takes on the parts that have come to rest on the robot, and drops those that it has
  /// handed on. Throws RunError for one that has fallen off.
  void update();

  /// Throws RunError for one that is falling as the run ends.
  void finish();

  const std::vector<Rider>& all() const { return riders_; }
  bool contains(BodyId part) const { return std::ranges::count(riders_, part, &Rider::part) > 0; }

  /// Whether a contact of this link or held part with a loose part is that part being put on it, and no hit.
  bool isLanding(const Contact& contact, BodyId own) const;

  /// Whether this is a loose part above or in a wheeled base.
  bool isOverDeck(BodyId body) const;

  /// Whether `update` has just reported this part as lost.
  bool hasFallen(BodyId part) const { return fallen_ == part; }

 private:
  std::optional<BodyId> carrierUnder(BodyId body) const;
  void add(BodyId part, BodyId carrier);
  void noteTouch(Rider& rider, const Contact& contact, BodyId own) const;
  void enrolRestingOn(BodyId carrier);
  void enrol(const Contact& contact, BodyId own);
  void warnIfToppled(Rider& rider) const;
  bool isHandedOn(const Rider& rider);
  [[noreturn]] void lose(const Rider& rider, const std::string& where);

  Cell& cell_;
  const RobotSpec& spec_;
  const Plant& plant_;
  const Permits& permits_;
  Bounds deck_;
  bool rootMoves_;
  std::vector<BodyId> held_;
  std::vector<Rider> riders_;
  std::optional<BodyId> fallen_;
};

}  // namespace workcell
