#include "fuzz.hpp"

#include <cstdint>

#include "core/diagnostic.hpp"
#include "core/encoding.hpp"

namespace workcell {
namespace {

FuzzTarget chosenTarget = nullptr;

}  // namespace

bool fuzzWith(FuzzTarget target) {
  chosenTarget = target;
  return true;
}

}  // namespace workcell

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  try {
    workcell::chosenTarget(workcell::decodeText({bytes, bytes + size}));
  } catch (const workcell::InputError&) {
    // A refusal is a correct answer.
  }
  return 0;
}
