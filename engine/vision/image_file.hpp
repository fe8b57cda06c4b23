#pragma once

// Pictures as the bytes of files.

#include <string>

#include "vision/rgbd_image.hpp"

namespace workcell::vision {

std::string encodePng(const Image& image);

/// Grey, with 16 bits a pixel, in millimetres.
std::string encodeDepthPng(const RgbdImage& image);

/// `quality` is from 1 to 100.
std::string encodeJpeg(const Image& image, int quality);

/// None if the bytes are damaged.
std::optional<Image> decodeJpeg(std::string_view bytes);
std::optional<Image> decodePng(std::string_view bytes);

/// In pixels. No decoder reads a larger picture.
inline constexpr int kLongestImageSide = 8192;

}  // namespace workcell::vision
