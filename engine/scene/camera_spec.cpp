#include "scene/camera_spec.hpp"

namespace workcell {

Fields fieldsOf(CameraSpec& camera) {
  using enum Dimension;
  const auto check = [&camera] {
    if (camera.pixels != camera.pixels.array().floor().matrix()) throw InputError("'pixels' takes two whole numbers");
    if (camera.nearest >= camera.farthest) throw InputError("'far' must be more than 'near'");
  };
  return {
      .title = "camera",
      .list = {{"pixels", &camera.pixels, "The width and the height of its picture.", Number, kCameraSide},
               {"field_of_view",
                &camera.fieldOfView,
                "The angle that it sees across its width.",
                Angle,
                {kDegree / 2, 170 * kDegree}},
               {"near", &camera.nearest, "It measures no depth that is less than this.", Length, {0, 1000}},
               {"far", &camera.farthest, "It measures no depth that is more than this.", Length, {0.001, 1000}},
               {"depth_noise", &camera.depthNoise, "The standard deviation of each pixel's depth.", Length, {0, 0.1}},
               {"color_noise",
                &camera.colorNoise,
                "The standard deviation of each pixel's red, green and blue, as a share of white.",
                Share,
                {0, 1}},
               {"position_error",
                &camera.positionError,
                "A calibration error: robots take it to be this far from where it is, in its own frame.",
                Length,
                {-1, 1}},
               {"angle_error",
                &camera.angleError,
                "A calibration error: robots take it to be turned by this roll, pitch and yaw.",
                Angle,
                {-kPi / 2, kPi / 2}},
               {"latency",
                &camera.latency,
                "How long a `locate` takes, from the picture to the sighting.",
                Time,
                {0, 100}}},
      .check = check};
}

Fields fieldsOf(LocateStep& locate) {
  Fields shape = shapeFieldsOf(locate.target);
  std::ranges::find(shape.list, "color", &Field::key)->help = "The part's colour, as an object's. Default: any.";
  return Fields{.title = "locate",
                .list = {Field{"camera", &locate.camera, "The camera that looks."}.means(Meaning::Frame).required()},
                .where = &locate.target.where}
      .including(std::move(shape))
      .with({{"optional", &locate.optional, "Whether the program goes on when nothing is found."}});
}

}  // namespace workcell
