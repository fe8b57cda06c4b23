#include "model/rod_model.hpp"

namespace workcell {

RobotDescription rodModel(double length, double mass, double diameter) {
  constexpr double kLongestWire = 0.02;
  constexpr double kWireRadius = 0.0005;
  const Material steel{{0.2F, 0.21F, 0.23F}, 0.45F, 0.3F};
  const Material copper{{0.8F, 0.45F, 0.25F}, 0.35F, 0.8F};
  const auto piece = [](double radius, double from, double to, const Material& material) {
    return Geometry{Cylinder{radius, to - from}, translation({0, 0, (from + to) / 2}), material};
  };
  const double radius = diameter / 2;
  const double shaft = length - std::min(kLongestWire, length / 3);
  Link rod{.name = "rod"};
  const Inertia solid = unitDensityInertia({piece(radius, 0, length, steel)});
  rod.inertia = mass / solid.mass * solid;
  rod.visuals = {piece(radius, 0, 0.8 * shaft, steel), piece(radius, 0.8 * shaft, shaft, copper),
                 piece(2 * kWireRadius, shaft, length, copper)};
  // A sprung tip is modelled as sinking in, so the wire behind its point must not collide.
  rod.collisions = {piece(radius, 0, shaft, steel), {Sphere{kWireRadius}, translation({0, 0, length - kWireRadius})}};
  const Link tip{.name = "tcp", .parent = 0, .joint = {.name = "tcp_mount", .origin = translation({0, 0, length})}};
  return {.name = "rod", .links = {rod, tip}, .kind = "tool"};
}

}  // namespace workcell
