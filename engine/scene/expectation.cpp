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
  return {"cycle_time",
          {Field{"max", &limit.max, "The longest cycle time allowed.", Dimension::Time, kPositive}.required()}};
}

Fields fieldsOf(Expectation& expectation) {
  using enum Dimension;
  return {
      "expectation",
      {Field{"object", &expectation.object,
             "The object or robot to check when the run ends. With `*`, each one that matches is checked."}
           .means(Meaning::Frame),
       {"at", record(expectation.at),
        "The pose at which the object must end. Its rotation is checked only if `rpy` is given."},
       {"within", &expectation.within, "The distance allowed from `at`, or from each pose of `fills`.", Length,
        kNotNegative},
       {"within_angle", &expectation.withinAngle, "The turn allowed from `at`, or from each pose of `fills`.", Angle,
        kNotNegative},
       Field{"resting_on", &expectation.restingOn, "What the object must end up lying on, at rest and not held."}.means(
           Meaning::Frame),
       Field{"inside", &expectation.inside, "Another object, in whose bounding box this one must end."}.means(
           Meaning::Frame),
       {"stays_within", &expectation.staysWithin, "How far any corner of the object may end from where it began.",
        Length, kNotNegative},
       Field{"fills", &expectation.fills, "A pattern that must have one of the objects at each of its poses."}.means(
           Meaning::Frame),
       Field{"signal", &expectation.signal, "A column of the log to check at every physics step; `*` is any text."}
           .means(Meaning::Signal),
       Field{"between", listOfValues(expectation.between), "The lowest and the highest value that `signal` may have."}
           .means(Meaning::Expression),
       {"from", &expectation.from, "The time at which the check of `signal` begins.", Time, kNotNegative},
       {"to", &expectation.to, "The time at which the check of `signal` ends. Default: the end of the run.", Time,
        kNotNegative},
       {"at_end", &expectation.atEnd, "Checks only the last value of `signal`, as suits a count."},
       {"cycle_time", record(expectation.cycleTime), "A limit on the time that the programs take."}},
      false,
      &expectation.where,
      [&expectation] { checkExpectation(expectation); }};
}

}  // namespace workcell
