#include "formats/mesh/gltf_document.hpp"

#include <fmt/format.h>
#include <charconv>
#include <cstring>
#include "core/diagnostic.hpp"
#include "formats/loose_path.hpp"
#include "formats/mesh/file_cache.hpp"
#include "formats/mesh/mesh_text.hpp"

namespace workcell {
namespace {

/// Takes a chunk of a GLB file off the front: its length, its type and its content.
std::string_view takeChunk(std::string_view& rest) {
  constexpr size_t kHead = 8;
  uint32_t length = 0;
  if (rest.size() >= kHead) std::memcpy(&length, rest.data(), sizeof length);
  if (rest.size() < kHead + length) GltfDocument::failAsDamaged("a chunk is not whole");
  const std::string_view chunk = rest.substr(kHead, length);
  rest.remove_prefix(kHead + length);
  return chunk;
}

void checkJsonSize(std::string_view text) {
  constexpr int kDeepest = 200;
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
    if (depth > kDeepest || values > kMostValues)
      GltfDocument::failAsDamaged("its JSON is nested too deeply, or too large");
  }
}

/// A normalized whole number stands for its fraction of the largest that its type holds.
template <class Stored>
void copyValues(std::string_view bytes, size_t stride, bool normalized, Eigen::MatrixXd& values) {
  const size_t itemBytes = sizeof(Stored) * values.rows();
  if (stride == 0) stride = itemBytes;
  if (values.cols() > 0 && stride * (values.cols() - 1) + itemBytes > bytes.size())
    GltfDocument::failAsDamaged("an accessor reaches past the end of its data");
  for (Eigen::Index item = 0; item < values.cols(); ++item) {
    for (Eigen::Index k = 0; k < values.rows(); ++k) {
      Stored stored{};
      std::memcpy(&stored, &bytes[stride * item + sizeof stored * k], sizeof stored);
      values(k, item) = stored;
    }
  }
  if (normalized && std::is_integral_v<Stored>) values = (values / std::numeric_limits<Stored>::max()).cwiseMax(-1);
}

}  // namespace

GltfDocument::GltfDocument(std::string bytes, Path folder) : folder_(std::move(folder)) {
  constexpr size_t kGlbHeader = 12;
  if (bytes.empty()) throw InputError("the file is empty");
  std::optional<std::string> binary;
  if (bytes.starts_with("glTF")) {
    std::string_view rest = std::string_view(bytes).substr(std::min(kGlbHeader, bytes.size()));
    const std::string_view json = takeChunk(rest);
    if (rest.size() > 4 && rest.substr(4).starts_with("BIN")) binary = takeChunk(rest);
    bytes = std::string(json);
  }
  const std::string text = meshText(std::move(bytes));
  checkJsonSize(text);
  root_ = Json::parse(text);
  if (!root_.at("asset").at("version").get<std::string>().starts_with('2')) throw InputError("only glTF 2 is read");
  if (binary && !item("buffers", 0).contains("uri")) buffers_[0] = std::move(*binary);
}

const GltfDocument::Json& GltfDocument::member(const Json& object, const char* key) {
  static const Json none = Json::object();
  return object.contains(key) ? object.at(key) : none;
}

size_t GltfDocument::wholeNumber(const Json& number) {
  const auto value = number.get<double>();
  if (!(value >= 0 && value <= UINT32_MAX) || value != std::floor(value))
    failAsDamaged("a count or an index is not one");
  return static_cast<size_t>(value);
}

void GltfDocument::failAsDamaged(const std::string& cause) {
  throw InputError("the mesh is damaged or cut short (" + cause + ")");
}

std::string GltfDocument::fileOfUri(std::string_view uri) {
  if (uri.starts_with("file://")) uri.remove_prefix(7);
  std::string name;
  for (size_t i = 0; i < uri.size(); ++i) {
    uint8_t byte = 0;
    const char* digits = uri.data() + i + 1;
    const bool escaped =
        uri[i] == '%' && i + 2 < uri.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    name += escaped ? static_cast<char>(byte) : uri[i];
    if (escaped) i += 2;
  }
  return name;
}

std::string GltfDocument::bytesOfUri(std::string_view uri) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const size_t comma = uri.find(',');
  if (comma == std::string_view::npos || !uri.substr(0, comma).ends_with(";base64"))
    failAsDamaged("a data URI is not in base64");
  std::string bytes;
  uint32_t bits = 0;
  int count = 0;
  for (const char c : uri.substr(comma + 1)) {
    if (c == '=' || c == '\n' || c == '\r' || c == ' ') continue;
    const size_t digit = kDigits.find(c);
    if (digit == std::string_view::npos) failAsDamaged("a data URI is not in base64");
    bits = (bits & 0xffff) << 6 | digit;
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

const std::string& GltfDocument::buffer(const Json& index) {
  if (const auto found = buffers_.find(wholeNumber(index)); found != buffers_.end()) return found->second;
  const auto& uri = item("buffers", index).at("uri").get_ref<const std::string&>();
  std::string& bytes = buffers_[wholeNumber(index)];
  if (uri.starts_with("data:")) return bytes = bytesOfUri(uri);
  std::optional<Path> file = findLoosely(folder_, fileOfUri(uri));
  if (!file) file = findLoosely(folder_, uri);  // some exporters escape nothing
  if (!file) throw InputError(fmt::format("its data is in '{:.200}', which is missing", fileOfUri(uri)));
  FileStamps::note(*file);
  bytes = readBytes(*file, kLargestMeshFile);
  if ((bytesRead_ += bytes.size()) > kLargestMeshFile << 20)
    throw InputError(fmt::format("its data is larger than the limit of {} MB", kLargestMeshFile));
  return bytes;
}

std::string_view GltfDocument::viewBytes(const Json& viewIndex) {
  const Json& view = item("bufferViews", viewIndex);
  const std::string_view bytes = buffer(view.at("buffer"));
  const size_t offset = wholeNumber(view.value("byteOffset", Json(0)));
  const size_t length = wholeNumber(view.at("byteLength"));
  if (offset + length > bytes.size()) failAsDamaged("a buffer is shorter than its views need");
  return bytes.substr(offset, length);
}

void GltfDocument::readValues(const Json& source, int componentType, bool normalized, Eigen::MatrixXd& values) {
  static const std::map<int, decltype(&copyValues<float>)> copiers{
      {5120, copyValues<int8_t>},   {5121, copyValues<uint8_t>},  {5122, copyValues<int16_t>},
      {5123, copyValues<uint16_t>}, {5125, copyValues<uint32_t>}, {5126, copyValues<float>}};
  if (!copiers.contains(componentType)) failAsDamaged("an accessor has an unknown component type");
  std::string_view bytes = viewBytes(source.at("bufferView"));
  bytes.remove_prefix(std::min(wholeNumber(source.value("byteOffset", Json(0))), bytes.size()));
  const size_t stride = wholeNumber(item("bufferViews", source.at("bufferView")).value("byteStride", Json(0)));
  copiers.at(componentType)(bytes, stride, normalized, values);
}

Eigen::MatrixXd GltfDocument::values(const Json& accessorIndex, int components) {
  constexpr size_t kMostValues = 60'000'000;  // a mesh at the limit of triangles, with no corner shared, has 54 million
  const auto zeros = [&](int rows, const Json& count) -> Eigen::MatrixXd {
    if ((valuesRead_ += rows * wholeNumber(count)) > kMostValues)
      throw InputError(fmt::format("the mesh has more than the limit of {} numbers", kMostValues));
    return Eigen::MatrixXd::Zero(rows, static_cast<Eigen::Index>(wholeNumber(count)));
  };
  const auto typeOf = [](const Json& source) { return static_cast<int>(wholeNumber(source.at("componentType"))); };
  const Json& accessor = item("accessors", accessorIndex);
  if (accessor.at("type") != (components == 1 ? "SCALAR" : fmt::format("VEC{}", components)))
    failAsDamaged("an accessor has the wrong type for its use");
  const bool normalized = accessor.value("normalized", false);
  Eigen::MatrixXd all = zeros(components, accessor.at("count"));
  if (accessor.contains("bufferView")) readValues(accessor, typeOf(accessor), normalized, all);
  if (!accessor.contains("sparse")) return all;

  const Json& sparse = accessor.at("sparse");
  Eigen::MatrixXd places = zeros(1, sparse.at("count"));
  Eigen::MatrixXd changed = zeros(components, sparse.at("count"));
  readValues(sparse.at("indices"), typeOf(sparse.at("indices")), false, places);
  readValues(sparse.at("values"), typeOf(accessor), normalized, changed);
  for (Eigen::Index i = 0; i < places.cols(); ++i) {
    if (!(places(i) >= 0 && places(i) < static_cast<double>(all.cols()))) failAsDamaged("a sparse index is too large");
    all.col(static_cast<Eigen::Index>(places(i))) = changed.col(i);
  }
  return all;
}

}  // namespace workcell
