#include "scene/flow_step.hpp"

#include <fmt/format.h>
#include "core/expression.hpp"
#include "scene/step.hpp"

namespace workcell {
namespace {

void checkVariables(const std::vector<Name>& names) {
  for (const Name& name : names) {
    locatingErrors(name.where, [&] { checkVariableName(name.text); });
    if (std::ranges::count(names, name.text, &Name::text) > 1)
      throw InputError(name.where, fmt::format("the name '{}' is given twice", name.text));
  }
}

void checkBranch(const IfStep& branch) {
  if (branch.signal.empty() == branch.test.empty()) throw InputError("'if' needs either 'signal' or 'test'");
  if (!branch.value.empty() && branch.signal.empty()) throw InputError("'value' goes with 'signal'");
  if (branch.then.empty() && branch.otherwise.empty()) throw InputError("'if' has no steps; give it 'then' or 'else'");
}

}  // namespace

Target mapOfValues(std::vector<NamedValue>& values) {
  return Collection{true, [&values](const Name& name) { return Target(&values.emplace_back(NamedValue{name}).value); }};
}

Fields fieldsOf(RepeatStep& repeat) {
  const auto check = [&repeat] {
    if (repeat.steps.empty()) throw InputError("'repeat' has no steps");
  };
  return {.title = "repeat",
          .list = {Field{"times", &repeat.times, "The number of rounds. Default: until the run ends."}.means(
                       Meaning::Expression),
                   Field{"until", &repeat.until, "A condition that ends the loop, tested before each round."}.means(
                       Meaning::Expression),
                   Field{"steps", listOfSteps(repeat.steps), "The steps to repeat."}.required()},
          .check = check};
}

Fields fieldsOf(ForStep& loop) {
  const auto check = [&loop] {
    if (loop.steps.empty()) throw InputError("'for' has no steps");
    std::vector<Name> variables{loop.each, loop.index};
    std::erase_if(variables, [](const Name& name) { return name.empty(); });
    checkVariables(variables);
  };
  const Collection items{false, [&loop](const Name&) { return Target(&loop.in.emplace_back()); }, &loop.isBare};
  return {
      .title = "for",
      .list = {Field{"each", &loop.each, "The variable that stands for each item in turn."}.means(Meaning::Variable),
               Field{"in", items,
                     "The items to go through: a pattern, objects as `\"part*\"`, a list of names or numbers, or N for "
                     "0 to N-1."}
                   .means(Meaning::Argument)
                   .required(),
               Field{"index", &loop.index, "A variable that counts the rounds from 0."}.means(Meaning::Variable),
               Field{"steps", listOfSteps(loop.steps), "The steps to run for each item."}.required()},
      .check = check};
}

Fields fieldsOf(IfStep& branch) {
  return {
      .title = "if",
      .list = {Field{"signal", &branch.signal, "The signal that decides which steps run."}.means(Meaning::Signal),
               Field{"value", &branch.value, "The value of `signal` for which `then` runs. Default: anything but 0."}
                   .means(Meaning::Expression),
               Field{"test", &branch.test, "A condition that decides in place of a signal, such as `mod(i, 2) == 0`."}
                   .means(Meaning::Expression),
               {"then", listOfSteps(branch.then), "The steps to run if the condition holds."},
               {"else", listOfSteps(branch.otherwise), "The steps to run if the condition does not hold."}},
      .check = [&branch] { checkBranch(branch); }};
}

Fields fieldsOf(RoutineSpec& routine) {
  return {.title = "routine",
          .list = {Field{"args", listOfValues(routine.args), "The names of the values that each call must give."}.means(
                       Meaning::Variable),
                   Field{"steps", listOfSteps(routine.steps), "The routine's steps, which the caller's robot does."}
                       .required()},
          .check = [&routine] { checkVariables(routine.args); }};
}

Fields fieldsOf(CallStep& call) {
  return {"call",
          {Field{"routine", &call.routine, "The routine's name."}.means(Meaning::Routine).required(),
           Field{"with", mapOfValues(call.with), "A number or a name for each of the routine's `args`."}.means(
               Meaning::Argument)},
          true};
}

}  // namespace workcell
