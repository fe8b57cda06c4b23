#include "formats/mesh/obj.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <charconv>
#include <set>
#include "core/text.hpp"
#include "formats/loose_path.hpp"
#include "formats/mesh/file_cache.hpp"
#include "formats/mesh/mesh_text.hpp"
#include "formats/mesh/mtl.hpp"
#include "formats/mesh/polygon.hpp"
#include "formats/mesh/texture.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

/// A face may name a vertex that comes later in the file, so all vertices are read first.
class ObjReader {
 public:
  ObjReader(const Path& file, Warnings& warnings) : file_(file), warnings_(warnings) {}

  Mesh read(std::string_view text) {
    forEachStatement(text, [&](std::string_view keyword, std::string_view rest) { readVertex(keyword, rest); });
    forEachStatement(text, [&](std::string_view keyword, std::string_view rest) { readElement(keyword, rest); });
    if (freeForm_ && triangles_ == 0)
      throw InputError("the file has only free-form (NURBS) surfaces; export them as a polygon mesh");
    if (freeForm_) warnings_.emplace_back("its free-form (NURBS) surfaces are left out; export them as a polygon mesh");
    if (hasLines_) warnings_.emplace_back(kLinesWarning);
    if (hasColours_) warnings_.emplace_back(kVertexColoursWarning);
    Mesh mesh;
    for (const std::string& name : usedMaterials_) {
      mesh.surfaces.push_back({.vertices = std::move(cornersByMaterial_[name])});
      mesh.surfaces.back().material = materialNamed(name);
    }
    return mesh;
  }

 private:
  template <class Visit>
  void forEachStatement(std::string_view text, Visit visit) {
    std::string joined;
    for (line_ = 1; !text.empty(); ++line_) {
      std::string_view line = takeLine(text);
      std::string_view keyword = takeWord(line);
      if (keyword.starts_with('#')) continue;
      // Only numbers go on after a backslash: a name may be a Windows path that ends in one.
      if ((keyword == "f" || keyword.starts_with('v')) && line.find('\\') != std::string_view::npos) {
        for (joined.clear(); (line = trim(line)).ends_with('\\'); ++line_, line = takeLine(text))
          joined.append(line.substr(0, line.size() - 1)) += ' ';
        line = joined.append(line);
      }
      visit(keyword, line);
    }
  }

  [[noreturn]] void fail(const std::string& cause) const { throw InputError({file_.string(), line_}, cause); }

  void readVertex(std::string_view keyword, std::string_view rest) {
    if (keyword != "v" && keyword != "vn" && keyword != "vt") return;
    rest = rest.substr(0, rest.find('#'));
    for (float& value : (keyword == "v" ? positions_ : keyword == "vn" ? normals_ : uvs_).all.emplace_back()) {
      const std::string_view word = takeWord(rest);
      const std::optional<float> number = meshNumber(word);
      if (!number && keyword == "v") {
        fail(word.empty() ? "'v' needs three values; the file may be cut short"
                          : fmt::format("'{:.40}' is not a finite number", word));
      }
      value = number.value_or(0);
    }
    // One more number is a weight, which only free-form surfaces use. Three are a colour.
    if (keyword == "v" && !takeWord(rest).empty() && !takeWord(rest).empty()) hasColours_ = true;
  }

  void readElement(std::string_view keyword, std::string_view rest) {
    if (keyword == "f" || keyword == "fo") return readFace(rest.substr(0, rest.find('#')));
    if (keyword == "v") ++positions_.passed;
    if (keyword == "vn") ++normals_.passed;
    if (keyword == "vt") ++uvs_.passed;
    if (keyword == "usemtl") corners_ = &cornersByMaterial_[material_ = trim(rest)];
    if (keyword == "mtllib") readLibraries(std::string(trim(rest)));
    if (keyword == "surf") freeForm_ = true;
    if (keyword == "p" || keyword == "l" || keyword == "curv") hasLines_ = true;
  }

  struct VertexList {
    std::vector<std::array<float, 3>> all;
    int64_t passed = 0;  ///< a negative index counts back from here
  };

  /// Takes one index off the front of `1/2/3`. Null where it is left out.
  const std::array<float, 3>* takeEntry(std::string_view& corner, const VertexList& list) const {
    const std::string_view digits = corner.substr(0, corner.find('/'));
    corner.remove_prefix(std::min(digits.size() + 1, corner.size()));
    int index = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), index);
    if (!digits.empty() && (error != std::errc() || end != digits.data() + digits.size()))
      fail(fmt::format("'{:.40}' is not the number of a vertex", digits));
    if (&list != &positions_ && (index == 0 || list.all.empty())) return nullptr;
    const int64_t place = index < 0 ? list.passed + index : index - 1;
    if (place < 0 || place >= std::ssize(list.all))
      fail("a face uses a vertex that the file does not have; it may be cut short");
    return &list.all[place];
  }

  void readFace(std::string_view rest) {
    face_.clear();
    for (std::string_view word; !(word = takeWord(rest)).empty();) {
      Vertex& corner = face_.emplace_back(Vertex{*takeEntry(word, positions_)});
      if (const auto* uv = takeEntry(word, uvs_)) corner.uv = {(*uv)[0], (*uv)[1]};
      if (const auto* normal = takeEntry(word, normals_)) corner.normal = *normal;
    }
    if (face_.size() < 3) fail("'f' needs three values; the file may be cut short");
    checkTriangleCount(triangles_ += face_.size() - 2);
    if (corners_->empty()) usedMaterials_.push_back(material_);
    appendPolygon(face_, *corners_);
  }

  bool readLibrary(const std::string& name) {
    const std::optional<Path> library = findLoosely(file_.parent_path(), name);
    if (!library) return false;
    FileStamps::note(*library);
    try {
      readMtl(readText(*library), library->parent_path(), materials_);
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  /// One name with spaces in it, or several names. An OBJ that was renamed mostly has its MTL renamed alike.
  void readLibraries(const std::string& written) {
    constexpr size_t kMostLibraries = 50;
    std::vector<std::string> names = words(written);
    if (names.empty() || !libraries_.insert(written).second) return;
    if (libraries_.size() > kMostLibraries || names.size() > kMostLibraries)
      fail(fmt::format("the limit is {} material files", kMostLibraries));
    if (readLibrary(written)) return;
    if (std::ranges::count_if(names, [&](const std::string& name) { return readLibrary(name); }) > 0) return;
    if (readLibrary(file_.stem().string() + ".mtl")) return;
    warnings_.push_back(
        fmt::format("its material file '{:.200}' is missing or unreadable, so it has no colours", written));
  }

  std::optional<Material> materialNamed(const std::string& name) {
    const auto found = materials_.find(name);
    if (found == materials_.end()) return std::nullopt;
    const MtlMaterial& source = found->second;
    Material material = source.material;
    if (!source.texture.empty()) {
      // Exporters disagree on whether its path starts from the OBJ file or from the MTL file.
      const bool fromLibrary = findLoosely(source.folder, source.texture).has_value();
      material.texture = loadTexture(fromLibrary ? source.folder : file_.parent_path(), source.texture, warnings_);
    }
    if (material.texture) material.color = {1, 1, 1, material.color.a};
    return material;
  }

  const Path& file_;
  Warnings& warnings_;
  int line_ = 0;
  VertexList positions_, normals_, uvs_;
  std::set<std::string> libraries_;
  std::map<std::string, MtlMaterial> materials_;
  std::map<std::string, std::vector<Vertex>> cornersByMaterial_;
  std::vector<Vertex>* corners_ = &cornersByMaterial_[""];
  std::string material_;
  std::vector<std::string> usedMaterials_;
  std::vector<Vertex> face_;
  size_t triangles_ = 0;
  bool freeForm_ = false;
  bool hasLines_ = false;
  bool hasColours_ = false;
};

}  // namespace

Mesh parseObj(std::string bytes, const Path& file, Warnings& warnings) {
  return ObjReader(file, warnings).read(meshText(std::move(bytes)));
}

}  // namespace workcell
