#include "sweep/plan.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/checksum.hpp"
#include "core/text.hpp"
#include "scene_file/scene_tree.hpp"
#include "simulation/simulation.hpp"
#include "sweep/scene_values.hpp"

namespace workcell {
namespace {

/// Notices a model that was edited between two parts of a sweep, wherever its files lie.
uint32_t sceneChecksum(const Scene& scene) {
  std::string facts = scene.text;
  const auto add = [&](std::initializer_list<double> numbers) {
    for (const double number : numbers) facts += fmt::format(" {:.6f}", number + 0.0);
  };
  const auto addBody = [&](const Inertia& inertia, const Geometries& shapes) {
    add({inertia.mass, inertia.com.norm(), inertia.tensor.norm(),
         shapes.empty() ? 0 : bounds(shapes).diagonal().norm()});
  };
  const auto addModel = [&](const Robot& model) {
    for (const Link& link : model.description().links) {
      const Joint& joint = link.joint;
      add({joint.origin.p.norm(), joint.origin.R.trace(), joint.lower, joint.upper, joint.velocity, joint.effort,
           joint.damping, joint.friction});
      if (!model.description().drivetrain.empty())
        add({joint.rotorInertia, joint.coupling ? joint.coupling->friction : 0, joint.effortAt(joint.velocity / 2)});
      addBody(link.inertia, link.collisions);
    }
  };
  const auto addPart = [&](const BodySpec& body) { addBody(body.inertia.value_or(body.load), body.collisions); };
  const auto addDrawing = [&](const Step& step) {
    if (const auto* follow = std::get_if<FollowStep>(&step.action)) {
      for (const Vec3& point : follow->points) add({point.x(), point.y(), point.z()});
    }
    if (const auto* play = std::get_if<PlayStep>(&step.action); play != nullptr && play->rows) {
      for (const std::vector<double>& q : play->rows->q) add({std::accumulate(q.begin(), q.end(), 0.0)});
    }
    const auto* draw = std::get_if<DrawStep>(&step.action);
    for (size_t i = 0; draw != nullptr && i < draw->drawing.size(); ++i) {
      for (const auto& segment : draw->drawing[i].segments)
        add({segment.point(0.5).x(), segment.point(0.5).y(), segment.point(1).norm()});
    }
  };
  for (const RobotSpec& robot : scene.robots) addModel(*robot.robot);
  for (const ObjectSpec& object : scene.objects) addPart(object.body);
  for (const DeviceSpec& device : scene.devices) {
    if (device.robot()) addModel(*device.robot());
    if (const auto* source = std::get_if<SourceSpec>(&device.kind)) std::ranges::for_each(source->parts, addPart);
    if (const auto* machine = std::get_if<MachineSpec>(&device.kind); machine != nullptr && machine->product)
      addPart(*machine->product);
  }
  for (const ProgramSpec& program : scene.programs) forEachStep(program.steps, addDrawing);
  return checksum(facts);
}

std::string changedValue(const SceneValue& own, Variation::Change change, const Quantity& amount) {
  if (!own.number) {
    const bool times = change == Variation::Change::Multiply;
    const Quantity operand = times && amount.dimension == Dimension::Share ? Quantity{amount.value} : amount;
    return fmt::format("({}) {} {}", own.expression, times ? '*' : '+', quantityText(operand));
  }
  Quantity result = *own.number;
  if (change == Variation::Change::Multiply) {
    result.value *= amount.dimension == Dimension::Share ? amount.value : amount.as(Dimension::Number);
    return quantityText(result);
  }
  if (result.dimension == Dimension::Number)
    result.dimension = own.dimension == Dimension::Number ? amount.dimension : own.dimension;
  result.value += amount.as(result.dimension);
  return quantityText(result);
}

/// Each field that the variation reaches, with its new value.
std::vector<std::pair<std::string, std::string>> changesOf(const Variation& variation, const std::string& value,
                                                           const YamlNode& tree) {
  const bool sets = variation.change == Variation::Change::Set;
  if (sets && !variation.hasWildcard()) return {{variation.path, value}};
  std::vector<std::pair<std::string, std::string>> changes;
  for (const SceneValue& own : findSceneValues(tree, variation.path)) {
    if (sets || own.number || !own.expression.empty())
      changes.emplace_back(own.path, sets ? value : changedValue(own, variation.change, parseQuantity(value)));
  }
  if (!changes.empty()) return changes;
  if (sets) throw InputError(fmt::format("'{}' matches no value in the scene", variation.path));
  const bool isList = !findSceneValues(tree, variation.path + ".*").empty();
  throw InputError(fmt::format("the scene has no number at '{}'{}", variation.path,
                               isList ? "; name an item inside it, as in xyz.0, or all with xyz.*" : ""));
}

void addMeasures(RunResult& result, const Summary& summary) {
  const auto keepLargest = [&](const std::string& name, double value) {
    const auto found = std::ranges::find(result.measures, name, &std::pair<std::string, double>::first);
    if (!std::isfinite(value)) return;
    if (found == result.measures.end()) {
      result.measures.emplace_back(name, value);
    } else {
      found->second = std::max(found->second, value);
    }
  };
  if (summary.failure) keepLargest("failure_time", summary.failure->time);
  if (summary.failure && summary.failure->line > 0) keepLargest("failure_line", summary.failure->line);
  if (std::isfinite(summary.cycleTime)) keepLargest("cycle_time", summary.cycleTime);
  keepLargest("sim_time", summary.simTime);
  keepLargest("wall_time", summary.wallTime);
  for (const RobotSummary& robot : summary.robots) {
    keepLargest("tracking_error", robot.trackingError);
    keepLargest("slip", robot.slip);
    for (const JointStatistics& joint : robot.joints) {
      if (!joint.slides) keepLargest("peak_torque", joint.peakTorque());
      if (std::isfinite(joint.torqueLimit)) keepLargest("peak_torque_share", joint.peakTorque() / joint.torqueLimit);
      keepLargest(robot.name + '/' + joint.name + "/peak_torque", joint.peakTorque());
    }
  }
  for (const PathRecord& path : summary.paths) keepLargest("path_error", path.deviation);
  for (const Figure& figure : summary.figures) keepLargest(figure.name, figure.value);
}

}  // namespace

SweepPlan::SweepPlan(SweepRequest request)
    : request_(std::move(request)), text_(readText(request_.file)), tree_(parseYaml(text_, request_.file.string())) {
  for (const std::string& setting : request_.options.settings) applySetting(tree_, setting);
  double points = 1;
  bool draws = false;
  for (const std::string& text : request_.variations) {
    const Variation& variation = variations_.emplace_back(parseVariation(text));
    if (std::ranges::count(variations_, variation.path, &Variation::path) > 1) {
      throw InputError(variation.where, fmt::format("'{}' is varied twice", variation.path));
    }
    points *= static_cast<double>(std::max<size_t>(variation.grid.size(), 1));
    draws = draws || variation.grid.empty();
  }
  repeats_ = request_.repeats.value_or(draws ? kDefaultRandomRuns : 1);
  if (points * repeats_ > kMostRuns) {
    throw InputError(fmt::format("this sweep has {:.0f} runs, and the limit is {}", points * repeats_, kMostRuns));
  }
  const std::vector<SceneValue> seed = findSceneValues(tree_, "seed");
  const double ownSeed = seed.empty() ? 0 : std::clamp<double>(seed[0].number.value_or(Quantity{}).value, 0, INT32_MAX);
  identity_ = {.scene = request_.scene,
               .settings = request_.options.settings,
               .variations = request_.variations,
               .seed = request_.options.seed.value_or(static_cast<int>(ownSeed)),
               .runs = static_cast<int>(points) * repeats_,
               .shard = request_.shard};
  const Scene scene = firstScene();
  identity_.sceneName = scene.name;
  identity_.sceneChecksum = sceneChecksum(scene);
}

/// A mistyped path fails every run, and should be said at once; a value out of range fails only its own.
Scene SweepPlan::firstScene() const {
  constexpr int kMostTries = 8;
  const int tries = std::min(kMostTries, identity_.runs);
  std::optional<InputError> firstError;
  for (int i = 0; i < tries; ++i) {
    try {
      RunResult result{.run = i * (identity_.runs - 1) / std::max(tries - 1, 1)};
      vary(result);
      return sceneOf(result);
    } catch (const InputError& error) {
      if (!firstError) firstError = error;
    }
  }
  throw InputError(*firstError);
}

void SweepPlan::vary(RunResult& result) const {
  result.seed = static_cast<int>((int64_t{identity_.seed} + result.run % repeats_) % (int64_t{INT32_MAX} + 1));
  YamlNode tree = tree_;
  drawRandomValues(tree, result.seed);
  // The last variation changes fastest, as in nested loops.
  size_t runsPerValue = identity_.runs;
  for (const Variation& variation : variations_) {
    const size_t size = std::max<size_t>(variation.grid.size(), 1);
    runsPerValue /= size;
    const Random random(identity_.seed, fmt::format("{} {}", variation.path, result.run));
    std::string value = variation.value(result.run / runsPerValue % size, random);
    for (const auto& [path, changed] :
         locatingErrors(variation.where, [&] { return changesOf(variation, value, tree); })) {
      applySetting(tree, result.settings.emplace_back(path + '=' + changed));
      if (!variation.hasWildcard()) value = changed;
    }
    const std::optional<Quantity> number = quantityIn(value);
    result.values.push_back(number ? quantityText({number->value}) : value);
    if (variation.path == "seed" && number)
      result.seed = static_cast<int>(std::clamp<double>(number->value, 0, INT32_MAX));
  }
}

RunResult SweepPlan::prepare(int run) const {
  RunResult result{.run = run};
  try {
    vary(result);
  } catch (const InputError& error) {
    result.values.resize(variations_.size());
    result.cause = kRefused;
    result.message = error.what();
  }
  return result;
}

Scene SweepPlan::sceneOf(const RunResult& prepared) const {
  SceneOptions options{request_.options.settings, prepared.seed, Visuals::Skip};
  options.settings.insert(options.settings.end(), prepared.settings.begin(), prepared.settings.end());
  return parseScene(text_, request_.file, options);
}

RunResult SweepPlan::carryOut(RunResult prepared) const {
  if (!prepared.wasCarriedOut()) return prepared;
  try {
    const Summary summary = Simulation(sceneOf(prepared)).run();
    prepared.passed = summary.passed;
    prepared.cause = summary.failure ? causeName(summary.failure->cause) : "";
    prepared.message = summary.failure ? summary.failure->message : "";
    addMeasures(prepared, summary);
  } catch (const InputError& error) {
    prepared.cause = kRefused;
    prepared.message = error.what();
  }
  return prepared;
}

}  // namespace workcell
