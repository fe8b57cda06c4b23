#include "formats/urdf/urdf_reader.hpp"
#include "formats/xacro/expander.hpp"
#include "fuzz.hpp"

namespace workcell {

/// Text that is not XML is tried as an expression, which gets past the XML parser far more often.
const bool kFuzzesXacro = fuzzWith([](const std::string& text) {
  for (const char* reachesOut : {"filename", "load_yaml", "find ", "find-", "env"}) {
    if (text.find(reachesOut) != std::string::npos) return;  // this machine's files would only slow it down
  }
  const std::string file = "/nowhere/robot.xacro";
  const XmlElement document = text.starts_with('<')
                                  ? parseXml(text, file)
                                  : XmlElement{.name = "robot", .text = "${" + text + "}", .where = {file}};
  PackageFinder packages(file, {});
  Warnings warnings;
  readUrdf(expandXacro(document, {{"side", "left"}}, packages, warnings), packages);
});

}  // namespace workcell
