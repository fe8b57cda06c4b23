#include "render/image_texture.hpp"

#include "render/gl_objects.hpp"

namespace workcell {

ImageTexture::ImageTexture(const Image& image)
    : texture_(std::make_unique<GlObject>(blankTexture(GL_RGBA8, GL_RGBA, {image.width, image.height}))) {
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.width, image.height, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

ImageTexture::~ImageTexture() = default;

unsigned ImageTexture::name() const { return texture_->name(); }

}  // namespace workcell
