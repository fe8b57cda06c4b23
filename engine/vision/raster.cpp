#include "vision/raster.hpp"

#include <algorithm>

#include "model/shape_mesh.hpp"

namespace workcell::vision {
namespace {

constexpr double kLens = 0.002;  // m; what is nearer than this is inside the camera
constexpr float kLeastOpacity = 0.75F;

/// Where a ray meets a shape, in the shape's frame.
struct RayHit {
  double depth = kInfinity;
  Vec3 normal = Vec3::UnitZ();
};

/// The smaller root of a t² + 2 b t + c; infinite if there is none.
double firstRoot(double a, double b, double c) {
  const double discriminant = b * b - a * c;
  return discriminant < 0 || a == 0 ? kInfinity : (-b - std::sqrt(discriminant)) / a;
}

RayHit hitOn(const Sphere& sphere, const Vec3& origin, const Vec3& ray) {
  const double t = firstRoot(ray.squaredNorm(), origin.dot(ray), origin.squaredNorm() - square(sphere.radius));
  return {t, (origin + t * ray) / sphere.radius};
}

RayHit hitOn(const Cylinder& cylinder, const Vec3& origin, const Vec3& ray) {
  const double half = cylinder.length / 2;
  if (std::abs(origin.z()) > half && ray.z() != 0) {
    const double side = origin.z() > 0 ? 1 : -1;
    const double t = (side * half - origin.z()) / ray.z();
    if ((origin + t * ray).head<2>().squaredNorm() <= square(cylinder.radius)) return {t, side * Vec3::UnitZ()};
  }
  const double t = firstRoot(ray.head<2>().squaredNorm(), origin.head<2>().dot(ray.head<2>()),
                             origin.head<2>().squaredNorm() - square(cylinder.radius));
  const Vec3 point = origin + t * ray;
  return std::abs(point.z()) <= half ? RayHit{t, Vec3(point.x(), point.y(), 0) / cylinder.radius} : RayHit{};
}

// These wrap a texture as `shapeAsMesh` does.
double turnsAboutZ(const Vec3& point) { return std::atan2(point.y(), point.x()) / (2 * kPi); }

Vec2 textureAt(const Sphere& sphere, const Vec3& point) {
  return {turnsAboutZ(point), std::acos(std::clamp(-point.z() / sphere.radius, -1.0, 1.0)) / kPi};
}

Vec2 textureAt(const Cylinder& cylinder, const Vec3& point) {
  constexpr double kOnCap = 0.5 - 1e-9;
  if (std::abs(point.z()) > kOnCap * cylinder.length) return point.head<2>() / (2 * cylinder.radius) + Vec2(0.5, 0.5);
  return {turnsAboutZ(point), point.z() / cylinder.length + 0.5};
}

/// The pixels whose centres are in `area` and `limits`.
PixelBox centresIn(const Eigen::AlignedBox2d& area, const PixelBox& limits) {
  const Eigen::AlignedBox2d shown = area.intersection(limits.cast<double>());
  if (!(shown.min().array() <= shown.max().array()).all()) return {};
  return {
      Eigen::Vector2i(static_cast<int>(std::ceil(shown.min().x())), static_cast<int>(std::ceil(shown.min().y()))),
      Eigen::Vector2i(static_cast<int>(std::floor(shown.max().x())), static_cast<int>(std::floor(shown.max().y())))};
}

/// Extends `area` by as much of a line as is in front of the lens.
void addInFront(Eigen::AlignedBox2d& area, const Intrinsics& intrinsics, const Vec3& from, const Vec3& to) {
  if (from.z() >= kLens) area.extend(intrinsics.project(from));
  if ((from.z() >= kLens) != (to.z() >= kLens))
    area.extend(intrinsics.project(from + (kLens - from.z()) / (to.z() - from.z()) * (to - from)));
}

}  // namespace

PixelBox pixelsOf(const Intrinsics& intrinsics, const Bounds& box, const Pose& X_CB, const PixelBox& limits) {
  const auto corner = [&](int i) { return X_CB * box.corner(static_cast<Bounds::CornerType>(i)); };
  Eigen::AlignedBox2d area;
  for (int i = 0; i < 8; ++i) {
    for (const int axis : {1, 2, 4}) addInFront(area, intrinsics, corner(i), corner(i ^ axis));
  }
  return centresIn(area, limits);
}

struct Raster::Paint {
  Paint(const Material& material, int bodyLabel) : texture(material.texture.get()), label(bodyLabel) {
    const std::array shares{material.color.r, material.color.g, material.color.b};
    for (size_t i = 0; i < 3; ++i) albedo[i] = static_cast<uint8_t>(std::lround(255 * std::clamp(shares[i], 0.F, 1.F)));
  }

  std::array<uint8_t, 3> albedoAt(const Vec2& uv) const {
    const auto texel = [](double share, int count) {
      return std::isfinite(share) ? std::min(static_cast<int>((share - std::floor(share)) * count), count - 1) : 0;
    };
    const size_t at = size_t{4} * (texel(-uv.y(), texture->height) * texture->width + texel(uv.x(), texture->width));
    std::array<uint8_t, 3> mixed{};
    for (size_t i = 0; i < 3; ++i) mixed[i] = static_cast<uint8_t>(albedo[i] * texture->rgba[at + i] / 255);
    return mixed;
  }

  const Image* texture;
  int label;
  std::array<uint8_t, 3> albedo{};
};

Raster::Raster(const Intrinsics& intrinsics, Normals normals)
    : intrinsics_(intrinsics),
      whole_(Eigen::Vector2i(0, 0), Eigen::Vector2i(intrinsics.width - 1, intrinsics.height - 1)),
      normals_(normals),
      fragments_(intrinsics.pixelCount()) {
  for (int u = 0; u < intrinsics.width; ++u) xs_.push_back(intrinsics.ray(u, 0).x());
  for (int v = 0; v < intrinsics.height; ++v) ys_.push_back(intrinsics.ray(0, v).y());
}

template <class Intersect>
void Raster::drawByRays(const PixelBox& box, const Pose& X_CG, const Paint& paint, Intersect intersect) {
  const Pose X_GC = X_CG.inverse();
  for (int v = box.min().y(); v <= box.max().y(); ++v) {
    const Vec3 rowRay = ys_[v] * X_GC.R.col(1) + X_GC.R.col(2);
    for (int u = box.min().x(); u <= box.max().x(); ++u) {
      Fragment& fragment = fragments_[intrinsics_.index(u, v)];
      Vec2 uv = Vec2::Zero();
      const RayHit hit = intersect(X_GC.p, Vec3(rowRay + xs_[u] * X_GC.R.col(0)), uv);
      if (!(hit.depth >= kLens && static_cast<float>(hit.depth) < fragment.depth)) continue;
      fragment = {static_cast<float>(hit.depth), paint.label, (X_CG.R * hit.normal).cast<float>(),
                  paint.texture != nullptr ? paint.albedoAt(uv) : paint.albedo};
    }
  }
}

void Raster::drawPlane(const Pose& X_CP, const Color& color, int label) {
  drawByRays(whole_, X_CP, Paint({color}, label), [](const Vec3& origin, const Vec3& ray, Vec2& /*uv*/) {
    return RayHit{-origin.z() / ray.z(), Vec3(0, 0, origin.z() > 0 ? 1 : -1)};
  });
}

void Raster::draw(const Geometries& geometries, const Pose& X_CB, int label) {
  for (const Geometry& geometry : geometries) {
    const Pose X_CG = X_CB * geometry.pose;
    const Material own = geometry.material.value_or(Material{});
    const auto drawRound = [&](const auto& shape) {
      if (own.color.a < kLeastOpacity) return;
      drawByRays(pixelsOf(intrinsics_, bounds(Geometry{shape}), X_CG, whole_), X_CG, Paint(own, label),
                 [&](const Vec3& origin, const Vec3& ray, Vec2& uv) {
                   RayHit hit = hitOn(shape, origin, ray);
                   if (own.texture) uv = textureAt(shape, origin + hit.depth * ray);
                   return hit;
                 });
    };
    if (const auto* sphere = std::get_if<Sphere>(&geometry.shape)) {
      drawRound(*sphere);
    } else if (const auto* cylinder = std::get_if<Cylinder>(&geometry.shape)) {
      drawRound(*cylinder);
    } else if (const MeshShape shape = shapeAsMesh(geometry.shape); shape.mesh) {
      for (const Surface& surface : shape.mesh->surfaces) {
        const Material& material = surface.material ? *surface.material : own;
        if (material.color.a >= kLeastOpacity) drawSurface(surface, X_CG, shape.scale, Paint(material, label));
      }
    }
  }
}

PixelBox Raster::pixelsOfTriangle(const std::array<const Corner*, 3>& corners) const {
  Eigen::AlignedBox2d area;
  const auto inFront = std::ranges::count_if(corners, [](const Corner* it) { return it->point.z() >= kLens; });
  for (size_t i = 0; i < 3 && inFront > 0; ++i) {
    if (inFront == 3) {
      area.extend(corners[i]->pixel);
    } else {
      addInFront(area, intrinsics_, corners[i]->point, corners[(i + 1) % 3]->point);
    }
  }
  return centresIn(area, whole_);
}

/// A ray r passes through the triangle abc where its weights r · (b × c), r · (c × a) and r · (a × b) all have the
/// sign of a · (b × c), and its depth there is that product over their sum. This needs no clipping, and neighbours get
/// the same figures for the edge that they share, so no ray slips between them.
void Raster::drawSurface(const Surface& surface, const Pose& X_CG, const Vec3& scale, const Paint& paint) {
  const Mat3 linear = X_CG.R * scale.asDiagonal();
  const Mat3 forNormals = X_CG.R * scale.cwiseInverse().asDiagonal();
  corners_.clear();
  for (const Vertex& vertex : surface.vertices) {
    const Vec3 point = linear * vertex.point() + X_CG.p;
    corners_.push_back({point, intrinsics_.project(point)});
  }
  for (size_t first = 0; first + 2 < surface.indices.size(); first += 3) {
    const uint32_t* index = &surface.indices[first];
    const std::array<const Corner*, 3> corners{&corners_[index[0]], &corners_[index[1]], &corners_[index[2]]};
    const PixelBox box = pixelsOfTriangle(corners);
    if (box.isEmpty()) continue;
    Mat3 weights;
    Mat3 normals;
    Eigen::Matrix<double, 2, 3> uvs;
    for (int i = 0; i < 3; ++i) {
      const Vertex& vertex = surface.vertices[index[i]];
      weights.row(i) = corners[(i + 1) % 3]->point.cross(corners[(i + 2) % 3]->point);
      normals.col(i) = forNormals * Vec3(vertex.normal[0], vertex.normal[1], vertex.normal[2]);
      uvs.col(i) << vertex.uv[0], vertex.uv[1];
    }
    double volume = weights.row(0).dot(corners[0]->point);
    if (!(std::abs(volume) > 0)) continue;
    if (volume < 0) std::tie(weights, volume) = std::pair(Mat3(-weights), -volume);
    const Vec3 facing = -weights.colwise().sum().normalized();
    const bool flat =
        normals_ == Normals::Flat || (normals.col(0) == normals.col(1) && normals.col(0) == normals.col(2));
    for (int v = box.min().y(); v <= box.max().y(); ++v) {
      const Vec3 atMiddle = ys_[v] * weights.col(1) + weights.col(2);
      double left = box.min().x();
      double right = box.max().x();
      for (int i = 0; i < 3; ++i) {
        const double crossing = intrinsics_.cx - intrinsics_.focal * (atMiddle[i] / weights(i, 0));
        if (weights(i, 0) > 0) left = std::max(left, crossing);
        if (weights(i, 0) < 0) right = std::min(right, crossing);
        if (weights(i, 0) == 0 && atMiddle[i] < 0) right = -1;
      }
      if (left > right) continue;
      for (auto u = static_cast<int>(std::ceil(left)); u <= right; ++u) {
        const Vec3 weight = atMiddle + xs_[u] * weights.col(0);
        const auto depth = static_cast<float>(volume / weight.sum());
        Fragment& fragment = fragments_[intrinsics_.index(u, v)];
        if (!(depth >= kLens && depth < fragment.depth)) continue;
        Vec3 normal = flat ? facing : Vec3((normals * weight).normalized());
        if (normal.dot(facing) < 0) normal = -normal;
        fragment = {depth, paint.label, normal.cast<float>(),
                    paint.texture != nullptr ? paint.albedoAt(uvs * weight / weight.sum()) : paint.albedo};
      }
    }
  }
}

}  // namespace workcell::vision
