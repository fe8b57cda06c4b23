#pragma once

// The OpenGL functions that the renderer calls. They are looked up in the driver, so nothing links to it.

#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

namespace workcell {

// clang-format off
#define WORKCELL_GL_FUNCTIONS(X) \
  X(glActiveTexture) X(glAttachShader) X(glBindBuffer) X(glBindFramebuffer) X(glBindRenderbuffer) X(glBindTexture) \
  X(glBindVertexArray) X(glBlendFuncSeparate) X(glBlitFramebuffer) X(glBufferData) X(glCheckFramebufferStatus) \
  X(glClear) X(glClearColor) X(glCompileShader) X(glCreateProgram) X(glCreateShader) X(glDeleteBuffers) \
  X(glDeleteFramebuffers) X(glDeleteProgram) X(glDeleteRenderbuffers) X(glDeleteShader) X(glDeleteTextures) \
  X(glDeleteVertexArrays) X(glDepthFunc) X(glDepthMask) X(glDisable) X(glDrawArrays) X(glDrawBuffer) \
  X(glDrawElementsInstanced) X(glEnable) X(glEnableVertexAttribArray) X(glFinish) X(glFramebufferRenderbuffer) \
  X(glFramebufferTexture2D) X(glFrontFace) X(glGenBuffers) X(glGenFramebuffers) X(glGenRenderbuffers) \
  X(glGenTextures) X(glGenVertexArrays) X(glGenerateMipmap) X(glGetIntegerv) X(glGetProgramiv) X(glGetShaderInfoLog) \
  X(glGetShaderiv) X(glGetUniformLocation) X(glLinkProgram) X(glPolygonOffset) X(glReadBuffer) X(glReadPixels) \
  X(glRenderbufferStorageMultisample) X(glScissor) X(glShaderSource) X(glTexImage2D) X(glTexParameteri) \
  X(glTexSubImage2D) X(glUniform1f) X(glUniform1i) X(glUniform3fv) X(glUniformMatrix4fv) X(glUseProgram) \
  X(glVertexAttribDivisor) X(glVertexAttribPointer) X(glViewport)
// clang-format on

// Each hides the function of its name.
#define WORKCELL_GL_POINTER(name) inline decltype(&::name) name = nullptr;
WORKCELL_GL_FUNCTIONS(WORKCELL_GL_POINTER)
#undef WORKCELL_GL_POINTER

/// Needs a current context. False if it is older than OpenGL 3.3.
bool loadGlFunctions(void (*(*findFunction)(const char*))());

}  // namespace workcell
