#include <cmath>

#include "core/units.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesUnits = fuzzWith([](const std::string& text) {
  if (!std::isfinite(parseQuantity(text).value)) throw std::logic_error("a quantity is not finite");
});

}  // namespace workcell
