#pragma once

namespace workcell {

/// An arm swings past a post, which is clear of its way until `post.xyz.2` is raised to 0.25. The move is on line 8.
inline constexpr auto kCellWithPost = R"(robots:
  arm: {model: ur3, xyz: [0, 0, 0.2], start: [-60 deg, -70 deg, 90 deg, -110 deg, -90 deg, 0]}
objects:
  stand: {box: [0.2, 0.2, 0.2], xyz: [0, 0, 0.1]}
  post: {box: [0.1, 0.04, 0.4], xyz: [-0.38, -0.1, 0], color: "#808890"}
programs:
  arm:
    - move_j: {joints: [60 deg, -70 deg, 90 deg, -110 deg, -90 deg, 0]}
    - wait: 0.2
)";

}  // namespace workcell
