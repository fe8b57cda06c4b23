#include <png.h>

#include <algorithm>

#include "vision/image_file.hpp"

namespace workcell::vision {
namespace {

std::string pngOf(int width, int height, png_uint_32 format, const void* pixels) {
  png_image png{.version = PNG_IMAGE_VERSION,
                .width = static_cast<png_uint_32>(width),
                .height = static_cast<png_uint_32>(height),
                .format = format};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&png, bytes.data(), &size, 0, pixels, 0, nullptr) == 0) throw std::bad_alloc();
  bytes.resize(size);
  return bytes;
}

}  // namespace

std::string encodePng(const Image& image) {
  return pngOf(image.width, image.height, PNG_FORMAT_RGBA, image.rgba.data());
}

std::string encodeDepthPng(const RgbdImage& image) {
  std::vector<uint16_t> millimetres(image.depth.size());
  std::ranges::transform(image.depth, millimetres.begin(), [](float depth) {
    return static_cast<uint16_t>(std::lround(std::min(1000.0 * depth, 65535.0)));
  });
  return pngOf(image.intrinsics.width, image.intrinsics.height, PNG_FORMAT_LINEAR_Y, millimetres.data());
}

std::optional<Image> decodePng(std::string_view bytes) {
  png_image png{.version = PNG_IMAGE_VERSION};
  const std::unique_ptr<png_image, void (*)(png_image*)> owner(&png, png_image_free);
  if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) return std::nullopt;
  if (std::max(png.width, png.height) > kLongestImageSide) return std::nullopt;
  png.format = PNG_FORMAT_RGBA;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  Image image{static_cast<int>(png.width), static_cast<int>(png.height)};
  image.rgba.resize(size_t{4} * png.width * png.height);
  if (png_image_finish_read(&png, nullptr, image.rgba.data(), 0, nullptr) == 0) return std::nullopt;
  return image;
}

}  // namespace workcell::vision
