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
      .list =
          {{"pixels", &camera.pixels, "The width and the height of the picture, in pixels.", Number, kCameraSide},
           {"field_of_view",
            &camera.fieldOfView,
            "The angle that the camera sees across the picture's width.",
            Angle,
            {kDegree / 2, 170 * kDegree}},
           {"near", &camera.nearest, "The least depth that the camera measures.", Length, {0, 1000}},
           {"far", &camera.farthest, "The greatest depth that the camera measures.", Length, {0.001, 1000}},
           {"depth_noise", &camera.depthNoise, "The standard deviation of each pixel's depth.", Length, {0, 0.1}},
           {"color_noise",
            &camera.colorNoise,
            "The standard deviation of each pixel's red, green and blue, as a fraction of white.",
            Share,
            {0, 1}},
           {"position_error",
            &camera.positionError,
            "A calibration error: robots believe the camera to be this far from where it is, in its own frame.",
            Length,
            {-1, 1}},
           {"angle_error",
            &camera.angleError,
            "A calibration error: robots believe the camera to be turned by this roll, pitch and yaw.",
            Angle,
            {-kPi / 2, kPi / 2}},
           {"latency", &camera.latency, "How long a `locate` takes, from the picture to its result.", Time, {0, 100}}},
      .check = check};
}

Fields fieldsOf(LocateStep& locate) {
  Fields shape = shapeFieldsOf(locate.target);
  std::ranges::find(shape.list, "color", &Field::key)->help =
      "The colour of the part to find, written like an object's. Default: any colour.";
  return Fields{
      .title = "locate",
      .list = {Field{"camera", &locate.camera, "The camera that takes the picture."}.means(Meaning::Frame).required()},
      .where = &locate.target.where}
      .including(std::move(shape))
      .with({{"optional", &locate.optional, "Whether the program goes on when nothing is found."}});
}

}  // namespace workcell
