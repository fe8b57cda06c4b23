#include "bindings/bindings.hpp"

#include "api/for_python.hpp"

namespace workcell::python {
namespace {

using Rows = Eigen::Map<const Matrix>;

/// The shape of the result for one state. A vector has no columns.
struct Shape {
  py::ssize_t rows = 0;
  std::optional<py::ssize_t> columns;
};

py::ssize_t dofOf(const Robot& robot) { return std::ssize(robot.joints()); }

/// Gives `compute` the arguments' rows and the room for its results. One state gives one result, and N give N.
template <size_t Count, class Compute>
Array onStates(const Robot& robot, const std::array<std::pair<py::handle, const char*>, Count>& arguments, Shape shape,
               Compute compute) {
  // Retaking the lock can cost 5 ms among busy threads, so it is kept for what takes microseconds.
  constexpr py::ssize_t kFewStates = 32;
  constexpr py::ssize_t kStatesBetweenSignals = 16384;
  const auto arrays = std::apply([](auto... it) { return std::array{toArray(it.first, it.second)...}; }, arguments);
  const bool many = arrays[0].ndim() == 2;
  const py::ssize_t count = many ? arrays[0].shape(0) : 1;
  const py::ssize_t dof = dofOf(robot);
  for (size_t i = 0; i < Count; ++i) {
    const py::ssize_t* sizes = arrays[i].shape();
    if (many ? arrays[i].ndim() == 2 && sizes[0] == count && sizes[1] == dof : arrays[i].ndim() == 1 && sizes[0] == dof)
      continue;
    const py::str wanted =
        i == 0 ? py::str("({0},) or (N, {0})").format(dof) : py::str(shapeText(arrays[0]) + ", as 'q' has");
    throw InputError(py::str("'{}' has the shape {}; '{}' has {} joints, so it takes {}")
                         .format(arguments[i].second, shapeText(arrays[i]), robot.name(), dof, wanted));
  }

  const std::array<py::ssize_t, 3> sizes{count, shape.rows, shape.columns.value_or(1)};
  Array results = emptyArray({sizes.begin() + (many ? 0 : 1), sizes.end() - (shape.columns ? 0 : 1)});
  const py::ssize_t width = sizes[1] * sizes[2];
  const auto computeRows = [&, room = results.mutable_data()](py::ssize_t first, py::ssize_t rows) {
    Eigen::Map<Matrix> part(room + first * width, rows, width);
    std::apply([&](const auto&... array) { compute(Rows(array.data() + first * dof, rows, dof)..., part); }, arrays);
  };
  if (count <= kFewStates) {
    computeRows(0, count);
    return results;
  }
  withoutGil([&] {
    for (py::ssize_t first = 0; first < count; first += kStatesBetweenSignals) {
      if (first > 0) checkSignals();
      computeRows(first, std::min(kStatesBetweenSignals, count - first));
    }
  });
  return results;
}

using Link = std::optional<std::string>;

Array fk(const Robot& robot, py::handle q, const Link& link) {
  return onStates<1>(robot, {{{q, "q"}}}, {4, 4},
                     [&](const Rows& states, auto& out) { robot.fk(states, out, link.value_or("")); });
}

/// pybind11's dispatch costs more than `fk` itself, so a call with `q` alone goes round it. Any other call goes through
/// it, and so does one that has failed, to get its exception.
PyObject* directFk(PyObject* self, PyObject* const* arguments, Py_ssize_t count, PyObject* keywords) {
  static const py::detail::type_info* const type = py::detail::get_type_info(typeid(Robot));
  const auto* robot = reinterpret_cast<py::detail::instance*>(self)->get_value_and_holder(type).value_ptr<Robot>();
  try {
    if (robot != nullptr && count == 1 && keywords == nullptr) return fk(*robot, arguments[0], {}).release().ptr();
  } catch (py::error_already_set& error) {
    error.restore();
    return nullptr;
  } catch (const std::exception&) {
  }
  const auto general = py::reinterpret_steal<py::object>(PyObject_GetAttrString(self, "_fk"));
  return general ? PyObject_Vectorcall(general.ptr(), arguments, count, keywords) : nullptr;
}

Array jacobian(const Robot& robot, py::handle q, const Link& link) {
  return onStates<1>(robot, {{{q, "q"}}}, {6, dofOf(robot)},
                     [&](const Rows& states, auto& out) { robot.jacobian(states, out, link.value_or("")); });
}

Array massMatrix(const Robot& robot, py::handle q) {
  return onStates<1>(robot, {{{q, "q"}}}, {dofOf(robot), dofOf(robot)},
                     [&](auto&&... all) { robot.massMatrix(all...); });
}

Array coriolis(const Robot& robot, py::handle q, py::handle qd) {
  return onStates<2>(robot, {{{q, "q"}, {qd, "qd"}}}, {dofOf(robot), dofOf(robot)},
                     [&](auto&&... all) { robot.coriolis(all...); });
}

Array gravity(const Robot& robot, py::handle q) {
  return onStates<1>(robot, {{{q, "q"}}}, {dofOf(robot)}, [&](auto&&... all) { robot.gravity(all...); });
}

Array inverseDynamics(const Robot& robot, py::handle q, py::handle qd, py::handle qdd) {
  return onStates<3>(robot, {{{q, "q"}, {qd, "qd"}, {qdd, "qdd"}}}, {dofOf(robot)},
                     [&](auto&&... all) { robot.inverseDynamics(all...); });
}

Array forwardDynamics(const Robot& robot, py::handle q, py::handle qd, py::handle tau) {
  return onStates<3>(robot, {{{q, "q"}, {qd, "qd"}, {tau, "tau"}}}, {dofOf(robot)},
                     [&](auto&&... all) { robot.forwardDynamics(all...); });
}

Array ik(const Robot& robot, py::handle pose, py::handle near) {
  const Array given = toArray(pose, "pose");
  if (given.ndim() != 2 || given.shape(0) != 4 || given.shape(1) != 4)
    throw InputError("'pose' takes the shape (4, 4), not " + shapeText(given));
  Transform X;
  X.matrix() = Rows(given.data(), 4, 4);
  const Vector start = near.is_none() ? robot.home() : Vector(asVector(toArray(near, "near"), "near"));
  return fromMatrix(resultWithoutGil([&] { return robot.ik(X, start); }));
}

py::object derive(const Robot& robot, const py::object& what) {
  const py::module_ helpers = py::module_::import("workcell._derive");
  const auto parts = helpers.attr("comma_list")(what).cast<std::string>();
  return helpers.attr("run_source")(resultWithoutGil([&] { return internal::sympySource(robot, parts); }));
}

Robot load(const std::filesystem::path& model, const Link& tip, const py::object& packagePath, const py::object& args) {
  const py::module_ helpers = py::module_::import("workcell._values");
  const RobotOptions options{tip.value_or(""), helpers.attr("paths")(packagePath).cast<decltype(options.packagePath)>(),
                             helpers.attr("xacro_args")(args).cast<decltype(options.args)>()};
  Robot robot = resultWithoutGil([&] { return Robot(model.string(), options); });
  for (const std::string& warning : robot.warnings()) {
    if (PyErr_WarnFormat(PyExc_UserWarning, 1, "%s", warning.c_str()) != 0) throw py::error_already_set();
  }
  return robot;
}

template <Vector (Robot::*Get)() const>
Array jointValues(const Robot& robot) {
  return fromVector((robot.*Get)());
}

constexpr auto kRobotHelp = R"(Robot(model, *, tip=None, package_path=None, args=None)

The kinematics and rigid-body dynamics of a robot: tau = M(q) qdd + C(q, qd) qd + g(q).

`model` is a built-in name, or a .urdf, .xacro, .dh.yaml or .csv file. `tip` is the link that
poses are given for, `package_path` lists folders with ROS packages, and `args` is for xacro.

Units are SI and radians, in the root link's frame. A method of q takes one state of shape
(n,), or N states of shape (N, n), for which it gives N results. Threads may share a robot.)";

}  // namespace

void bindRobot(py::module_& module) {
  using namespace py::literals;
  const py::none none;
  py::class_<Robot> type(module, "Robot", kRobotHelp);
  type.def(py::init(&load), "model"_a, py::kw_only(), "tip"_a = none, "package_path"_a = none, "args"_a = none)
      .def_property_readonly("name", &Robot::name)
      .def_property_readonly("joints", &Robot::joints, "The names of its n joints, in the order of q.")
      .def_property_readonly("links", &Robot::links, "The names of its links, the root first.")
      .def_property_readonly("tip", &Robot::tip, "The link that poses are given for.")
      .def_property_readonly("home", &jointValues<&Robot::home>, "Its home position, else zero.")
      .def_property_readonly("lower_limits", &jointValues<&Robot::lowerLimits>,
                             "A limit that is not given is infinite.")
      .def_property_readonly("upper_limits", &jointValues<&Robot::upperLimits>)
      .def_property_readonly("speed_limits", &jointValues<&Robot::speedLimits>)
      .def_property_readonly("torque_limits", &jointValues<&Robot::torqueLimits>)
      .def("_fk", &fk, "q"_a, "link"_a = none)
      .def("jacobian", &jacobian, "q"_a, "link"_a = none,
           "jacobian(q, link=None)\n\nThe 6×n Jacobian of the tip, or of this link: linear rows, then angular ones.")
      .def("mass_matrix", &massMatrix, "q"_a, "mass_matrix(q)\n\nThe n×n matrix M.")
      .def("coriolis", &coriolis, "q"_a, "qd"_a,
           "coriolis(q, qd)\n\nThe n×n matrix C of Christoffel symbols, so that dM/dt - 2 C is skew-symmetric.")
      .def("gravity", &gravity, "q"_a, "gravity(q)\n\nThe torques g that hold it still.")
      .def("inverse_dynamics", &inverseDynamics, "q"_a, "qd"_a, "qdd"_a,
           "inverse_dynamics(q, qd, qdd)\n\nThe torques that give this acceleration.")
      .def("forward_dynamics", &forwardDynamics, "q"_a, "qd"_a, "tau"_a,
           "forward_dynamics(q, qd, tau)\n\nThe acceleration that these torques give.")
      .def("ik", &ik, "pose"_a, "near"_a = none,
           "ik(pose, near=None)\n\nA row for each solution within the limits that puts the tip at this 4×4 pose, the\n"
           "nearest to `near` (default: home) first. There are no rows if it is out of reach.")
      .def("derive", &derive, "what"_a = none,
           "derive(what=None)\n\nIts equations in symbols, as SymPy's q, qd, A (a list), T, J, M, C, g and P.\n"
           "`what` lists the parts to work out, as for `workcell derive --what`; by default all.")
      .def("__repr__", [](const Robot& robot) {
        return py::str("<Robot {!r}: {} joints, tip {!r}>").format(robot.name(), dofOf(robot), robot.tip());
      });
  static PyMethodDef direct{"fk", reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(&directFk)),
                            METH_FASTCALL | METH_KEYWORDS,
                            "fk($self, q, link=None)\n--\n\nThe 4×4 pose of the tip, or of this link."};
  type.attr("fk") =
      py::reinterpret_steal<py::object>(PyDescr_NewMethod(reinterpret_cast<PyTypeObject*>(type.ptr()), &direct));
}

}  // namespace workcell::python
