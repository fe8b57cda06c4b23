#include "formats/mesh/obj.hpp"

#include <fmt/format.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <sstream>

#include "core/diagnostic.hpp"
#include "core/text.hpp"
#include "formats/loose_path.hpp"
#include "formats/mesh/texture.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

class MtlReader : public tinyobj::MaterialReader {
 public:
  explicit MtlReader(Path obj) : obj_(std::move(obj)) {}

  bool operator()(const std::string& name, std::vector<tinyobj::material_t>* materials,
                  std::map<std::string, int>* indices, std::string* warning, std::string* error) override {
    // A name with spaces arrives in pieces; it is nearly always that of the OBJ file.
    auto file = findLoosely(obj_.parent_path(), name);
    if (!file) file = findLoosely(obj_.parent_path(), obj_.stem().string() + ".mtl");
    if (!file) return false;
    std::istringstream text(readText(*file));
    tinyobj::LoadMtl(indices, materials, &text, warning, error);
    return true;
  }

 private:
  Path obj_;
};

Material fromMtl(const tinyobj::material_t& source, const Path& folder) {
  const auto share = [](double value) { return static_cast<float>(std::clamp(value, 0.0, 1.0)); };
  Material material{.color = {share(source.diffuse[0]), share(source.diffuse[1]), share(source.diffuse[2])},
                    .metallic = share(source.metallic)};
  if (source.dissolve > 0) material.color.a = share(source.dissolve);
  if (source.roughness > 0) material.roughness = share(source.roughness);
  if (!source.diffuse_texname.empty()) material.texture = loadTexture(folder, source.diffuse_texname);
  if (material.texture) material.color = {1, 1, 1, material.color.a};
  return material;
}

/// The parser would read `0,15` and `nan` as 0, and drop a face that is cut short. This checks the lines that start
/// with `initial`: it counts the triangles of faces, and reads the decimal commas of vertices as points.
void vetObjLines(std::string& text, const std::string& file, char initial) {
  size_t triangles = 0;
  int number = 0;
  for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    ++number;
    std::string_view line = trim(std::string_view(text).substr(start, end - start));
    if (!line.starts_with(initial)) continue;
    line = line.substr(0, line.find('#'));
    const std::string_view keyword = line.substr(0, line.find_first_of(" \t"));
    const bool isFace = keyword == "f";
    if (!isFace && keyword != "v" && keyword != "vn" && keyword != "vt") continue;
    if (!isFace) std::replace(&text[start], &text[end], ',', '.');
    size_t count = 0;
    for (line = trim(line.substr(keyword.size())); !line.empty(); ++count) {
      const std::string_view word = line.substr(0, line.find_first_of(" \t"));
      if (keyword == "v" && !parseNumber(word)) {
        throw InputError({file, number}, fmt::format("'{}' is not a finite number", word.substr(0, 40)));
      }
      line = trim(line.substr(word.size()));
    }
    if (count < 3 && (isFace || keyword == "v")) {
      throw InputError({file, number}, fmt::format("'{}' needs three values; the file may be cut short", keyword));
    }
    if (isFace) checkTriangleCount(triangles += count - 2);
  }
}

template <size_t Count>
std::array<float, Count> objEntry(const std::vector<tinyobj::real_t>& values, int index) {
  if (index < 0 || Count * (static_cast<size_t>(index) + 1) > values.size()) {
    throw InputError("a face uses a vertex that the file does not have; it may be cut short");
  }
  std::array<float, Count> entry{};
  std::copy_n(&values[Count * index], Count, entry.begin());
  return entry;
}

Vertex objCorner(const tinyobj::attrib_t& data, const tinyobj::index_t& index) {
  Vertex corner{.position = objEntry<3>(data.vertices, index.vertex_index)};
  if (index.normal_index >= 0 && !data.normals.empty()) corner.normal = objEntry<3>(data.normals, index.normal_index);
  if (index.texcoord_index >= 0 && !data.texcoords.empty())
    corner.uv = objEntry<2>(data.texcoords, index.texcoord_index);
  return corner;
}

}  // namespace

Mesh readObj(const Path& file) {
  std::string content = readText(file, kLargestMeshFile);
  // Faces first, so that too many are refused before time is spent on numbers.
  for (const char initial : {'f', 'v'}) vetObjLines(content, file.string(), initial);
  std::istringstream text(std::move(content));
  tinyobj::attrib_t data;
  std::vector<tinyobj::shape_t> shapes;
  std::vector<tinyobj::material_t> materials;
  std::string warning;
  std::string error;
  MtlReader mtlReader(file);
  if (!tinyobj::LoadObj(&data, &shapes, &materials, &warning, &error, &text, &mtlReader, true, false)) {
    throw InputError("this is not a valid OBJ file: " + std::string(trim(error)));
  }
  std::map<int, std::vector<Vertex>> cornersByMaterial;
  for (const tinyobj::shape_t& shape : shapes) {
    for (size_t face = 0; face < shape.mesh.material_ids.size(); ++face) {
      std::vector<Vertex>& corners = cornersByMaterial[shape.mesh.material_ids[face]];
      for (size_t k = 0; k < 3; ++k) corners.push_back(objCorner(data, shape.mesh.indices.at(3 * face + k)));
    }
  }
  Mesh mesh;
  for (auto& [material, corners] : cornersByMaterial) {
    mesh.surfaces.push_back(surfaceFromCorners(std::move(corners)));
    if (material >= 0) mesh.surfaces.back().material = fromMtl(materials.at(material), file.parent_path());
  }
  return mesh;
}

}  // namespace workcell
