#include "scene_file/programs.hpp"

#include <fmt/format.h>
#include "core/text.hpp"
#include "scene_file/read_fields.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

void linkCall(CallStep& call, const std::vector<RoutineSpec>& routines) {
  std::vector<std::string> known;
  for (const RoutineSpec& routine : routines) {
    known.push_back(routine.name.text);
    if (routine.name.text == call.routine.text) call.called = &routine;
  }
  const std::string& name = call.routine.text;
  if (call.called == nullptr) {
    throw InputError(call.routine.where,
                     fmt::format("there is no routine '{}'{}", name, known.empty() ? "" : suggestion(name, known)));
  }
  std::vector<std::string> args;
  for (const Name& arg : call.called->args) args.push_back(arg.text);
  for (const auto& [given, value] : call.with) {
    if (std::ranges::count(args, given.text) > 0) continue;
    throw InputError(given.where, fmt::format("'{}' has no argument '{}'{}", name, given.text,
                                              args.empty() ? "" : suggestion(given.text, args)));
  }
  for (const std::string& arg : args) {
    if (std::ranges::any_of(call.with, [&](const NamedValue& given) { return given.name.text == arg; })) continue;
    throw InputError(call.routine.where, fmt::format("'{0}' needs '{1}'; write with: {{{1}: ...}}", name, arg));
  }
}

}  // namespace

void linkCalls(std::vector<Step>& steps, const std::vector<RoutineSpec>& routines) {
  for (Step& step : steps) {
    if (isFlow(step)) step.written.reset();
    if (auto* call = std::get_if<CallStep>(&step.action)) linkCall(*call, routines);
    for (std::vector<Step>* block : blocksOf(step)) linkCalls(*block, routines);
  }
}

Step readFieldsOf(const Step& step, const Scope& scope, Warnings& warnings) {
  std::vector<Step> read;
  const Field field{"steps", std::get<Collection>(listOfSteps(read).value()).add({})};
  read[0].written = step.written;
  readField(step.written->node, field, warnings, scope);
  read[0].written.reset();
  return std::move(read[0]);
}

Step readStep(const Step& step, const Scope& scope, const RobotSpec* robot, Warnings& warnings) {
  if (step.written == nullptr) return step;
  Step read = readFieldsOf(step, scope, warnings);
  checkStep(scope.scene(), read, robot);
  resolveStep(read, scope.scene(), robot, warnings);
  return read;
}

ProgramSpec readProgram(const Scene& scene, const Name& owner, const YamlNode& steps, Warnings& warnings) {
  ProgramSpec program{owner};
  readField(steps, {"steps", listOfSteps(program.steps)}, warnings);
  linkCalls(program.steps, *scene.routines);
  resolveProgram(program, scene, warnings);
  return program;
}

}  // namespace workcell
