#include "formats/sdf/sdf_frames.hpp"

#include <fmt/format.h>

#include "formats/sdf/sdf_values.hpp"

namespace workcell {
namespace {

std::string statedFrame(const XmlElement& element) {
  const XmlElement* pose = element.child("pose");
  return pose == nullptr ? "" : pose->attribute("relative_to").value_or("");
}

}  // namespace

SdfFrames& SdfFrames::inner(const XmlElement& model) {
  std::unique_ptr<SdfFrames>& frames = models_[&model];
  if (!frames) frames = std::make_unique<SdfFrames>(model);
  frames->depth_ = depth_;
  return *frames;
}

Pose SdfFrames::poseOf(const XmlElement& child) {
  constexpr int kLongestChain = 200;
  const auto [entry, isNew] = poses_.try_emplace(&child);
  if (!isNew && !entry->second) child.fail(fmt::format("the pose of '{}' is given relative to itself", sdfName(child)));
  if (!isNew) return *entry->second;
  if (++depth_ > kLongestChain) child.fail(fmt::format("the limit is {} poses that rest on each other", kLongestChain));
  std::string frame = statedFrame(child);
  if (frame.empty() && child.name == "frame") frame = child.attribute("attached_to").value_or("");
  if (frame.empty() && child.name == "joint") frame = sdfText(child, "child");
  Pose pose = named(frame, child) * sdfPose(child);
  if (const std::string placed = child.attribute("placement_frame").value_or(""); !placed.empty())
    pose = pose * inner(child).named(placed, child).inverse();
  --depth_;
  return *(entry->second = pose);
}

Pose SdfFrames::poseOnLink(const XmlElement& element, const Pose& X_ML) {
  const std::string frame = statedFrame(element);
  return (frame.empty() ? X_ML : named(frame, element)) * sdfPose(element);
}

Pose SdfFrames::named(const std::string& name, const XmlElement& user) {
  if (name.empty() || name == "__model__" || (name == "world" && scope_.name != "model")) return {};
  const size_t separator = name.find("::");
  for (const XmlElement& child : scope_.children) {
    if (child.name != "link" && child.name != "joint" && child.name != "frame" && child.name != "model") continue;
    if (sdfName(child) == name) return poseOf(child);
    if (child.name == "model" && sdfName(child) == name.substr(0, separator))
      return poseOf(child) * inner(child).named(name.substr(separator + 2), user);
  }
  user.fail(fmt::format("there is no frame '{}' in '{}'", name, sdfName(scope_)));
}

}  // namespace workcell
