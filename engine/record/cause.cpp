#include "record/cause.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace workcell {
namespace {

using NamedCause = std::pair<Cause, std::string_view>;

constexpr std::array kCauseNames{
    NamedCause{Cause::OutOfReach, "out of reach"},
    NamedCause{Cause::NoPath, "no path"},
    NamedCause{Cause::Collision, "collision"},
    NamedCause{Cause::PartLost, "part lost"},
    NamedCause{Cause::NoGrasp, "no grasp"},
    NamedCause{Cause::MissedPart, "missed part"},
    NamedCause{Cause::NothingHeld, "nothing held"},
    NamedCause{Cause::HandsFull, "hands full"},
    NamedCause{Cause::MissingPart, "missing part"},
    NamedCause{Cause::NotSeen, "not seen"},
    NamedCause{Cause::NoGripper, "no gripper"},
    NamedCause{Cause::CannotFollow, "cannot follow"},
    NamedCause{Cause::TorqueLimit, "torque limit"},
    NamedCause{Cause::SpeedLimit, "speed limit"},
    NamedCause{Cause::TooFast, "too fast"},
    NamedCause{Cause::Overload, "overload"},
    NamedCause{Cause::Misplaced, "misplaced"},
    NamedCause{Cause::NoSurface, "no surface"},
    NamedCause{Cause::MachineFault, "machine fault"},
    NamedCause{Cause::TippedOver, "tipped over"},
    NamedCause{Cause::Lost, "lost"},
    NamedCause{Cause::NoRoom, "no room"},
    NamedCause{Cause::TooManyParts, "too many parts"},
    NamedCause{Cause::NeverEnds, "never ends"},
    NamedCause{Cause::BadValue, "bad value"},
    NamedCause{Cause::Diverged, "diverged"},
    NamedCause{Cause::Expectation, "expectation"},
    NamedCause{Cause::Interrupted, "interrupted"},
};

}  // namespace

std::string_view causeName(Cause cause) { return std::ranges::find(kCauseNames, cause, &NamedCause::first)->second; }

std::optional<Cause> causeNamed(std::string_view name) {
  const auto* found = std::ranges::find(kCauseNames, name, &NamedCause::second);
  return found == kCauseNames.end() ? std::nullopt : std::optional(found->first);
}

}  // namespace workcell
