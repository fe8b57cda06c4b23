#pragma once

#include "scene_file/edit/splices.hpp"

namespace workcell {

/// YAML text that is edited in place: an edit changes the bytes of its own value and no others.
///
/// An edit inside an anchored value reaches its aliases too. An edit inside an alias first writes the alias out, and
/// one of a merged key gives the map a key of its own. Each edit reads its result back: if that is not the intended
/// value, as when an alias would lose its anchor, it throws InputError and changes nothing.
class YamlText {
 public:
  /// `text` is UTF-8 with LF line ends. Throws InputError if it is not YAML.
  YamlText(std::string text, std::string file);

  const std::string& text() const { return text_; }
  const YamlNode& root() const { return root_; }

  /// Throws InputError if there is none.
  const YamlNode& at(const YamlPath& path) const;

  /// Changes only the parts that differ. The last step may be a new key, or the index after a list's last item.
  void set(const YamlPath& path, const YamlNode& value);

  /// Into the list at `path`, or with `entry.key` into the map there.
  void insert(const YamlPath& path, size_t index, const YamlNode& entry);

  void remove(const YamlPath& path);

  /// Afterwards the list's item has the index `to`.
  void move(const YamlPath& list, size_t from, size_t to);

  void renameKey(const YamlPath& path, const std::string& key);

  /// Writes an entry again right after itself; in a map, under `key`.
  void copy(const YamlPath& path, const std::string& key = "");

 private:
  template <class Edit>
  void allOrNothing(Edit edit);
  void setParts(const YamlPath& path, const YamlNode& value);
  void replace(const YamlPath& path, const YamlNode& value);
  void writeOut(const YamlPath& path);
  void insertText(const YamlPath& path, size_t index, const YamlNode& entry, const std::string& written);
  size_t indexOf(const YamlPath& path) const;
  /// `intended` is what the value at `path` must then be.
  void apply(const Splices& splices, const YamlPath& path, const YamlNode& intended);

  std::string text_;
  std::string file_;
  YamlNode root_;
};

}  // namespace workcell
