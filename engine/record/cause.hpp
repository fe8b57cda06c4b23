#pragma once

#include <optional>
#include <string_view>

namespace workcell {

/// Why a run failed. docs/failures.md explains each.
enum class Cause {
  OutOfReach,
  NoPath,
  Collision,
  PartLost,
  NoGrasp,
  MissedPart,
  NothingHeld,
  HandsFull,
  MissingPart,
  NotSeen,
  NoGripper,
  CannotFollow,
  TorqueLimit,
  SpeedLimit,
  TooFast,
  Overload,
  Misplaced,
  NoSurface,
  MachineFault,
  TippedOver,
  Lost,
  NoRoom,
  TooManyParts,
  NeverEnds,
  BadValue,
  Diverged,
  Expectation,
  Interrupted,
};

/// The fixed words that users see, and that scripts group failures by: "out of reach".
std::string_view causeName(Cause cause);

std::optional<Cause> causeNamed(std::string_view name);

}  // namespace workcell
