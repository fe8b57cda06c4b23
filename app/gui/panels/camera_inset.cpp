#include "gui/panels/camera_inset.hpp"

#include <fmt/format.h>

#include "vision/image_file.hpp"

namespace workcell {

void CameraInset::load(const std::string& jpeg) {
  loaded_ = jpeg;
  texture_.reset();
  const std::optional<Image> image = vision::decodeJpeg(jpeg);
  if (!image) return;
  size_ = {image->width, image->height};
  texture_.emplace(*image);
}

void CameraInset::draw(const Document& document, const ImRect& area) {
  constexpr float kMargin = 10;
  constexpr float kCaptionHeight = 22;
  const CameraShot* shot = document.recording.shotAt(document.playback.time);
  if (shot == nullptr) return;
  if (shot->jpeg != loaded_) load(shot->jpeg);
  if (!texture_) return;

  const auto aspect = static_cast<float>(size_.aspect());
  const float width = (large_ ? 0.8F : 0.36F) * std::min(area.GetWidth(), aspect * area.GetHeight());
  const ImVec2 size(std::max(width, 1.F), width / aspect + kCaptionHeight);
  const ImVec2 corner(area.Min.x + kMargin, area.Max.y - kMargin - size.y);
  const std::string outcome = shot->found == 0 ? "not seen: " + shot->whyNone
                                               : fmt::format("{}, off by {:.2f} mm and {:.2f}°", shot->part,
                                                             1000 * shot->error, shot->angleError / kDegree);
  const std::string caption = shot->camera + ": " + outcome;

  ImGui::SetCursorScreenPos(corner);
  if (ImGui::InvisibleButton("camera picture", size)) large_ = !large_;
  probeItem("camera picture");
  probeValue("camera caption", caption);
  tooltip(fmt::format("At {:.2f} s, {}. Click to change its size.", shot->time, caption));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(corner - ImVec2(2, 2), corner + size + ImVec2(2, 2), kPanelColor, 4);
  canvas.AddImage(textureId(texture_->name()), corner, corner + size - ImVec2(0, kCaptionHeight));
  drawText(corner + ImVec2(4, size.y - kCaptionHeight / 2), {0, 0.5}, elided(caption, size.x),
           shot->found == 0 ? kWarningColor : kTextColor);
}

}  // namespace workcell
