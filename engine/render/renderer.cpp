#include "render/renderer.hpp"

#include <algorithm>

#include "core/diagnostic.hpp"
#include "render/canvas.hpp"
#include "render/line_painter.hpp"
#include "render/shadow_map.hpp"

namespace workcell {

struct RenderEffort {
  double resolution;
  int samples;
  int sunTexels;
  ShadowTaps taps;
};

namespace {

constexpr std::array<RenderEffort, 6> kEffortByQuality{{{0.5, 0, 1024, {1, 0}},
                                                        {0.75, 0, 1024, {1, 0}},
                                                        {1, 0, 1024, {1, 0}},
                                                        {1, 4, 2048, {6, 0}},
                                                        {1, 4, 2048, {12, 16}},
                                                        {2, 4, 2048, {12, 16}}}};
constexpr int kSkyTexels = 512;
constexpr double kWidestStroke = 12;
constexpr double kFloorRadiusPerDistance = 6;

Vec3 towardsSun() { return Vec3(0.12, -0.55, 0.83).normalized(); }

bool isInView(const Bounds& box, const Eigen::Matrix4d& worldToClip, const PictureRegion& region) {
  for (int side = 0; side < 4; ++side) {
    const double edge = (side < 2 ? region.min() : region.max())[side % 2];
    const Eigen::Vector4d plane = (side < 2 ? 1 : -1) * (worldToClip.row(side % 2) - edge * worldToClip.row(3));
    if (plane.dot(box.center().homogeneous()) + plane.head<3>().cwiseAbs().dot(box.sizes()) / 2 < 0) return false;
  }
  return true;
}

}  // namespace

class Renderer::Passes {
 public:
  void draw(const DrawList& list, const Camera& camera, PictureSize size, const RenderEffort& effort,
            double lineScale) {
    camera_ = camera;
    size_ = size;
    effort_ = effort;
    lineWidth_ = lineScale * effort.resolution;
    const PictureSize drawn{std::max(1, static_cast<int>(size.width * effort.resolution)),
                            std::max(1, static_cast<int>(size.height * effort.resolution))};
    if (!canvas_ || canvas_->picture.size != drawn || canvas_->samples() != effort.samples) {
      canvas_.emplace(drawn, effort.samples);
    }
    const std::vector<SurfaceInstance> instances = batches_.instances(list);

    glDisable(GL_BLEND);
    glDisable(GL_SCISSOR_TEST);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    drawShadows(instances);
    const PictureRegion changed = findChanges(instances, list.lines);
    if (changed.isEmpty()) return;
    const InstanceList selected = instancesWhere(instances, [](const auto& each) { return each.appearance->selected; });
    drawMask(selected);
    lines_.load(list.lines, camera, drawn, lineWidth_);
    canvas_->paint(canvas_->pixelsOf(changed, kWidestStroke * lineWidth_),
                   [&](const PictureRegion& region) { drawScene(instances, region); });
    glDisable(GL_DEPTH_TEST);
    if (!selected.empty()) drawOutline();
    glDisable(GL_SCISSOR_TEST);
  }

  /// Into the framebuffer that is bound for drawing.
  void copyPicture(const Eigen::Vector2i& corner) const {
    if (!canvas_) return;
    const PictureSize drawn = canvas_->picture.size;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, canvas_->picture.framebuffer.name());
    glBlitFramebuffer(0, 0, drawn.width, drawn.height, corner.x(), corner.y(), corner.x() + size_.width,
                      corner.y() + size_.height, GL_COLOR_BUFFER_BIT, drawn == size_ ? GL_NEAREST : GL_LINEAR);
  }

  /// Left bound.
  TextureTarget snapshot() const {
    TextureTarget target(GL_RGBA8, GL_RGBA, size_);
    copyPicture({0, 0});
    target.bind();
    return target;
  }

  GLuint keep() { return kept_.emplace_back(snapshot()).texture.name(); }

 private:
  enum class Lit { Floor, Plain, Textured };

  void drawShadows(const std::vector<SurfaceInstance>& instances) {
    const auto update = [&](ShadowMap& map, int unit) {
      map.update(instances, camera_, batches_, silhouette_);
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, map.texture());
      glActiveTexture(GL_TEXTURE0);
    };
    update(sunMaps_.try_emplace(effort_.sunTexels, towardsSun(), effort_.sunTexels).first->second, kSunMapUnit);
    if (effort_.taps.sky > 0) update(skyMap_, kSkyMapUnit);
  }

  PictureRegion findChanges(const std::vector<SurfaceInstance>& instances, const std::vector<DrawLine>& lines) {
    const ShadowMap& sunMap = sunMaps_.at(effort_.sunTexels);
    const Eigen::Matrix4d worldToClip = camera_.worldToClip(size_);
    Fingerprint view;
    view.add(worldToClip, size_, effort_.resolution, effort_.taps, lineWidth_, sunMap.worldToMap(),
             skyMap_.worldToMap());
    const Changes::Reach reach{towardsSun(), kShadowReachPerSide * sunMap.side(),
                               effort_.taps.sky > 0 ? 2 * skySpread(skyMap_.side()) : 0};
    return changes_.update(view, worldToClip, reach, instances, lines);
  }

  const Shader& useLit(Lit kind) {
    const ShadowTaps taps = effort_.taps;
    const std::tuple key(kind, taps.sun, taps.sky);
    if (!lit_.contains(key)) {
      lit_.emplace(key, kind == Lit::Floor ? floorShader(taps) : surfaceShader(taps, kind == Lit::Textured));
    }
    const Shader& shader = lit_.at(key);
    const ShadowMap& sunMap = sunMaps_.at(effort_.sunTexels);
    shader.use();
    shader.set("worldToClip", camera_.worldToClip(size_));
    shader.set("worldToSun", sunMap.worldToMap());
    shader.set("sunSide", sunMap.side());
    shader.set("worldToSky", skyMap_.worldToMap());
    shader.set("skySide", skyMap_.side());
    shader.set("skySpread", skySpread(skyMap_.side()));
    shader.set("eye", camera_.eye());
    shader.set("towardsSun", towardsSun());
    shader.set("towardsFill", Vec3(camera_.axes() * Vec3(0.6, -0.1, 0.8)));
    return shader;
  }

  void drawScene(const std::vector<SurfaceInstance>& instances, const PictureRegion& region) {
    glDisable(GL_BLEND);
    glClearColor(kBackground.r, kBackground.g, kBackground.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    const Eigen::Matrix4d worldToClip = camera_.worldToClip(size_);
    const auto visible = [&](bool opaque) {
      return instancesWhere(instances, [&](const auto& each) {
        return each.opaque() == opaque && isInView(each.box, worldToClip, region);
      });
    };
    drawSurfaces(visible(true));
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);  // behind mats and markings that lie on it
    drawFloor();

    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    glDepthMask(GL_FALSE);
    InstanceList clear = visible(false);
    const Vec3 eye = camera_.eye();
    std::ranges::stable_sort(clear, {}, [&](const auto* each) { return -(each->box.center() - eye).squaredNorm(); });
    glPolygonOffset(-1, -2);  // in front of a solid face in the same plane
    drawSurfaces(clear);
    glDisable(GL_POLYGON_OFFSET_FILL);
    lines_.draw();
    glDepthMask(GL_TRUE);
  }

  void drawSurfaces(const InstanceList& instances) {
    for (auto first = instances.begin(); first != instances.end();) {
      const bool textured = (*first)->texture != 0;
      const auto end =
          std::find_if(first, instances.end(), [&](const auto* each) { return (each->texture != 0) != textured; });
      useLit(textured ? Lit::Textured : Lit::Plain);
      batches_.draw({first, end});
      first = end;
    }
  }

  void drawFloor() {
    if (camera_.eye().z() <= 0) return;
    const Shader& shader = useLit(Lit::Floor);
    shader.set("centre", camera_.target);
    shader.set("radius", kFloorRadiusPerDistance * std::max(camera_.distance, camera_.eye().z()));
    shader.set("lineWidth", lineWidth_);
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  }

  void drawMask(const InstanceList& selected) {
    if (selected.empty()) return;
    canvas_->mask.bind();
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    silhouette_.use();
    silhouette_.set("worldToClip", camera_.worldToClip(size_));
    batches_.draw(selected);
  }

  void drawOutline() {
    outline_.use();
    outline_.set("lineWidth", lineWidth_);
    glBindTexture(GL_TEXTURE_2D, canvas_->mask.texture.name());
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }

  Camera camera_;
  PictureSize size_;
  RenderEffort effort_{};
  double lineWidth_ = 1;

  SurfaceBatches batches_;
  Changes changes_;
  LinePainter lines_;
  Shader silhouette_ = silhouetteShader();
  Shader outline_ = outlineShader();
  std::map<std::tuple<Lit, int, int>, Shader> lit_;
  std::map<int, ShadowMap> sunMaps_;
  ShadowMap skyMap_{Vec3::UnitZ(), kSkyTexels};
  GlObject noVertices_{GlObject::Kind::VertexArray};
  std::optional<Canvas> canvas_;
  std::vector<TextureTarget> kept_;
};

Renderer::Renderer(GlFunction (*findFunction)(const char*)) {
  if (!loadGlFunctions(findFunction)) throw InputError("OpenGL 3.3 is not available");
  passes_ = std::make_unique<Passes>();
}

Renderer::~Renderer() = default;

void Renderer::draw(const DrawList& list, const Camera& camera, PictureSize size, Quality quality, double lineScale) {
  passes_->draw(list, camera, size, kEffortByQuality[static_cast<size_t>(quality)], lineScale);
  glFinish();
}

void Renderer::present(const Color& surround, const std::optional<Eigen::Vector2i>& corner) const {
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glClearColor(surround.r, surround.g, surround.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  if (corner) passes_->copyPicture(*corner);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

unsigned Renderer::keep() { return passes_->keep(); }

Image Renderer::read() const {
  const TextureTarget target = passes_->snapshot();
  const auto [width, height] = target.size;
  const ptrdiff_t stride = ptrdiff_t{4} * width;
  Image image{width, height, std::vector<uint8_t>(stride * height)};
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
  const auto row = [&](int index) { return image.rgba.begin() + index * stride; };
  for (int top = 0; top < height / 2; ++top) std::swap_ranges(row(top), row(top + 1), row(height - 1 - top));
  return image;
}

}  // namespace workcell
