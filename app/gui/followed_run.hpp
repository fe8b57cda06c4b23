#pragma once

#include "gui/live_run.hpp"

namespace workcell {

/// As a source, it stands for a run that another process is writing to the file on standard input. That process holds
/// a lock on the file for as long as it may write more.
inline constexpr std::string_view kFollowedRun = "-";

/// Reports that run as it grows, until it ends or is no longer `wanted`. Throws InputError.
void followRun(const std::function<bool()>& wanted, const LiveRun::Receiver& report);

}  // namespace workcell
