#include "render/gl_objects.hpp"

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

void attachStage(GLuint program, GLenum stage, const std::string& source) {
  const GLuint shader = glCreateShader(stage);
  const char* text = source.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  std::array<char, 2048> log{};
  glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  glAttachShader(program, shader);
  glDeleteShader(shader);
  if (compiled == 0) throw std::logic_error(std::string("a shader does not compile: ") + log.data());
}

}  // namespace

GlObject::GlObject(Kind kind) : kind_(kind) {
  const std::array generate{glGenBuffers, glGenVertexArrays, glGenTextures, glGenRenderbuffers, glGenFramebuffers};
  if (kind == Kind::Program) {
    name_ = glCreateProgram();
  } else {
    generate[static_cast<size_t>(kind)](1, &name_);
  }
}

GlObject& GlObject::operator=(GlObject&& other) noexcept {
  std::swap(kind_, other.kind_);
  std::swap(name_, other.name_);
  return *this;
}

GlObject::~GlObject() {
  const std::array destroy{glDeleteBuffers, glDeleteVertexArrays, glDeleteTextures, glDeleteRenderbuffers,
                           glDeleteFramebuffers};
  if (kind_ == Kind::Program) {
    glDeleteProgram(name_);
  } else {
    destroy[static_cast<size_t>(kind_)](1, &name_);
  }
}

Shader::Shader(const std::string& vertex, const std::string& fragment, const std::string& defines) {
  const std::string head = "#version 330 core\n" + defines + "\n";
  attachStage(program_.name(), GL_VERTEX_SHADER, head + vertex);
  attachStage(program_.name(), GL_FRAGMENT_SHADER, head + fragment);
  glLinkProgram(program_.name());
  GLint linked = 0;
  glGetProgramiv(program_.name(), GL_LINK_STATUS, &linked);
  if (linked == 0) throw std::logic_error("a shader does not link");
}

void Shader::set(const char* uniform, int value) const {
  glUniform1i(glGetUniformLocation(program_.name(), uniform), value);
}

void Shader::set(const char* uniform, double value) const {
  glUniform1f(glGetUniformLocation(program_.name(), uniform), static_cast<float>(value));
}

void Shader::set(const char* uniform, const Vec3& value) const {
  glUniform3fv(glGetUniformLocation(program_.name(), uniform), 1, value.cast<float>().eval().data());
}

void Shader::set(const char* uniform, const Eigen::Matrix4d& value) const {
  glUniformMatrix4fv(glGetUniformLocation(program_.name(), uniform), 1, GL_FALSE, value.cast<float>().eval().data());
}

GlObject blankTexture(GLint internalFormat, GLenum format, PictureSize size) {
  GlObject texture(GlObject::Kind::Texture);
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, size.width, size.height, 0, format, GL_UNSIGNED_BYTE, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  return texture;
}

TextureTarget::TextureTarget(GLint internalFormat, GLenum format, PictureSize pixels)
    : size(pixels), texture(blankTexture(internalFormat, format, pixels)) {
  const bool depth = format == GL_DEPTH_COMPONENT;
  bind();
  glFramebufferTexture2D(GL_FRAMEBUFFER, depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                         texture.name(), 0);
  if (depth) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
  }
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
    throw InputError("OpenGL cannot draw a picture this large");
  }
}

void TextureTarget::bind() const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
  glViewport(0, 0, size.width, size.height);
}

void setAttribute(GLuint index, GLint floats, size_t stride, size_t offset) {
  glEnableVertexAttribArray(index);
  glVertexAttribPointer(index, floats, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(stride),
                        reinterpret_cast<const void*>(offset));
}

void setEnabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

}  // namespace workcell
