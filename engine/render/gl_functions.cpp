#include "render/gl_functions.hpp"

#include <mutex>

namespace workcell {

bool loadGlFunctions(void (*(*findFunction)(const char*))()) {
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  bool complete = true;
  // The addresses serve every context, and another thread may be drawing by them, so each is written once.
  const auto load = [&]<class Function>(Function& function, const char* name) {
    if (function == nullptr) function = reinterpret_cast<Function>(findFunction(name));
    complete = complete && function != nullptr;
  };
#define WORKCELL_GL_LOAD(name) load(name, #name);
  WORKCELL_GL_FUNCTIONS(WORKCELL_GL_LOAD)
#undef WORKCELL_GL_LOAD
  if (!complete) return false;
  GLint major = 0;
  GLint minor = 0;
  glGetIntegerv(GL_MAJOR_VERSION, &major);
  glGetIntegerv(GL_MINOR_VERSION, &minor);
  return major > 3 || (major == 3 && minor >= 3);
}

}  // namespace workcell
