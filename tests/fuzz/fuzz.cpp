#include "fuzz.hpp"

#include <cstdint>

#include "core/diagnostic.hpp"
#include "core/encoding.hpp"

namespace workcell {
namespace {

FuzzTarget chosenTarget = nullptr;
bool takesText = true;

}  // namespace

bool fuzzWith(FuzzTarget target) {
  chosenTarget = target;
  return true;
}

bool fuzzBytesWith(FuzzTarget target) {
  takesText = false;
  return fuzzWith(target);
}

}  // namespace workcell

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  try {
    const std::string input(bytes, bytes + size);
    workcell::chosenTarget(workcell::takesText ? workcell::decodeText(input) : input);
  } catch (const workcell::InputError&) {
    // A refusal is a correct answer.
  }
  return 0;
}
