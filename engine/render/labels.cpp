#include "render/labels.hpp"

#include <freetype/freetype.h>

#include "core/diagnostic.hpp"
#include "render/fonts.hpp"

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
    const std::optional<Path> file = findFont(Typeface::Medium);
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) == 0) library_.reset(library);
    if (!file || !library_ || FT_New_Face(library, file->c_str(), 0, &face_) != 0)
      throw InputError("cannot write names into the picture: there is no font (on Debian: fonts-inter)");
    FT_Size_RequestRec size{FT_SIZE_REQUEST_TYPE_REAL_DIM, 0, std::lround(kUnitsPerPixel * height), 0, 0};
    FT_Request_Size(face_, &size);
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
      FT_Vector withinPixel{std::lround(kUnitsPerPixel * (pen - std::floor(pen))), 0};
      FT_Set_Transform(face_, nullptr, &withinPixel);
      if (FT_Load_Char(face_, point, FT_LOAD_RENDER | kOutlineOnly) != 0) continue;
      const FT_GlyphSlotRec& glyph = *face_->glyph;
      for (int y = 0; y < static_cast<int>(glyph.bitmap.rows); ++y) {
        for (int x = 0; x < static_cast<int>(glyph.bitmap.width); ++x) {
          blendPixel(image, static_cast<int>(pen) + glyph.bitmap_left + x, baseline - glyph.bitmap_top + y, kLabelInk,
                     glyph.bitmap.buffer[y * glyph.bitmap.pitch + x] / 255.0);
        }
      }
      pen += advance(point);
    }
  }

 private:
  static constexpr double kUnitsPerPixel = 64;
  static constexpr FT_Int32 kOutlineOnly = FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;
  // In heights of the font.
  static constexpr double kSideMargin = 0.25;
  static constexpr double kLineHeight = 1.2;
  static constexpr double kBaseline = 0.92;

  double advance(int point) const {
    return FT_Load_Char(face_, point, kOutlineOnly) == 0 ? static_cast<double>(face_->glyph->advance.x) / kUnitsPerPixel
                                                         : 0;
  }

  std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library_{nullptr, FT_Done_FreeType};
  FT_Face face_ = nullptr;  ///< the library owns it
  double height_;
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
