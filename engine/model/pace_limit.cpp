#include "model/pace_limit.hpp"

#include <algorithm>
#include <array>

namespace workcell {
namespace {

struct PaceLimitWords {
  std::string_view name;
  std::string_view advice;
};

/// In the order of the enum.
constexpr std::array<PaceLimitWords, static_cast<size_t>(PaceLimit::Settling) + 1> kPaceLimitWords{{
    {"joint speed", "shorten that joint's way"},
    {"joint acceleration", "the robot's 'limits' or its model set it"},
    {"joint torque", "lighten the load, or work nearer to the base"},
    {"tool speed", "the robot's 'limits' set it"},
    {"tool acceleration", "the robot's 'limits' set it"},
    {"gentle default", "give the robot or the step 'speed: 100%'"},
    {"grip strength", "grip harder, or use a larger cup"},
    {"given speed", "raise the 'speed' or 'joint_speed'"},
    {"given acceleration", "raise the 'acceleration' or 'joint_acceleration'"},
    {"approach speed", "raise 'approach_speed' and 'retreat_speed'"},
    {"duration", "shorten the 'duration'"},
    {"smoothing", "'blend' the corners, or lower 'smoothing' in 'limits'"},
    {"gripper", "the time that it takes to open and close"},
    {"wait", ""},
    {"driving", "the speeds in the robot's 'drive' set it"},
    {"played motion", ""},
    {"settling", "the time to make contact, meet a belt or come to rest"},
}};

}  // namespace

std::string_view paceLimitName(PaceLimit limit) { return kPaceLimitWords.at(static_cast<size_t>(limit)).name; }

std::string_view paceLimitAdvice(std::string_view name) {
  const auto* found = std::ranges::find(kPaceLimitWords, name, &PaceLimitWords::name);
  return found == kPaceLimitWords.end() ? "" : found->advice;
}

}  // namespace workcell
