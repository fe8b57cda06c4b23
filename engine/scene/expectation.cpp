#include "scene/expectation.hpp"

namespace workcell {
namespace {

void checkExpectation(const Expectation& it) {
  if ((it.object.empty() ? 0 : 1) + (it.signal.empty() ? 0 : 1) + (it.cycleTime ? 1 : 0) != 1) {
    throw InputError("an expectation needs exactly one of object, signal and cycle_time");
  }
  if (it.object.empty() ==
      (it.at || !it.restingOn.empty() || !it.inside.empty() || it.staysWithin || !it.fills.empty())) {
    throw InputError("'object' goes with at, resting_on, inside, stays_within or fills");
  }
  if (it.between.size() != (it.signal.empty() ? 0 : 2)) throw InputError("'signal' goes with between: [LOW, HIGH]");
  if (it.to && *it.to < it.from) throw InputError("'to' is earlier than 'from'");
}

}  // namespace

Fields fieldsOf(TimeLimit& limit) {
  return {"cycle_time", {Field{"max", &limit.max, "The longest time allowed.", Dimension::Time, kPositive}.required()}};
}

Fields fieldsOf(Expectation& expectation) {
  using enum Dimension;
  return {"expectation",
          {Field{"object", &expectation.object,
                 "The object or robot to check when the run ends. With `*`, each that matches."}
               .means(Meaning::Frame),
           {"at", record(expectation.at), "Where it is. Its turn is checked only if `rpy` is given."},
           {"within", &expectation.within, "The distance allowed from `at`, or from each pose of `fills`.", Length,
            kNotNegative},
           {"within_angle", &expectation.withinAngle, "The turn allowed from them.", Angle, kNotNegative},
           Field{"resting_on", &expectation.restingOn, "What carries it, at rest and not held."}.means(Meaning::Frame),
           Field{"inside", &expectation.inside, "The object whose bounding box holds it."}.means(Meaning::Frame),
           {"stays_within", &expectation.staysWithin, "How far any corner may end from where it began.", Length,
            kNotNegative},
           Field{"fills", &expectation.fills, "A pattern that has one of these objects at each of its poses."}.means(
               Meaning::Frame),
           Field{"signal", &expectation.signal, "A column of the log, checked at every physics step. It may hold `*`."}
               .means(Meaning::Signal),
           Field{"between", listOfValues(expectation.between), "Its lowest and highest allowed value."}.means(
               Meaning::Expression),
           {"from", &expectation.from, "When that check begins.", Time, kNotNegative},
           {"to", &expectation.to, "When it ends. Default: with the run.", Time, kNotNegative},
           {"at_end", &expectation.atEnd, "Checks only its last value, as for a count."},
           {"cycle_time", record(expectation.cycleTime), "A limit on the time that the programs take."}},
          false,
          &expectation.where,
          [&expectation] { checkExpectation(expectation); }};
}

}  // namespace workcell
