#include "devices/camera.hpp"

#include "api/runner.hpp"

namespace workcell::v1 {

Camera Simulation::camera(const std::string& name) const {
  translatingErrors([&] { cameraNamed(runner_->simulation().cell().scene(), name); });
  return {runner_, name};
}

Picture Camera::capture() const {
  auto [image, labels, names] = runner_->use([&] { return takePicture(runner_->simulation().cell(), name_); });
  const vision::Intrinsics& lens = image.intrinsics;
  Picture picture{.depth = Matrix(lens.height, lens.width), .names = std::move(names), .intrinsics = lens.matrix()};
  picture.labels.resize(lens.height, lens.width);
  std::ranges::copy(image.depth, picture.depth.data());
  std::ranges::copy(labels, picture.labels.data());
  for (size_t i = 0; i < image.color.rgba.size(); ++i) {
    if (i % 4 != 3) picture.rgb.push_back(image.color.rgba[i]);
  }
  return picture;
}

}  // namespace workcell::v1
