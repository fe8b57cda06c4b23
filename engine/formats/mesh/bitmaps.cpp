#include "formats/mesh/bitmaps.hpp"

#include <algorithm>
#include <charconv>
#include <cstring>
#include "vision/image_file.hpp"

namespace workcell {
namespace {

/// Little-endian; zero beyond the end.
template <class Number>
Number numberAt(std::string_view bytes, size_t offset) {
  Number value = 0;
  if (offset + sizeof value <= bytes.size()) std::memcpy(&value, &bytes[offset], sizeof value);
  return value;
}

struct PixelLayout {
  int64_t width = 0;
  int64_t height = 0;
  size_t pixelBytes = 0;
  size_t rowAlignment = 1;
  bool bottomFirst = false;
  bool rightFirst = false;
  bool blueFirst = true;
  bool hasAlpha = false;
  std::string_view palette;  ///< if it is not empty, a pixel is a place in it
  size_t entryBytes = 0;

  bool isSupported() const {
    const size_t colourBytes = palette.empty() ? pixelBytes : pixelBytes == 1 ? entryBytes : 0;
    return std::min(width, height) > 0 && std::max(width, height) <= vision::kLongestImageSide &&
           (colourBytes == 1 || colourBytes == 3 || colourBytes == 4);
  }
};

std::optional<Image> imageOfPixels(std::string_view pixels, const PixelLayout& layout) {
  if (!layout.isSupported()) return std::nullopt;
  const size_t rowBytes = layout.width * layout.pixelBytes;
  const size_t stride = (rowBytes + layout.rowAlignment - 1) / layout.rowAlignment * layout.rowAlignment;
  if (pixels.size() < stride * (layout.height - 1) + rowBytes) return std::nullopt;
  Image image{static_cast<int>(layout.width), static_cast<int>(layout.height)};
  image.rgba.resize(size_t{4} * image.width * image.height);
  uint8_t* out = image.rgba.data();
  for (int y = 0; y < image.height; ++y) {
    const size_t row = stride * (layout.bottomFirst ? image.height - 1 - y : y);
    for (int x = 0; x < image.width; ++x) {
      const size_t column = layout.rightFirst ? image.width - 1 - x : x;
      std::string_view colour = pixels.substr(row + column * layout.pixelBytes, layout.pixelBytes);
      if (!layout.palette.empty()) {
        const size_t entry = static_cast<uint8_t>(colour[0]) * layout.entryBytes;
        if (entry + layout.entryBytes > layout.palette.size()) return std::nullopt;
        colour = layout.palette.substr(entry, layout.entryBytes);
      }
      for (size_t k = 0; k < 3; ++k) *out++ = colour[colour.size() == 1 ? 0 : layout.blueFirst ? 2 - k : k];
      *out++ = layout.hasAlpha && colour.size() == 4 ? colour[3] : 255;
    }
  }
  return image;
}

/// Each packet is a count and then either one pixel to repeat or that many pixels.
std::string expandedRuns(std::string_view packets, const PixelLayout& layout) {
  std::string pixels;
  while (packets.size() > layout.pixelBytes && pixels.size() < layout.width * layout.height * layout.pixelBytes) {
    const size_t count = (packets[0] & 0x7f) + 1;
    const bool repeats = (packets[0] & 0x80) != 0;
    const std::string_view run = packets.substr(1, layout.pixelBytes * (repeats ? 1 : count));
    for (size_t i = 0; i < (repeats ? count : 1); ++i) pixels += run;
    packets.remove_prefix(1 + run.size());
  }
  return pixels;
}

}  // namespace

std::optional<Image> decodeBmp(std::string_view bytes) {
  constexpr size_t kFileHeader = 14;
  constexpr uint32_t kBitFields = 3;
  const size_t start = numberAt<uint32_t>(bytes, 10);
  const size_t paletteStart = kFileHeader + numberAt<uint32_t>(bytes, 14);
  const int64_t height = numberAt<int32_t>(bytes, 22);
  const auto bits = numberAt<uint16_t>(bytes, 28);
  const auto compression = numberAt<uint32_t>(bytes, 30);
  const bool usualMasks = compression == kBitFields && numberAt<uint32_t>(bytes, 54) == 0xff0000;
  if (!bytes.starts_with("BM") || start > bytes.size() || paletteStart > start || (compression != 0 && !usualMasks))
    return std::nullopt;
  return imageOfPixels(bytes.substr(start),
                       {.width = numberAt<int32_t>(bytes, 18),
                        .height = std::abs(height),
                        .pixelBytes = bits / size_t{8},
                        .rowAlignment = 4,
                        .bottomFirst = height > 0,
                        .palette = bytes.substr(paletteStart, bits == 8 ? start - paletteStart : 0),
                        .entryBytes = 4});
}

std::optional<Image> decodeTga(std::string_view bytes) {
  constexpr size_t kHeader = 18;
  constexpr int kRunLengthCoded = 8;
  constexpr int kRightFirst = 0x10;
  constexpr int kTopFirst = 0x20;
  const auto byte = [&](size_t offset) -> size_t { return numberAt<uint8_t>(bytes, offset); };
  const size_t kind = byte(2) & ~kRunLengthCoded;  // 1 has a palette, 2 is colour and 3 is grey
  const size_t paletteStart = kHeader + byte(0);
  const size_t paletteBytes = byte(1) * numberAt<uint16_t>(bytes, 5) * (byte(7) / 8);
  if (byte(1) > 1 || kind < 1 || kind > 3 || paletteStart + paletteBytes > bytes.size()) return std::nullopt;
  const PixelLayout layout{.width = numberAt<uint16_t>(bytes, 12),
                           .height = numberAt<uint16_t>(bytes, 14),
                           .pixelBytes = byte(16) / 8,
                           .bottomFirst = (byte(17) & kTopFirst) == 0,
                           .rightFirst = (byte(17) & kRightFirst) != 0,
                           .hasAlpha = true,
                           .palette = bytes.substr(paletteStart, kind == 1 ? paletteBytes : 0),
                           .entryBytes = byte(7) / 8};
  if (!layout.isSupported()) return std::nullopt;
  const std::string_view pixels = bytes.substr(paletteStart + paletteBytes);
  return (byte(2) & kRunLengthCoded) != 0 ? imageOfPixels(expandedRuns(pixels, layout), layout)
                                          : imageOfPixels(pixels, layout);
}

std::optional<Image> decodePnm(std::string_view bytes) {
  if (!bytes.starts_with("P5") && !bytes.starts_with("P6")) return std::nullopt;
  std::array<int, 3> header{};  // width, height and the value of white
  size_t at = 2;
  for (int& number : header) {
    while ((at = bytes.find_first_not_of(" \t\r\n", at)) < bytes.size() && bytes[at] == '#') at = bytes.find('\n', at);
    if (at >= bytes.size()) return std::nullopt;
    at = std::from_chars(&bytes[at], bytes.data() + bytes.size(), number).ptr - bytes.data();
  }
  if (header[2] != 255 || at >= bytes.size()) return std::nullopt;
  return imageOfPixels(
      bytes.substr(at + 1),
      {.width = header[0], .height = header[1], .pixelBytes = bytes[1] == '6' ? 3U : 1U, .blueFirst = false});
}

}  // namespace workcell
