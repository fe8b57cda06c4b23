#pragma once

#include <mujoco/mujoco.h>

namespace workcell {

/// The functions of MuJoCo that the benchmarks call.
struct MujocoLibrary {
  decltype(&mj_loadXML) loadXML;
  decltype(&mj_deleteModel) deleteModel;
  decltype(&mj_makeData) makeData;
  decltype(&mj_deleteData) deleteData;
  decltype(&mj_resetData) resetData;
  decltype(&mj_name2id) name2id;
  decltype(&mj_step) step;
};

/// conda-forge's build needs another libstdc++ and another TinyXML-2 than Workcell's, so it cannot be linked. It is
/// loaded with them into a namespace of its own. Throws std::runtime_error if that fails.
const MujocoLibrary& mujoco();

}  // namespace workcell
