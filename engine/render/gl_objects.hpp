#pragma once

#include <string>
#include <utility>

#include "render/camera.hpp"
#include "render/gl_functions.hpp"

namespace workcell {

/// Owns one OpenGL object.
class GlObject {
 public:
  enum class Kind { Buffer, VertexArray, Texture, Renderbuffer, Framebuffer, Program };

  explicit GlObject(Kind kind);
  GlObject(GlObject&& other) noexcept : kind_(other.kind_), name_(std::exchange(other.name_, 0)) {}
  GlObject& operator=(GlObject&& other) noexcept;
  ~GlObject();

  GLuint name() const { return name_; }

 private:
  Kind kind_;
  GLuint name_ = 0;
};

class Shader {
 public:
  /// The sources lack their #version line; `defines` goes before both.
  Shader(const std::string& vertex, const std::string& fragment, const std::string& defines = {});

  void use() const { glUseProgram(program_.name()); }
  // These need the shader in use.
  void set(const char* uniform, int value) const;
  void set(const char* uniform, double value) const;
  void set(const char* uniform, const Vec3& value) const;
  void set(const char* uniform, const Eigen::Matrix4d& value) const;

 private:
  GlObject program_{GlObject::Kind::Program};
};

/// An empty texture with linear filtering and clamped edges, left bound.
GlObject blankTexture(GLint internalFormat, GLenum format, PictureSize size);

/// A framebuffer that draws into one texture.
struct TextureTarget {
  /// `format` is GL_DEPTH_COMPONENT for a depth map.
  TextureTarget(GLint internalFormat, GLenum format, PictureSize pixels);
  void bind() const;

  PictureSize size;
  GlObject texture;
  GlObject framebuffer{GlObject::Kind::Framebuffer};
};

/// Points a float attribute of the bound vertex array into the bound buffer.
void setAttribute(GLuint index, GLint floats, size_t stride, size_t offset);

void setEnabled(GLenum capability, bool enabled);

}  // namespace workcell
