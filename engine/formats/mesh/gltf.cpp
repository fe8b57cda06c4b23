#include "formats/mesh/gltf.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <set>
#include "formats/mesh/gltf_document.hpp"
#include "formats/mesh/texture.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

float srgbFromLinear(double value) {
  value = std::clamp(value, 0.0, 1.0);
  return static_cast<float>(value <= 0.0031308 ? 12.92 * value : 1.055 * std::pow(value, 1 / 2.4) - 0.055);
}

Eigen::Affine3d affineFromParts(const Vec3& translation, const Eigen::Vector4d& xyzw, const Vec3& scale) {
  Eigen::Affine3d transform(Eigen::Translation3d{translation});
  transform.linear() = Eigen::Quaterniond(xyzw).normalized().toRotationMatrix() * scale.asDiagonal();
  return transform;
}

class GltfReader {
 public:
  using Json = GltfDocument::Json;

  GltfReader(GltfDocument& document, Warnings& warnings) : document_(document), warnings_(warnings) {}

  Mesh read() {
    const Json& root = document_.root();
    for (const Json& name : member(root, "extensionsRequired")) checkExtension(name.get<std::string>());
    if (!member(root, "animations").empty()) warn("its animations are ignored");
    Eigen::Affine3d zUpFromYUp = Eigen::Affine3d::Identity();
    zUpFromYUp.linear() << 1, 0, 0, 0, 0, -1, 0, 1, 0;
    if (member(root, "scenes").empty()) throw InputError("the file has no scene, so it shows none of its meshes");
    for (const Json& node : member(document_.item("scenes", root.value("scene", Json(0))), "nodes"))
      addNode(node, zUpFromYUp, 0);
    Mesh mesh;
    for (auto& [index, corners] : cornersByMaterial_) {
      mesh.surfaces.push_back({.vertices = std::move(corners)});
      if (index) mesh.surfaces.back().material = material(document_.item("materials", *index));
    }
    return mesh;
  }

 private:
  static const Json& member(const Json& object, const char* key) { return GltfDocument::member(object, key); }

  /// Where the corners of a primitive's triangles go, and what they are before any node places them.
  struct Primitive {
    std::vector<Vertex>* target = nullptr;
    std::vector<Vertex> corners;
  };

  static VecX numbers(const Json& object, const char* key, const std::vector<double>& otherwise) {
    const std::vector<double> values = object.value(key, otherwise);
    if (values.size() != otherwise.size()) GltfDocument::failAsDamaged(fmt::format("'{}' has the wrong length", key));
    return VecX::Map(values.data(), std::ssize(values));
  }

  static const Json& extension(const Json& object, const char* name) {
    return member(member(object, "extensions"), name);
  }

  void warn(const std::string& message) {
    if (std::ranges::count(warnings_, message) == 0) warnings_.push_back(message);
  }

  /// One that changes only the looks is not worth refusing the shape for.
  void checkExtension(const std::string& name) {
    static const std::set<std::string> known{"KHR_mesh_quantization", "EXT_mesh_gpu_instancing",
                                             "KHR_texture_transform", "KHR_materials_pbrSpecularGlossiness",
                                             "KHR_node_visibility"};
    if (known.contains(name)) return;
    const auto isAbout = [&](const char* word) { return name.find(word) != std::string::npos; };
    if (!isAbout("_materials_") && !isAbout("_texture_") && !isAbout("_lights_")) {
      throw InputError(fmt::format("it needs the extension {:.80}, which is not supported; export it without{}", name,
                                   isAbout("compression") ? " compression" : ""));
    }
    warn(fmt::format("the extension {:.80} is ignored, so it may look different", name));
  }

  void addNode(const Json& index, const Eigen::Affine3d& parent, int depth) {
    constexpr int kDeepest = 200;
    if (depth > kDeepest || !visited_.insert(GltfDocument::wholeNumber(index)).second)
      GltfDocument::failAsDamaged("its nodes hold themselves, have two parents, or are nested too deeply");
    const Json& node = document_.item("nodes", index);
    if (!extension(node, "KHR_node_visibility").value("visible", true)) return;
    const Eigen::Affine3d transform = parent * localTransform(node);
    if (node.contains("skin")) warn("its skins are ignored: each mesh is as it was modelled");
    if (node.contains("mesh")) {
      const Json& mesh = document_.item("meshes", node.at("mesh"));
      const Json& weights = member(node.contains("weights") ? node : mesh, "weights");
      const std::vector<Eigen::Affine3d> copies = instancesOf(node);
      for (const Json& source : mesh.at("primitives")) {
        const Primitive primitive = readPrimitive(source, weights);
        for (size_t i = 0; i < copies.size() && !primitive.corners.empty(); ++i)
          place(primitive, transform * copies[i]);
      }
    }
    for (const Json& child : member(node, "children")) addNode(child, transform, depth + 1);
  }

  static Eigen::Affine3d localTransform(const Json& node) {
    if (node.contains("matrix"))
      return Eigen::Affine3d(Eigen::Matrix4d(numbers(node, "matrix", std::vector<double>(16)).data()));
    return affineFromParts(numbers(node, "translation", {0, 0, 0}), numbers(node, "rotation", {0, 0, 0, 1}),
                           numbers(node, "scale", {1, 1, 1}));
  }

  std::vector<Eigen::Affine3d> instancesOf(const Json& node) {
    const Json& attributes = member(extension(node, "EXT_mesh_gpu_instancing"), "attributes");
    if (attributes.empty()) return {Eigen::Affine3d::Identity()};
    const size_t count = GltfDocument::wholeNumber(document_.item("accessors", attributes.front()).at("count"));
    checkTriangleCount(instances_ += count);  // each costs time even if its mesh is empty
    const auto columns = static_cast<Eigen::Index>(count);
    const MatX translations = attribute(attributes, "TRANSLATION", Vec3::Zero(), columns);
    const MatX rotations = attribute(attributes, "ROTATION", Eigen::Vector4d::UnitW(), columns);
    const MatX scales = attribute(attributes, "SCALE", Vec3::Ones(), columns);
    std::vector<Eigen::Affine3d> copies(count);
    for (int i = 0; i < columns; ++i) copies[i] = affineFromParts(translations.col(i), rotations.col(i), scales.col(i));
    return copies;
  }

  MatX attribute(const Json& attributes, const std::string& name, const VecX& otherwise, Eigen::Index count) {
    if (!attributes.contains(name)) return otherwise.replicate(1, count);
    MatX values = document_.values(attributes.at(name), static_cast<int>(otherwise.size()));
    if (values.cols() != count) GltfDocument::failAsDamaged("attributes that go together differ in length");
    return values;
  }

  /// The part of a material that has its colour and texture.
  struct Colouring {
    const Json& source;
    const Json& texture;
    bool glossy;  ///< of the older model, which has other names for them
  };

  static Colouring colouringOf(const Json& material) {
    const Json& older = extension(material, "KHR_materials_pbrSpecularGlossiness");
    if (!older.empty()) return {older, member(older, "diffuseTexture"), true};
    const Json& usual = member(material, "pbrMetallicRoughness");
    return {usual, member(usual, "baseColorTexture"), false};
  }

  MatX textureCoordinates(const Json& primitive, Eigen::Index count) {
    if (!primitive.contains("material")) return MatX::Zero(2, count);
    const Json& texture = colouringOf(document_.item("materials", primitive.at("material"))).texture;
    const Json& change = extension(texture, "KHR_texture_transform");
    const size_t set = GltfDocument::wholeNumber(change.value("texCoord", texture.value("texCoord", Json(0))));
    const MatX turn = Eigen::Rotation2Dd(-change.value("rotation", 0.0)).toRotationMatrix();
    MatX uv = turn * numbers(change, "scale", {1, 1}).asDiagonal() *
              attribute(primitive.at("attributes"), fmt::format("TEXCOORD_{}", set), Vec2::Zero(), count);
    uv.colwise() += numbers(change, "offset", {0, 0});
    uv.row(1) = 1 - uv.row(1).array();  // glTF counts from the top row
    return uv;
  }

  Primitive readPrimitive(const Json& source, const Json& weights) {
    enum Mode { Triangles = 4, Strip, Fan };
    constexpr size_t kMostPrimitives = 200'000;
    if (++primitives_ > kMostPrimitives) throw InputError(fmt::format("the limit is {} primitives", kMostPrimitives));
    const Json& attributes = source.at("attributes");
    const size_t mode = GltfDocument::wholeNumber(source.value("mode", Json(size_t{Triangles})));
    if (mode < Triangles || mode > Fan || !attributes.contains("POSITION")) {
      warn(kLinesWarning);
      return {};
    }
    if (attributes.contains("COLOR_0")) warn(kVertexColoursWarning);
    MatX positions = document_.values(attributes.at("POSITION"), 3);
    const Eigen::Index count = positions.cols();
    for (size_t i = 0; i < std::min(weights.size(), member(source, "targets").size()); ++i) {
      const Json& target = source.at("targets").at(i);
      if (weights.at(i) != 0 && target.contains("POSITION"))
        positions += weights.at(i).get<double>() * attribute(target, "POSITION", Vec3::Zero(), count);
    }
    const MatX normals = attribute(attributes, "NORMAL", Vec3::Zero(), count);
    const MatX uv = textureCoordinates(source, count);
    const bool indexed = source.contains("indices");
    const MatX indices = indexed ? document_.values(source.at("indices"), 1) : MatX();

    const auto material =
        source.contains("material") ? std::optional(GltfDocument::wholeNumber(source.at("material"))) : std::nullopt;
    Primitive primitive{&cornersByMaterial_[material]};
    const auto addCorner = [&](Eigen::Index place) {
      const double index = indexed ? indices(place) : static_cast<double>(place);
      if (!(index >= 0 && index < static_cast<double>(count))) throw InputError("a face uses a vertex that is missing");
      Vertex& corner = primitive.corners.emplace_back();
      const auto column = static_cast<Eigen::Index>(index);
      Eigen::Vector3f::Map(corner.position.data()) = positions.col(column).cast<float>();
      Eigen::Vector3f::Map(corner.normal.data()) = normals.col(column).cast<float>();
      Eigen::Vector2f::Map(corner.uv.data()) = uv.col(column).cast<float>();
    };
    for (Eigen::Index i = 0; i + 2 < (indexed ? indices.cols() : count); i += mode == Triangles ? 3 : 1) {
      checkTriangleCount(primitive.corners.size() / 3 + 1);
      const Eigen::Index swap = mode == Strip ? i % 2 : 0;
      for (const Eigen::Index place : {mode == Fan ? 0 : i, i + 1 + swap, i + 2 - swap}) addCorner(place);
    }
    return primitive;
  }

  void place(const Primitive& primitive, const Eigen::Affine3d& transform) {
    checkTriangleCount(triangles_ += primitive.corners.size() / 3);
    const bool mirrored = transform.linear().determinant() < 0;
    const Mat3 forNormals = transform.linear().inverse().transpose();
    for (size_t i = 0; i < primitive.corners.size(); ++i) {
      Vertex& corner = primitive.target->emplace_back(primitive.corners[mirrored ? i + 2 - 2 * (i % 3) : i]);
      Eigen::Map<Eigen::Vector3f> normal(corner.normal.data());
      normal = Vec3(forNormals * normal.cast<double>()).cast<float>();
      Eigen::Vector3f::Map(corner.position.data()) = Vec3(transform * corner.point()).cast<float>();
    }
  }

  std::shared_ptr<const Image> readImage(const Json& index) {
    const Json& image = document_.item("images", index);
    const std::string name = image.value("name", "image " + index.dump());
    if (image.contains("bufferView"))
      return decodeTexture(document_.viewBytes(image.at("bufferView")), name, warnings_);
    const auto& uri = image.at("uri").get_ref<const std::string&>();
    return uri.starts_with("data:") ? decodeTexture(GltfDocument::bytesOfUri(uri), name, warnings_)
                                    : loadTexture(document_.folder(), GltfDocument::fileOfUri(uri), warnings_);
  }

  std::shared_ptr<const Image> textureOf(const Json& use) {
    if (!use.contains("index")) return nullptr;
    const Json& texture = document_.item("textures", use.at("index"));
    if (!texture.contains("source")) {
      warn("a texture is left out, as it is neither a PNG nor a JPEG picture");
      return nullptr;
    }
    const auto [entry, isNew] = images_.try_emplace(GltfDocument::wholeNumber(texture.at("source")));
    if (isNew) entry->second = readImage(texture.at("source"));
    return entry->second;
  }

  Material material(const Json& source) {
    const Colouring colouring = colouringOf(source);
    const bool glossy = colouring.glossy;
    const VecX rgba = numbers(colouring.source, glossy ? "diffuseFactor" : "baseColorFactor", {1, 1, 1, 1});
    const auto fraction = [](double value) { return static_cast<float>(std::clamp(value, 0.0, 1.0)); };
    return {.color = {srgbFromLinear(rgba[0]), srgbFromLinear(rgba[1]), srgbFromLinear(rgba[2]),
                      source.value("alphaMode", "") == "BLEND" ? fraction(rgba[3]) : 1},
            .roughness = fraction(glossy ? 1 - colouring.source.value("glossinessFactor", 1.0)
                                         : colouring.source.value("roughnessFactor", 1.0)),
            .metallic = glossy ? 0 : fraction(colouring.source.value("metallicFactor", 1.0)),
            .texture = textureOf(colouring.texture)};
  }

  GltfDocument& document_;
  Warnings& warnings_;
  std::set<size_t> visited_;
  std::map<std::optional<size_t>, std::vector<Vertex>> cornersByMaterial_;
  std::map<size_t, std::shared_ptr<const Image>> images_;
  size_t instances_ = 0;
  size_t primitives_ = 0;
  size_t triangles_ = 0;
};

}  // namespace

Mesh parseGltf(std::string bytes, const Path& file, Warnings& warnings) {
  try {
    GltfDocument document(std::move(bytes), file.parent_path());
    return GltfReader(document, warnings).read();
  } catch (const GltfDocument::Json::exception& error) {
    const std::string_view message = error.what();
    GltfDocument::failAsDamaged(std::string(message.substr(message.find("] ") + 2, 200)));
  }
}

}  // namespace workcell
