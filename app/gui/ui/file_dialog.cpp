#include "gui/ui/file_dialog.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "gui/ui/widgets.hpp"

namespace workcell {
namespace {

namespace fs = std::filesystem;

Path withHomeFolder(const std::string& typed) {
  const char* home = std::getenv("HOME");
  return home != nullptr && (typed == "~" || typed.starts_with("~/")) ? home + typed.substr(1) : typed;
}

}  // namespace

void FileDialog::ask(FileRequest request) {
  request_ = std::move(request);
  agreedToReplace_.clear();
  enter(folder_);
}

void FileDialog::enter(const Path& folder) {
  std::error_code error;
  folder_ = fs::weakly_canonical(fs::absolute(folder, error), error);
  entries_.clear();
  for (fs::directory_iterator each(folder_, error); !error && each != fs::directory_iterator(); each.increment(error)) {
    std::error_code ignored;
    const Entry entry{!each->is_directory(ignored), each->path().filename().string()};
    const auto matches = [&](const std::string& ending) { return hasEnding(entry.name, ending); };
    if (!entry.name.starts_with('.') && (!entry.isFile || std::ranges::any_of(request_->endings, matches))) {
      entries_.push_back(entry);
    }
  }
  std::ranges::sort(entries_, {}, [](const Entry& entry) { return std::tie(entry.isFile, entry.name); });
  notice_ = error ? error.message() : "";
  typed_ = request_->suggestedName;
  focusName_ = true;
}

void FileDialog::choose(Path path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored) && !request_->isDocumentFolder(path)) return enter(path);
  const std::vector<std::string>& endings = request_->endings;
  const auto matches = [&](const std::string& ending) { return hasEnding(path, ending); };
  if (!request_->suggestedName.empty() && !endings.empty() && std::ranges::none_of(endings, matches))
    path += endings[0];
  if (!request_->suggestedName.empty() && fs::exists(path, ignored) && std::exchange(agreedToReplace_, path) != path) {
    notice_ = "That name is taken. Save again to replace what has it.";
    focusName_ = true;
    return;
  }
  std::exchange(request_, {})->accept(path);
}

void FileDialog::drawEntries() {
  std::optional<Path> chosen;
  ImGui::PushStyleColor(ImGuiCol_ChildBg, kSunkenColor);
  ImGui::BeginChild("entries", {0, std::min(320.0F, ImGui::GetIO().DisplaySize.y - 240)}, true);
  for (const Entry& entry : entries_) {
    const RowLook look{.icon = entry.isFile ? kIconFile : kIconFolder,
                       .text = entry.name,
                       .iconColor = entry.isFile ? kMutedColor : kWarningColor,
                       .selected = entry.name == typed_};
    if (listRow("file/" + entry.name, look)) {
      if (!entry.isFile || typed_ == entry.name) chosen = folder_ / entry.name;
      typed_ = entry.name;
    }
  }
  ImGui::EndChild();
  ImGui::PopStyleColor();
  if (chosen) choose(*chosen);
}

void FileDialog::draw() {
  if (!request_ || !beginDialog(request_->title, 620)) return;
  const std::string verb = request_->suggestedName.empty() ? "Open" : "Save";
  if (button("parent folder", {kIconParent.text(), "The folder above"})) enter(folder_.parent_path());
  ImGui::SameLine();
  label(elided(folder_.string(), ImGui::GetContentRegionAvail().x), kMutedColor);
  drawEntries();

  if (std::exchange(focusName_, false)) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-172);
  bool accepted = ImGui::InputTextWithHint("##name", "Name or path", &typed_,
                                           ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  if (ImGui::IsItemActive()) probeValue("file name", typed_);
  ImGui::SameLine();
  const bool cancelled = button("cancel", {.text = "Cancel", .width = 80}) || keyPressed(GLFW_KEY_ESCAPE);
  ImGui::SameLine();
  accepted |= button("accept", {.text = verb, .emphasis = Emphasis::Primary, .width = 80, .enabled = !typed_.empty()});
  if (!notice_.empty()) label(notice_, kWarningColor);

  if (cancelled) cancel();
  if (request_ && accepted && !typed_.empty()) choose(folder_ / withHomeFolder(typed_));
  if (!request_) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace workcell
