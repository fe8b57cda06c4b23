#include "formats/mesh/stl.hpp"

#include <fmt/format.h>
#include <strings.h>
#include <cstring>
#include "formats/mesh/mesh_text.hpp"
#include "formats/mesh/polygon.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

constexpr size_t kStlHeaderBytes = 84;
constexpr size_t kStlTriangleBytes = 50;

size_t statedTriangles(std::string_view start) {
  uint32_t count = 0;
  std::memcpy(&count, &start[kStlHeaderBytes - sizeof count], sizeof count);
  return count;
}

/// Many binary files begin with "solid" as ASCII ones do, so the content decides: a count under 16 million ends in a
/// zero byte, and text in UTF-16 has one in every other place.
bool isBinaryStl(std::string_view start, size_t size) {
  if (start.size() < kStlHeaderBytes) return false;
  if (size >= kStlHeaderBytes + kStlTriangleBytes * statedTriangles(start)) return true;
  const bool wideText =
      start.starts_with("\xff\xfe") || start.starts_with("\xfe\xff") || (start[0] == 0) != (start[1] == 0);
  return !wideText && start.substr(0, kStlHeaderBytes).find('\0') != std::string_view::npos;
}

std::vector<Vertex> binaryCorners(std::string_view bytes, Warnings& warnings) {
  constexpr size_t kPointBytes = sizeof(Vertex::position);
  checkStlSize(bytes, bytes.size());
  const size_t room = (bytes.size() - kStlHeaderBytes) / kStlTriangleBytes;
  size_t count = statedTriangles(bytes);
  // A program that streams its triangles may never come back to write their number.
  if (count == 0) count = room;
  const std::string_view beyond = bytes.substr(kStlHeaderBytes + kStlTriangleBytes * count);
  if (count < room && beyond.find_first_not_of(beyond[0]) != std::string_view::npos)
    warnings.push_back(fmt::format("the {} bytes after its {} triangles are ignored", beyond.size(), count));
  checkTriangleCount(count);
  std::vector<Vertex> corners(3 * count);
  for (size_t i = 0; i < corners.size(); ++i) {
    const size_t offset = kStlHeaderBytes + kStlTriangleBytes * (i / 3) + kPointBytes * (1 + i % 3);
    std::memcpy(corners[i].position.data(), &bytes[offset], kPointBytes);
  }
  return corners;
}

bool isKeyword(std::string_view word, std::string_view keyword) {
  return word.size() == keyword.size() && strncasecmp(word.data(), keyword.data(), word.size()) == 0;
}

std::vector<Vertex> asciiCorners(std::string_view text, const Path& file) {
  std::string_view rest = text;
  const auto fail = [&](const std::string& cause) {
    const auto line = 1 + std::count(text.data(), rest.data(), '\n');
    throw InputError({file.string(), static_cast<int>(line)}, cause);
  };
  if (!isKeyword(takeWord(rest).substr(0, 5), "solid")) throw InputError("this is not an STL file");
  std::vector<Vertex> corners;
  std::vector<Vertex> loop;
  bool inFacet = false;  // outside of one, the words are a solid's name
  bool ended = false;
  for (std::string_view word, previous; !(word = takeWord(rest)).empty(); previous = word) {
    if (inFacet && isKeyword(word, "vertex")) {
      for (float& coordinate : loop.emplace_back().position) {
        const std::optional<float> number = meshNumber(word = takeWord(rest));
        if (!number)
          fail(word.empty() ? "the mesh is cut short" : fmt::format("'{:.40}' is not a finite number", word));
        coordinate = *number;
      }
    } else if (isKeyword(word, "loop") && isKeyword(previous, "outer")) {
      if (inFacet) fail("the facet before this one has no end");
      inFacet = true;
      ended = false;
    } else if (inFacet && (isKeyword(word, "endloop") || isKeyword(word, "end"))) {
      if (loop.size() < 3) fail("a facet needs three vertices");
      appendPolygon(loop, corners);
      loop.clear();
      inFacet = false;
    } else if (inFacet) {
      fail(fmt::format("expected 'vertex' or 'endloop', not '{:.40}'; the file may be cut short", word));
    } else if (isKeyword(word, "endloop")) {
      fail("this facet lacks its 'outer loop'");
    } else if (isKeyword(word.substr(0, 8), "endsolid") || (isKeyword(word, "solid") && isKeyword(previous, "end"))) {
      ended = true;
    }
  }
  if (!ended) throw InputError("the mesh is cut short: 'endsolid' is missing");
  return corners;
}

}  // namespace

void checkStlSize(std::string_view start, size_t size) {
  if (!isBinaryStl(start, size)) return;
  const size_t room = (size - kStlHeaderBytes) / kStlTriangleBytes;
  if (room >= statedTriangles(start)) return;
  throw InputError(fmt::format("the mesh is cut short: it holds {} of its {} triangles", room, statedTriangles(start)));
}

Mesh parseStl(std::string bytes, const Path& file, Warnings& warnings) {
  const bool binary = isBinaryStl(bytes, bytes.size());
  Mesh mesh;
  mesh.surfaces.push_back(
      {.vertices = binary ? binaryCorners(bytes, warnings) : asciiCorners(meshText(std::move(bytes)), file)});
  return mesh;
}

}  // namespace workcell
