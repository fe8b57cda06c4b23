#include "formats/mesh/texture.hpp"

#include <fmt/format.h>
#include "formats/loose_path.hpp"
#include "formats/mesh/bitmaps.hpp"
#include "formats/mesh/file_cache.hpp"
#include "vision/image_file.hpp"

namespace workcell {
namespace {

Image decodeAnyImage(std::string_view bytes) {
  // TGA has no mark of its own, so it is tried last.
  for (const auto decode : {vision::decodePng, vision::decodeJpeg, decodeBmp, decodePnm, decodeTga}) {
    if (std::optional<Image> image = decode(bytes)) return std::move(*image);
  }
  throw InputError(fmt::format("it is not a sound PNG, JPEG, TGA, BMP or PPM picture of at most {} pixels a side",
                               vision::kLongestImageSide));
}

template <class Read>
std::shared_ptr<const Image> textureOrWarning(const std::string& name, Warnings& warnings, Read read) {
  try {
    return read();
  } catch (const InputError& error) {
    warnings.push_back(fmt::format("the texture '{:.200}' is unreadable, and is left out: {}", name, error.cause()));
    return nullptr;
  }
}

}  // namespace

std::shared_ptr<const Image> decodeTexture(std::string_view bytes, const std::string& name, Warnings& warnings) {
  return textureOrWarning(name, warnings, [&] { return std::make_shared<const Image>(decodeAnyImage(bytes)); });
}

std::shared_ptr<const Image> loadTexture(const Path& folder, const std::string& name, Warnings& warnings) {
  static FileCache<Image> cache;
  auto file = findLoosely(folder, name);
  if (!file) file = findLoosely(folder, portablePath(name).filename().string());
  return textureOrWarning(name, warnings, [&] {
    if (!file) throw InputError("there is no such file");
    return cache.get(*file, [&] { return decodeAnyImage(readBytes(*file, kLargestMeshFile)); });
  });
}

}  // namespace workcell
