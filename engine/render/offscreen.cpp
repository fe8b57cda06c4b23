#include "render/offscreen.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <dlfcn.h>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

[[noreturn]] void failWithoutOpenGl() {
  throw InputError("cannot draw: there is no OpenGL 3.3 through EGL (on Debian: libegl-mesa0 and libgl1-mesa-dri)");
}

/// The library stays loaded: drivers do not survive being unloaded.
template <class Function>
Function eglFunction(const char* name) {
  static void* const library = dlopen("libEGL.so.1", RTLD_LAZY | RTLD_LOCAL);
  void* function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr) failWithoutOpenGl();
  return reinterpret_cast<Function>(function);
}

#define WORKCELL_EGL(name) eglFunction<decltype(&(name))>(#name)

/// Mesa's platform without a window system, else whatever the driver offers.
EGLDisplay openEglDisplay() {
  EGLDisplay display = WORKCELL_EGL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr);
  if (WORKCELL_EGL(eglInitialize)(display, nullptr, nullptr) == EGL_TRUE) return display;
  display = WORKCELL_EGL(eglGetDisplay)(EGL_DEFAULT_DISPLAY);
  if (WORKCELL_EGL(eglInitialize)(display, nullptr, nullptr) == EGL_FALSE) failWithoutOpenGl();
  return display;
}

}  // namespace

class OffscreenRenderer::Context {
 public:
  Context() {
    const std::array<EGLint, 7> coreProfile{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    WORKCELL_EGL(eglBindAPI)(EGL_OPENGL_API);
    context_ = WORKCELL_EGL(eglCreateContext)(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, coreProfile.data());
    if (context_ == EGL_NO_CONTEXT || !makeCurrent(context_)) failWithoutOpenGl();
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  ~Context() {
    makeCurrent(EGL_NO_CONTEXT);
    WORKCELL_EGL(eglDestroyContext)(display_, context_);
  }

 private:
  bool makeCurrent(EGLContext context) const {
    return WORKCELL_EGL(eglMakeCurrent)(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE;
  }

  EGLDisplay display_ = openEglDisplay();
  EGLContext context_ = EGL_NO_CONTEXT;
};

OffscreenRenderer::OffscreenRenderer()
    : context_(std::make_unique<Context>()), renderer_(WORKCELL_EGL(eglGetProcAddress)) {}

OffscreenRenderer::~OffscreenRenderer() = default;

Image OffscreenRenderer::draw(const DrawList& list, const Camera& camera, PictureSize size, Quality quality) {
  renderer_.draw(list, camera, size, quality, std::max(1.0, size.height / 900.0));
  return renderer_.read();
}

}  // namespace workcell
