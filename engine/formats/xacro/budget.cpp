#include "formats/xacro/budget.hpp"

#include "core/diagnostic.hpp"

namespace workcell::xacro {

void Budget::spend(size_t units) {
  constexpr size_t kMostUnits = 100'000'000;
  spent_ += units;
  if (spent_ > kMostUnits) throw InputError("the xacro expansion is past its limit of size and work");
}

void Budget::spendOn(const Value& value, int nesting) {
  constexpr int kDeepestValue = 64;
  if (nesting > kDeepestValue) throw InputError("lists and dicts are nested past the limit of 64 levels");
  spend(sizeof(Value) / 2 + (value.isText() ? value.text().size() : 0));
  if (const List* list = value.list()) {
    for (const Value& item : list->items) spendOn(item, nesting + 1);
  } else if (const Dict* dict = value.dict()) {
    for (const auto& [key, item] : dict->entries) {
      spend(dict->entries.size());  // keys are found by comparing each
      spendOn(key, nesting + 1);
      spendOn(item, nesting + 1);
    }
  }
}

Budget::Level::Level(Budget& budget) : budget_(budget) {
  constexpr int kDeepest = 1000;
  constexpr size_t kUnitsPerLevel = 30;
  budget.spend(kUnitsPerLevel);
  if (budget.depth_ == kDeepest) {
    throw InputError("the xacro is nested past the limit of 1000 levels; does a macro call itself without end?");
  }
  ++budget.depth_;
}

}  // namespace workcell::xacro
