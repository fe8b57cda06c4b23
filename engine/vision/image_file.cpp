#include "vision/image_file.hpp"

#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>

namespace workcell::vision {
namespace {

void appendBytes(void* target, void* data, int size) {
  static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
}

std::string pngOf(int width, int height, int bytesPerPixel, const std::vector<uint8_t>& pixels) {
  std::string bytes;
  if (stbi_write_png_to_func(appendBytes, &bytes, width, height, bytesPerPixel, pixels.data(), 0) == 0)
    throw std::bad_alloc();
  return bytes;
}

uint32_t pngChecksum(std::string_view bytes) {
  uint32_t crc = ~0U;
  for (const char byte : bytes) {
    crc ^= static_cast<uint8_t>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xedb88320 : 0);
  }
  return ~crc;
}

}  // namespace

std::string encodePng(const Image& image) { return pngOf(image.width, image.height, 4, image.rgba); }

/// stb writes 8 bits a channel. Two such channels have the layout of one of 16 bits, so only the header must change.
std::string encodeDepthPng(const RgbdImage& image) {
  constexpr size_t kHeaderChunk = 12;
  constexpr size_t kBitDepth = 24;
  constexpr size_t kColorType = 25;
  constexpr size_t kChecksum = 29;
  std::vector<uint8_t> pixels;
  for (const float depth : image.depth) {
    const auto millimetres = std::lround(std::min(1000.0 * depth, 65535.0));
    pixels.insert(pixels.end(), {static_cast<uint8_t>(millimetres >> 8), static_cast<uint8_t>(millimetres)});
  }
  std::string bytes = pngOf(image.intrinsics.width, image.intrinsics.height, 2, pixels);
  bytes[kBitDepth] = 16;
  bytes[kColorType] = 0;
  const uint32_t crc = pngChecksum(std::string_view(bytes).substr(kHeaderChunk, kChecksum - kHeaderChunk));
  for (size_t i = 0; i < 4; ++i) bytes[kChecksum + i] = static_cast<char>(crc >> (24 - 8 * i));
  return bytes;
}

std::string encodeJpeg(const Image& image, int quality) {
  std::string bytes;
  stbi_write_jpg_to_func(appendBytes, &bytes, image.width, image.height, 4, image.rgba.data(), quality);
  return bytes;
}

std::optional<Image> decodeJpeg(std::string_view bytes) {
  constexpr int kLongestSide = 8192;
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  Image image;
  if (!bytes.starts_with("\xff\xd8") || stbi_info_from_memory(data, size, &image.width, &image.height, nullptr) == 0 ||
      std::max(image.width, image.height) > kLongestSide) {
    return std::nullopt;
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(data, size, &image.width, &image.height, nullptr, 4), stbi_image_free);
  if (!pixels) return std::nullopt;
  image.rgba.assign(pixels.get(), pixels.get() + size_t{4} * image.width * image.height);
  return image;
}

}  // namespace workcell::vision
