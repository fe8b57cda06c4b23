#include "formats/mesh/texture.hpp"
#include "fuzz.hpp"

namespace workcell {

// Textures, and the JPEG pictures of a recording.
const bool kFuzzesPictures = fuzzBytesWith([](const std::string& bytes) {
  Warnings warnings;
  const auto image = decodeTexture(bytes, "picture", warnings);
  if (image ? image->rgba.size() != size_t{4} * image->width * image->height : warnings.empty())
    throw std::logic_error("a picture has the wrong size, or is dropped in silence");
});

}  // namespace workcell
