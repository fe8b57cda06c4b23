// libjpeg reports an error by a long jump. Each function that it may jump out of holds nothing with a destructor.

#include <algorithm>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>

// It needs <cstdio> before it.
#include <jerror.h>
#include <jpeglib.h>

#include "vision/image_file.hpp"

namespace workcell::vision {
namespace {

struct JpegErrors : jpeg_error_mgr {
  JpegErrors() {
    jpeg_std_error(this);
    error_exit = [](j_common_ptr codec) { std::longjmp(static_cast<JpegErrors*>(codec->err)->target, 1); };
    // It would fill the rest of a file that is cut short with grey.
    emit_message = [](j_common_ptr codec, int /*level*/) {
      if (codec->err->msg_code == JWRN_JPEG_EOF) codec->err->error_exit(codec);
    };
  }

  std::jmp_buf target{};
};

/// A small file can ask for thousands of passes over a large picture.
void limitScans(j_common_ptr codec) {
  constexpr int kMostScans = 100;
  if (reinterpret_cast<j_decompress_ptr>(codec)->input_scan_number > kMostScans) codec->err->error_exit(codec);
}

bool decompress(jpeg_decompress_struct& codec, JpegErrors& errors, std::string_view bytes, Image& image) {
  jpeg_progress_mgr progress{.progress_monitor = limitScans};
  codec.err = &errors;
  if (setjmp(errors.target) != 0) return false;
  jpeg_create_decompress(&codec);
  codec.progress = &progress;
  jpeg_mem_src(&codec, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
  jpeg_read_header(&codec, TRUE);
  if (std::max(codec.image_width, codec.image_height) > kLongestImageSide) return false;
  codec.out_color_space = JCS_EXT_RGBA;
  jpeg_start_decompress(&codec);
  image.width = static_cast<int>(codec.output_width);
  image.height = static_cast<int>(codec.output_height);
  image.rgba.resize(size_t{4} * image.width * image.height);
  while (codec.output_scanline < codec.output_height) {
    JSAMPROW row = &image.rgba[size_t{4} * image.width * codec.output_scanline];
    jpeg_read_scanlines(&codec, &row, 1);
  }
  return true;
}

struct JpegBuffer {
  unsigned char* data = nullptr;
  unsigned long size = 0;
};

bool compress(jpeg_compress_struct& codec, JpegErrors& errors, const Image& image, int quality, JpegBuffer& buffer) {
  constexpr int kFullColourQuality = 90;  // above it, colour is kept for every pixel and not for each four
  codec.err = &errors;
  if (setjmp(errors.target) != 0) return false;
  jpeg_create_compress(&codec);
  jpeg_mem_dest(&codec, &buffer.data, &buffer.size);
  codec.image_width = image.width;
  codec.image_height = image.height;
  codec.input_components = 4;
  codec.in_color_space = JCS_EXT_RGBA;
  jpeg_set_defaults(&codec);
  jpeg_set_quality(&codec, quality, TRUE);
  if (quality > kFullColourQuality) codec.comp_info[0].h_samp_factor = codec.comp_info[0].v_samp_factor = 1;
  jpeg_start_compress(&codec, TRUE);
  while (codec.next_scanline < codec.image_height) {
    auto* row = const_cast<JSAMPROW>(&image.rgba[size_t{4} * image.width * codec.next_scanline]);
    jpeg_write_scanlines(&codec, &row, 1);
  }
  jpeg_finish_compress(&codec);
  return true;
}

}  // namespace

std::string encodeJpeg(const Image& image, int quality) {
  JpegErrors errors;
  jpeg_compress_struct codec{};
  JpegBuffer buffer;
  const bool done = compress(codec, errors, image, quality, buffer);
  jpeg_destroy_compress(&codec);
  if (!done) return "";
  std::string bytes(reinterpret_cast<const char*>(buffer.data), buffer.size);
  std::free(buffer.data);
  return bytes;
}

std::optional<Image> decodeJpeg(std::string_view bytes) {
  JpegErrors errors;
  jpeg_decompress_struct codec{};
  Image image;
  const bool done = decompress(codec, errors, bytes, image);
  jpeg_destroy_decompress(&codec);
  return done ? std::optional(std::move(image)) : std::nullopt;
}

}  // namespace workcell::vision
