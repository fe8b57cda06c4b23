#include "mujoco_library.hpp"

#include <dlfcn.h>

#include <stdexcept>

namespace workcell {
namespace {

MujocoLibrary loadMujoco() {
  void* const handle = dlmopen(LM_ID_NEWLM, WORKCELL_MUJOCO_LIBRARY, RTLD_NOW);
  if (handle == nullptr) throw std::runtime_error(dlerror());
  const auto find = [&]<class Function>(Function& function, const char* name) {
    function = reinterpret_cast<Function>(dlsym(handle, name));
    if (function == nullptr) throw std::runtime_error(dlerror());
  };
  MujocoLibrary library{};
  find(library.loadXML, "mj_loadXML");
  find(library.deleteModel, "mj_deleteModel");
  find(library.makeData, "mj_makeData");
  find(library.deleteData, "mj_deleteData");
  find(library.resetData, "mj_resetData");
  find(library.name2id, "mj_name2id");
  find(library.step, "mj_step");
  return library;
}

}  // namespace

const MujocoLibrary& mujoco() {
  static const MujocoLibrary library = loadMujoco();
  return library;
}

}  // namespace workcell
