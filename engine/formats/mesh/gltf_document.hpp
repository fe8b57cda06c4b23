#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include "core/files.hpp"
#include "core/math.hpp"

namespace workcell {

/// The JSON of a glTF 2 or GLB file, and the bytes that it points to. Members throw InputError, or the JSON library's
/// exceptions for a key that is missing or of the wrong type.
class GltfDocument {
 public:
  using Json = nlohmann::json;

  GltfDocument(std::string bytes, Path folder);

  const Json& root() const { return root_; }
  const Path& folder() const { return folder_; }
  /// An item of one of the root's lists, such as "nodes".
  const Json& item(const char* list, const Json& index) const { return root_.at(list).at(wholeNumber(index)); }

  /// An accessor's values, one column for each item, whatever type they are stored in.
  Eigen::MatrixXd values(const Json& accessorIndex, int components);
  std::string_view viewBytes(const Json& viewIndex);

  /// An empty object where there is no such key.
  static const Json& member(const Json& object, const char* key);
  static size_t wholeNumber(const Json& number);
  /// The name of the file that a URI stands for: `my%20part.bin` is `my part.bin`.
  static std::string fileOfUri(std::string_view uri);
  /// The bytes that a `data:` URI holds.
  static std::string bytesOfUri(std::string_view uri);
  [[noreturn]] static void failAsDamaged(const std::string& cause);

 private:
  const std::string& buffer(const Json& index);
  void readValues(const Json& source, int componentType, bool normalized, Eigen::MatrixXd& values);

  Path folder_;
  Json root_;
  std::map<size_t, std::string> buffers_;
  size_t bytesRead_ = 0;
  size_t valuesRead_ = 0;
};

}  // namespace workcell
