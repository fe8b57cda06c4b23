#include "scene_file/edit/scene_document.hpp"

#include <unistd.h>

#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

constexpr size_t kLongestHistory = 1000;

/// Replacing a file needs only its folder's permission, which would pass over its own.
void writeUnlessReadOnly(const Path& file, const std::string& bytes) {
  if (access(file.c_str(), F_OK) == 0 && access(file.c_str(), W_OK) != 0) {
    throw InputError({file.string()}, "cannot write it: the file is read-only");
  }
  writeFile(file, bytes);
}

}  // namespace

SceneDocument SceneDocument::open(const Path& file, Check check) {
  SceneDocument document(file, std::move(check));
  document.noteStored(readBytes(file));
  document.readLeniently(document.form_.text());
  return document;
}

SceneDocument SceneDocument::unsaved(const std::string& text, const Path& file, Check check) {
  SceneDocument document(file, std::move(check));
  document.noteStored(text);
  document.readLeniently(document.form_.text());
  return document;
}

void SceneDocument::standIn(const std::string& text) {
  scene_ = std::make_shared<const Scene>(parseScene(text, file_));
  root_ = parseYaml(text, file_.string());
}

void SceneDocument::noteStored(std::string bytes) {
  form_ = locatingErrors({file_.string()}, [&] { return TextForm(bytes); });
  stored_ = std::move(bytes);
}

void SceneDocument::read(const std::string& text) {
  auto scene = std::make_shared<const Scene>(parseScene(text, file_));
  if (check_) check_(*scene);
  root_ = parseYaml(text, file_.string());
  scene_ = std::move(scene);
  text_ = text;
  problem_.reset();
  ++revision_;
}

void SceneDocument::readLeniently(const std::string& text) {
  try {
    read(text);
  } catch (const InputError& error) {
    problem_ = error;
    text_ = text;
    ++revision_;
  }
}

void SceneDocument::remember(const std::string& label, std::string text) {
  if (past_.size() == kLongestHistory) past_.erase(past_.begin());
  past_.push_back({label, std::move(text)});
  future_.clear();
}

void SceneDocument::apply(const std::string& label, const Edit& edit) {
  YamlText edited(text_, file_.string());
  edit(edited);
  std::string before = text_;
  if (edited.text() == before && !problem_) return;
  read(edited.text());
  remember(label, std::move(before));
}

void SceneDocument::replaceText(const std::string& label, const std::string& text, bool amend) {
  if (text == text_) return;
  if (!amend || undoLabel() != label || !future_.empty()) remember(label, text_);
  readLeniently(text);
}

void SceneDocument::travel(std::vector<Version>& from, std::vector<Version>& to) {
  if (from.empty()) return;
  to.push_back({from.back().label, text_});
  readLeniently(from.back().text);
  from.pop_back();
}

void SceneDocument::save() {
  writeUnlessReadOnly(file_, bytes());
  noteStored(bytes());
}

void SceneDocument::saveAs(const Path& file) {
  const auto rebased = [&](const std::string& text) {
    try {
      YamlText edited(text, file_.string());
      rebasePaths(edited, file_.parent_path(), file.parent_path());
      return edited.text();
    } catch (const InputError&) {
      return text;  // half-typed text is worth saving too
    }
  };
  const std::string text = rebased(text_);
  const std::string written = text == text_ ? bytes() : form_.encode(text);
  writeUnlessReadOnly(file, written);
  for (std::vector<Version>* versions : {&past_, &future_}) {
    for (Version& version : *versions) version.text = rebased(version.text);
  }
  file_ = file;
  noteStored(written);
  readLeniently(text);
}

bool SceneDocument::changedOnDisk() const {
  try {
    return readBytes(file_) != stored_;
  } catch (const InputError&) {
    return false;  // other editors remove a file for a moment as they save it
  }
}

void SceneDocument::keepOwnText() { noteStored(readBytes(file_)); }

void SceneDocument::reload() {
  keepOwnText();
  replaceText("Reload", form_.text());
}

}  // namespace workcell
