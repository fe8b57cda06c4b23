#include "scene/copies_spec.hpp"

#include <fmt/format.h>

namespace workcell {
namespace {

void checkCopies(const CopiesSpec& copies) {
  if (copies.count.empty() || copies.count.size() > 3 ||
      std::ranges::any_of(copies.count, [](double n) { return n != std::floor(n); })) {
    throw InputError("'count' takes whole numbers: one for each of x, y and z");
  }
  for (int axis = 0; axis < 3; ++axis) {
    if (copies.along(axis) > 1 && copies.pitch[axis] == 0) {
      throw InputError(fmt::format("the copies along {} would all be in one place; give them a 'pitch'", "xyz"[axis]));
    }
  }
  for (const int number : copies.skip) {
    if (number >= copies.total()) {
      throw InputError(fmt::format("there is no copy {} to skip; they count from 0 to {}", number, copies.total() - 1));
    }
  }
}

}  // namespace

Fields fieldsOf(CopiesSpec& copies) {
  using enum Dimension;
  return {.title = "copies",
          .list = {Field{"count", &copies.count, "How many along x, y and z of the object's `frame`.", Number, {1, 1e4}}
                       .required(),
                   Field{"pitch", &copies.pitch, "From one to the next along each.", Length, {-1000, 1000}}.required(),
                   {"skip", listOfValues(copies.skip), "The numbers of copies to leave out.", Number, kNotNegative},
                   {"colors", listOfValues(copies.colors), "Each copy takes one of these, chosen by the seed."}},
          .check = [&copies] { checkCopies(copies); }};
}

}  // namespace workcell
