#pragma once

#include <string>

namespace workcell {

using FuzzTarget = void (*)(const std::string& text);

/// Names the program's target, which may refuse its text with InputError and must fail in no other way.
bool fuzzWith(FuzzTarget target);

/// The same for a target that takes its bytes as they are.
bool fuzzBytesWith(FuzzTarget target);

}  // namespace workcell
