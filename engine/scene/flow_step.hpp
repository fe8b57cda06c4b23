#pragma once

#include "scene/field.hpp"

namespace workcell {

// The steps that hold other steps. Their numbers stay text, since they are worked out as the program gets to them.

struct Step;

/// A name with the text of its value: a param, or an argument.
struct NamedValue {
  Name name;
  Name value;
};

struct RepeatStep {
  Name times;
  Name until;
  std::vector<Step> steps;

  bool isEndless() const { return times.empty() && until.empty(); }
};

struct ForStep {
  Name each;
  std::vector<Name> in;
  bool isBare = false;  ///< `in` is no list, but a count, a pattern or names with `*`
  Name index;
  std::vector<Step> steps;
};

struct IfStep {
  Name signal;
  Name value;
  Name test;
  std::vector<Step> then;
  std::vector<Step> otherwise;
};

struct RoutineSpec {
  Name name;
  std::vector<Name> args;
  std::vector<Step> steps;
};

struct CallStep {
  Name routine;
  std::vector<NamedValue> with;

  const RoutineSpec* called = nullptr;  ///< filled in on loading
};

Target mapOfValues(std::vector<NamedValue>& values);

Fields fieldsOf(RepeatStep& repeat);
Fields fieldsOf(ForStep& loop);
Fields fieldsOf(IfStep& branch);
Fields fieldsOf(RoutineSpec& routine);
Fields fieldsOf(CallStep& call);

}  // namespace workcell
