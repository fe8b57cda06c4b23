#include "render/line_painter.hpp"

namespace workcell {
namespace {

/// Lines on a surface, such as ink, are drawn this share of their distance nearer, so that they win the depth test.
constexpr double kLineLift = 0.002;

struct StripVertex {
  Eigen::Vector3f position;  ///< in normalised device coordinates
  float offset;              ///< from the middle of the line, in pixels
  float halfWidth;
  Color color;
};

void addStrip(std::vector<StripVertex>& strips, const DrawLine& line, const Eigen::Matrix4d& worldToClip,
              PictureSize size, double magnification) {
  std::array<Eigen::Vector4d, 2> clip{worldToClip * line.from.homogeneous(), worldToClip * line.to.homogeneous()};
  const std::array pastNearPlane{clip[0].z() + clip[0].w(), clip[1].z() + clip[1].w()};
  if (pastNearPlane[0] <= 0 && pastNearPlane[1] <= 0) return;
  if (pastNearPlane[0] < 0 || pastNearPlane[1] < 0) {
    const double share = pastNearPlane[0] / (pastNearPlane[0] - pastNearPlane[1]);
    clip[pastNearPlane[0] < 0 ? 0 : 1] = clip[0] + share * (clip[1] - clip[0]);
  }
  const std::array<Vec3, 2> ends{clip[0].hnormalized(), clip[1].hnormalized()};
  const Vec2 pixelsPerUnit(size.width / 2.0, size.height / 2.0);
  const Vec2 along = (ends[1] - ends[0]).head<2>().cwiseProduct(pixelsPerUnit).normalized();
  const Vec2 across = Vec2(-along.y(), along.x()).cwiseQuotient(pixelsPerUnit);

  for (const auto& [end, side] : {std::pair(0, -1), {1, -1}, {1, 1}, {0, -1}, {1, 1}, {0, 1}}) {
    const double halfWidth = line.pointed && end == 1 ? 0 : magnification * line.stroke.width / 2;
    const double offset = side * (halfWidth + 1);
    Vec3 position = ends[end];
    position.head<2>() += offset * across;
    position.z() = line.stroke.onTop ? -1 : position.z() - kLineLift * (1 - position.z());
    strips.push_back(
        {position.cast<float>(), static_cast<float>(offset), static_cast<float>(halfWidth), line.stroke.color});
  }
}

}  // namespace

void LinePainter::load(const std::vector<DrawLine>& lines, const Camera& camera, PictureSize size,
                       double magnification) {
  const Eigen::Matrix4d worldToClip = camera.worldToClip(size);
  std::vector<StripVertex> strips;
  for (const DrawLine& line : lines) addStrip(strips, line, worldToClip, size, magnification);
  vertexCount_ = static_cast<GLsizei>(strips.size());
  if (strips.empty()) return;

  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(strips.size() * sizeof(StripVertex)), strips.data(),
               GL_STREAM_DRAW);
  setAttribute(0, 3, sizeof(StripVertex), 0);
  setAttribute(1, 2, sizeof(StripVertex), 3 * sizeof(float));
  setAttribute(2, 4, sizeof(StripVertex), 5 * sizeof(float));
}

void LinePainter::draw() const {
  if (vertexCount_ == 0) return;
  shader_.use();
  glBindVertexArray(layout_.name());
  glDrawArrays(GL_TRIANGLES, 0, vertexCount_);
}

}  // namespace workcell
