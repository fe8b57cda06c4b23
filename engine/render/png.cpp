#include "render/png.hpp"

#include <stb_image_write.h>

namespace workcell {

std::string encodePng(const Image& image) {
  std::string bytes;
  const auto append = [](void* target, void* data, int size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, image.rgba.data(), 0) == 0) {
    throw std::bad_alloc();
  }
  return bytes;
}

}  // namespace workcell
