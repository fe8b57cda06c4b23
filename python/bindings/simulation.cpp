// The library's classes nearly as they are. The package wraps them in workcell/_simulation.py, and documents them
// there.

#include "bindings/bindings.hpp"

namespace workcell::python {
namespace {

/// The method as a function that lets other Python threads go on.
template <class Class, class Value, class... Arguments>
auto unlocked(Value (Class::*method)(Arguments...) const) {
  return [method](const Class& self, Arguments... arguments) {
    if constexpr (std::is_void_v<Value>) {
      withoutGil([&] { (self.*method)(arguments...); });
    } else {
      return resultWithoutGil([&] { return (self.*method)(arguments...); });
    }
  };
}

template <Vector (SimulatedRobot::*Get)() const>
Array reading(const SimulatedRobot& robot) {
  return fromVector((robot.*Get)());
}

Simulation makeSimulation(const std::string& scene, bool isText, std::vector<std::string> set, std::optional<int> seed,
                          double rate) {
  const RunOptions options{std::move(set), seed, rate, checkSignals};
  return resultWithoutGil([&] { return isText ? Simulation::fromText(scene, options) : Simulation(scene, options); });
}

py::list contacts(const Simulation& simulation) {
  py::list all;
  for (const auto& [a, b, point, normal, force] : simulation.contacts())
    all.append(py::make_tuple(a, b, fromVector(point), fromVector(normal), fromVector(force)));
  return all;
}

py::tuple plan(const SimulatedRobot& robot, const std::string& move) {
  const auto [time, q, qd, qdd] = resultWithoutGil([&] { return robot.plan(move); });
  return py::make_tuple(fromVector(time), fromMatrix(q), fromMatrix(qd), fromMatrix(qdd));
}

py::tuple capture(const Camera& camera) {
  const Picture picture = resultWithoutGil([&] { return camera.capture(); });
  const auto bytesOf = [](const auto& items) {
    return py::bytearray(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(*items.data()));
  };
  return py::make_tuple(bytesOf(picture.rgb), fromMatrix(picture.depth), bytesOf(picture.labels), picture.names,
                        fromMatrix(picture.intrinsics));
}

void bindSimulatedRobot(py::module_& module) {
  py::class_<Job>(module, "Job").def("done", &Job::done).def("wait", unlocked(&Job::wait));

  py::class_<SimulatedRobot>(module, "SimulatedRobot")
      .def("name", &SimulatedRobot::name)
      .def("model", &SimulatedRobot::model)
      .def("q", &reading<&SimulatedRobot::q>)
      .def("qd", &reading<&SimulatedRobot::qd>)
      .def("tau", &reading<&SimulatedRobot::tau>)
      .def("wrench", &reading<&SimulatedRobot::wrench>)
      .def("scan", &reading<&SimulatedRobot::scan>)
      .def("scan_angles", &reading<&SimulatedRobot::scanAngles>)
      .def("tcp", [](const SimulatedRobot& robot) { return fromMatrix(robot.tcp().matrix()); })
      .def("run", unlocked(&SimulatedRobot::run))
      .def("start", unlocked(&SimulatedRobot::start))
      .def("plan", &plan)
      .def("wheels", &SimulatedRobot::wheels)
      .def("set_velocity", &SimulatedRobot::setVelocity)
      .def("set_torque",
           [](const SimulatedRobot& robot, py::handle tau) { robot.setTorque(asVector(toArray(tau, "tau"), "tau")); })
      .def("set_wheel_speeds", [](const SimulatedRobot& robot, py::handle speeds) {
        robot.setWheelSpeeds(asVector(toArray(speeds, "speeds"), "speeds"));
      });
}

}  // namespace

void bindSimulation(py::module_& module) {
  bindSimulatedRobot(module);

  py::class_<Camera>(module, "Camera").def("capture", &capture);

  py::class_<Result>(module, "Result")
      .def("summary", &Result::summary)
      .def("report", unlocked(&Result::report))
      .def("columns", &Result::columns)
      .def("log", [](const Result& result, const std::string& column) { return fromVector(result.log(column)); })
      .def("save", unlocked(&Result::save));

  py::class_<Simulation>(module, "Simulation")
      .def(py::init(&makeSimulation))
      .def("step", unlocked(&Simulation::step))
      .def("finish", unlocked(&Simulation::finish))
      .def("show", unlocked(&Simulation::show))
      .def("time", &Simulation::time)
      .def("timestep", &Simulation::timestep)
      .def("robots", &Simulation::robots)
      .def("robot", &Simulation::robot)
      .def("camera", &Simulation::camera)
      .def("pose", [](const Simulation& it, const std::string& frame) { return fromMatrix(it.pose(frame).matrix()); })
      .def("contacts", &contacts)
      .def("signals", &Simulation::signals)
      .def("signal", &Simulation::signal)
      .def("set_signal", &Simulation::setSignal);
}

}  // namespace workcell::python
