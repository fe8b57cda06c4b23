#include "formats/mesh/texture.hpp"

#include <stb_image.h>

#include "core/diagnostic.hpp"
#include "formats/loose_path.hpp"
#include "formats/mesh/file_cache.hpp"

namespace workcell {

std::shared_ptr<const Image> decodeTexture(std::string_view bytes) {
  constexpr int kLongestSide = 8192;
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  Image image;
  if (stbi_info_from_memory(data, size, &image.width, &image.height, nullptr) == 0) return nullptr;
  if (std::max(image.width, image.height) > kLongestSide) return nullptr;
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(data, size, &image.width, &image.height, nullptr, 4), stbi_image_free);
  if (!pixels) return nullptr;
  image.rgba.assign(pixels.get(), pixels.get() + size_t{4} * image.width * image.height);
  return std::make_shared<const Image>(std::move(image));
}

std::shared_ptr<const Image> loadTexture(const Path& folder, const std::string& name) {
  static FileCache<std::shared_ptr<const Image>> cache;
  auto file = findLoosely(folder, name);
  if (!file) file = findLoosely(folder, portablePath(name).filename().string());
  if (!file) return nullptr;
  try {
    return *cache.get(*file, [&] { return decodeTexture(readBytes(*file, kLargestMeshFile)); });
  } catch (const InputError&) {
    return nullptr;
  }
}

}  // namespace workcell
