#include "model/active_limit.hpp"

#include <algorithm>
#include <array>

namespace workcell {
namespace {

struct LimitWords {
  std::string_view name;
  std::string_view advice;
};

/// In the order of the enum.
constexpr std::array<LimitWords, static_cast<size_t>(LimitKind::Settling) + 1> kLimitWords{{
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

std::string_view limitName(LimitKind limit) { return kLimitWords.at(static_cast<size_t>(limit)).name; }

std::string_view limitAdvice(std::string_view name) {
  const auto* found = std::ranges::find(kLimitWords, name, &LimitWords::name);
  return found == kLimitWords.end() ? "" : found->advice;
}

}  // namespace workcell
