#include "scene/copies_spec.hpp"

#include <fmt/format.h>

namespace workcell {
namespace {

void checkCopies(const CopiesSpec& copies) {
  checkGrid(copies, "copies");
  for (const int number : copies.skip) {
    if (number >= copies.total()) {
      throw InputError(fmt::format("there is no copy {} to skip; they count from 0 to {}", number, copies.total() - 1));
    }
  }
}

}  // namespace

Vec3 CopiesSpec::offset(int number) const {
  const Eigen::Vector3i place(number % along(0), number / along(0) % along(1), number / (along(0) * along(1)));
  return pitch.cwiseProduct(place.cast<double>());
}

void checkGrid(const CopiesSpec& grid, std::string_view items) {
  if (grid.count.empty() || grid.count.size() > 3 ||
      std::ranges::any_of(grid.count, [](double n) { return n != std::floor(n); })) {
    throw InputError("'count' takes whole numbers: one for each of x, y and z");
  }
  for (int axis = 0; axis < 3; ++axis) {
    if (grid.along(axis) > 1 && grid.pitch[axis] == 0) {
      throw InputError(
          fmt::format("the {} along {} would all be in one place; give them a 'pitch'", items, "xyz"[axis]));
    }
  }
}

Fields fieldsOf(CopiesSpec& copies) {
  using enum Dimension;
  return {.title = "copies",
          .list = {Field{"count",
                         &copies.count,
                         "The number of copies along x, y and z of the object's `frame`.",
                         Number,
                         {1, 1e4}}
                       .required(),
                   Field{"pitch",
                         &copies.pitch,
                         "The distance from one copy to the next, along x, y and z.",
                         Length,
                         {-1000, 1000}}
                       .required(),
                   {"skip", listOfValues(copies.skip), "The copies to leave out, by their numbers from 0.", Number,
                    kNotNegative},
                   {"colors", listOfValues(copies.colors), "Colours from which each copy takes one at random."}},
          .check = [&copies] { checkCopies(copies); }};
}

}  // namespace workcell
