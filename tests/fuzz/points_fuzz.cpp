#include "formats/point_table.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesPoints = fuzzWith([](const std::string& text) {
  for (const Vec3& point : parsePointTable(text, "seam.csv")) {
    if (!point.allFinite()) throw std::logic_error("a point is not finite");
  }
});

}  // namespace workcell
