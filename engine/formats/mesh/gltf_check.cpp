#include "formats/mesh/gltf_check.hpp"

#include <cstring>
#include <nlohmann/json.hpp>

#include "core/diagnostic.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

using GltfJson = nlohmann::json;

constexpr int kDeepestGltf = 200;

[[noreturn]] void failAsDamaged(const std::string& cause) {
  throw InputError("the mesh is damaged or cut short (" + cause + ")");
}

std::string_view jsonChunk(std::string_view glb) {
  constexpr size_t kLengthAt = 12;
  constexpr size_t kChunkAt = 20;
  uint32_t length = 0;
  if (glb.size() >= kChunkAt) std::memcpy(&length, &glb[kLengthAt], sizeof length);
  if (glb.size() < kChunkAt + length) failAsDamaged("its first chunk is not whole");
  return glb.substr(kChunkAt, length);
}

void checkJsonSize(std::string_view text) {
  constexpr size_t kMostValues = 2'000'000;
  int depth = 0;
  size_t values = 0;
  bool quoted = false;
  for (size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (quoted && c == '\\') ++i;
    if (c == '"') quoted = !quoted;
    if (quoted) continue;
    depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    values += c == ',' ? 1 : 0;
    if (depth > kDeepestGltf || values > kMostValues) failAsDamaged("its JSON is nested too deeply, or too large");
  }
}

const GltfJson& listIn(const GltfJson& object, const char* key) {
  static const GltfJson none = GltfJson::array();
  return object.contains(key) ? object.at(key) : none;
}

void checkNodesFormTrees(const GltfJson& nodes) {
  constexpr size_t kNoParent = SIZE_MAX;
  std::vector<size_t> parents(nodes.size(), kNoParent);
  for (size_t i = 0; i < nodes.size(); ++i) {
    for (const GltfJson& child : listIn(nodes.at(i), "children")) {
      const auto index = child.get<size_t>();
      if (index >= parents.size() || parents[index] != kNoParent)
        failAsDamaged("a node is missing, or has two parents");
      parents[index] = i;
    }
  }
  for (size_t i = 0; i < parents.size(); ++i) {
    int depth = 0;
    for (size_t node = i; node != kNoParent; node = parents[node]) {
      if (++depth > kDeepestGltf) failAsDamaged("its nodes hold themselves, or are nested too deeply");
    }
  }
}

void checkPrimitives(const GltfJson& root) {
  constexpr int kTriangles = 4;
  const GltfJson& accessors = listIn(root, "accessors");
  for (const GltfJson& accessor : accessors) checkTriangleCount(accessor.at("count").get<size_t>() / 3);
  size_t triangles = 0;
  for (const GltfJson& mesh : listIn(root, "meshes")) {
    for (const GltfJson& primitive : listIn(mesh, "primitives")) {
      const GltfJson& corners =
          primitive.contains("indices") ? primitive.at("indices") : primitive.at("attributes").at("POSITION");
      const auto count = accessors.at(corners.get<size_t>()).at("count").get<size_t>();
      const int mode = primitive.value("mode", kTriangles);
      const size_t least = mode == 0 ? 1 : mode < kTriangles ? 2 : 3;
      if (mode < 0 || mode > 6 || count < least) failAsDamaged("a primitive has too few corners for its mode");
      checkTriangleCount(triangles += mode == kTriangles ? count / 3 : count);
    }
  }
}

}  // namespace

void checkGltf(std::string_view bytes, bool binary) {
  const std::string_view text = binary ? jsonChunk(bytes) : bytes;
  checkJsonSize(text);
  try {
    const GltfJson root = GltfJson::parse(text);
    if (!root.at("asset").at("version").get<std::string>().starts_with('2')) throw InputError("only glTF 2 is read");
    checkNodesFormTrees(listIn(root, "nodes"));
    checkPrimitives(root);
  } catch (const GltfJson::exception& error) {
    const std::string_view message = error.what();
    failAsDamaged(std::string(message.substr(message.find("] ") + 2, 200)));
  }
}

}  // namespace workcell
