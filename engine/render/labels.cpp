#include "render/labels.hpp"

#include <stb_truetype.h>

#include "core/diagnostic.hpp"
#include "core/files.hpp"

namespace workcell {
namespace {

using Rgb = std::array<uint8_t, 3>;
constexpr Rgb kLabelInk{28, 35, 43};
constexpr Rgb kLabelPaper{255, 255, 255};

void blendPixel(Image& image, int x, int y, const Rgb& color, double opacity) {
  if (x < 0 || y < 0 || x >= image.width || y >= image.height) return;
  uint8_t* pixel = &image.rgba[4 * (static_cast<size_t>(y) * image.width + x)];
  for (int i = 0; i < 3; ++i) pixel[i] = static_cast<uint8_t>(std::lround(std::lerp(pixel[i], color[i], opacity)));
}

std::vector<int> codePoints(const std::string& text) {
  std::vector<int> points;
  for (const unsigned char byte : text) {
    if ((byte & 0xc0) == 0x80 && !points.empty()) {
      points.back() = (points.back() << 6 | (byte & 0x3f)) & 0x1fffff;
    } else {
      points.push_back(byte & (byte < 0x80 ? 0x7f : byte < 0xe0 ? 0x1f : byte < 0xf0 ? 0x0f : 0x07));
    }
  }
  return points;
}

class LabelFont {
 public:
  explicit LabelFont(double height) : height_(height) {
    static const std::string bytes = readFont();
    stbtt_InitFont(&font_, reinterpret_cast<const unsigned char*>(bytes.data()), 0);
    scale_ = stbtt_ScaleForPixelHeight(&font_, static_cast<float>(height));
  }

  Vec2 sizeOf(const std::string& text) const {
    double width = 2 * kSideMargin * height_;
    for (const int point : codePoints(text)) width += advance(point);
    return {width, kLineHeight * height_};
  }

  void write(Image& image, const std::string& text, const Vec2& corner) const {
    double pen = corner.x() + kSideMargin * height_;
    const auto baseline = static_cast<int>(corner.y() + kBaseline * height_);
    for (const int point : codePoints(text)) {
      int width = 0;
      int height = 0;
      int left = 0;
      int top = 0;
      unsigned char* cover = stbtt_GetCodepointBitmapSubpixel(
          &font_, scale_, scale_, static_cast<float>(pen - std::floor(pen)), 0, point, &width, &height, &left, &top);
      for (int i = 0; cover != nullptr && i < width * height; ++i)
        blendPixel(image, static_cast<int>(pen) + left + i % width, baseline + top + i / width, kLabelInk,
                   cover[i] / 255.0);
      stbtt_FreeBitmap(cover, nullptr);
      pen += advance(point);
    }
  }

 private:
  // In heights of the font.
  static constexpr double kSideMargin = 0.25;
  static constexpr double kLineHeight = 1.2;
  static constexpr double kBaseline = 0.92;

  static std::string readFont() {
    for (const char* file :
         {"/usr/share/fonts/opentype/inter/Inter-Medium.otf", "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"}) {
      if (std::error_code ignored; std::filesystem::exists(file, ignored)) return readBytes(file);
    }
    throw InputError("cannot write the frames' names: there is no font (on Debian: fonts-inter)");
  }

  double advance(int point) const {
    int units = 0;
    stbtt_GetCodepointHMetrics(&font_, point, &units, nullptr);
    return static_cast<double>(scale_) * units;
  }

  stbtt_fontinfo font_{};
  double height_;
  float scale_ = 1;
};

void paintLeader(Image& image, const Vec2& from, const Vec2& to, double width) {
  const Vec2 low = from.cwiseMin(to).array() - width;
  const Vec2 high = from.cwiseMax(to).array() + width;
  const Vec2 along = (to - from).normalized();
  for (auto y = static_cast<int>(low.y()); y <= high.y(); ++y) {
    for (auto x = static_cast<int>(low.x()); x <= high.x(); ++x) {
      const Vec2 offset = Vec2(x + 0.5, y + 0.5) - from;
      const double distance = (offset - std::clamp(offset.dot(along), 0.0, (to - from).norm()) * along).norm();
      if (const double cover = width / 2 + 0.5 - distance; cover > 0)
        blendPixel(image, x, y, kLabelInk, 0.7 * std::min(cover, 1.0));
    }
  }
}

}  // namespace

void placeLabels(std::vector<Label>& labels, PictureSize size, const std::function<Vec2(const std::string&)>& sizeOf) {
  constexpr int kRings = 5;
  constexpr int kDirections = 8;
  constexpr size_t kMostLabels = 300;
  const Eigen::AlignedBox2d picture(Vec2::Zero(), Vec2(size.width, size.height));
  std::erase_if(labels, [&](const Label& label) { return !picture.contains(label.anchor); });
  labels.resize(std::min(labels.size(), kMostLabels));
  for (Label& label : labels) {
    const Vec2 half = sizeOf(label.text) / 2;
    for (int i = 0; i < kRings * kDirections && label.box.isEmpty(); ++i) {
      // From the upper left round, since in the usual view no axis points there.
      const double angle = 2 * kPi * (i + kDirections / 2.0 + 0.5) / kDirections;
      const Vec2 direction(std::cos(angle), std::sin(angle));
      const int ring = i / kDirections;
      const Vec2 centre =
          label.anchor + (4.0 + 3 * ring) * half.y() * direction + Vec2(std::copysign(half.x(), direction.x()), 0);
      const Eigen::AlignedBox2d box(centre - half, centre + half);
      const auto isInTheWay = [&](const Label& other) {
        return box.intersects(other.box) || box.exteriorDistance(other.anchor) < 2.5 * half.y();
      };
      if (picture.contains(box) && std::ranges::none_of(labels, isInTheWay)) label.box = box;
    }
  }
  std::erase_if(labels, [](const Label& label) { return label.box.isEmpty(); });
}

void paintLabels(Image& image, std::vector<Label> labels) {
  if (labels.empty()) return;
  const double height = std::max(12.0, image.height / 42.0);
  const LabelFont font(height);
  placeLabels(labels, {image.width, image.height}, [&](const std::string& text) { return font.sizeOf(text); });
  for (const Label& label : labels)
    paintLeader(image, label.anchor, label.anchor.cwiseMax(label.box.min()).cwiseMin(label.box.max()), height / 16);
  for (const Label& label : labels) {
    const Eigen::AlignedBox2i box = label.box.cast<int>();
    for (int y = box.min().y(); y < box.max().y(); ++y) {
      for (int x = box.min().x(); x < box.max().x(); ++x) blendPixel(image, x, y, kLabelPaper, 0.85);
    }
    font.write(image, label.text, label.box.min());
  }
}

}  // namespace workcell
