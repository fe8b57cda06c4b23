#pragma once

#include <gmock/gmock.h>

#include "core/diagnostic.hpp"

namespace workcell {

using testing::AllOf;
using testing::HasSubstr;

/// The message of the InputError that `action` throws.
template <class Action>
std::string inputErrorOf(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(no error)";
}

}  // namespace workcell
