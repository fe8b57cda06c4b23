#include "formats/dh/dh_csv.hpp"
#include "formats/dh/dh_robot.hpp"
#include "fuzz.hpp"
#include "model/robot.hpp"

namespace workcell {

const bool kFuzzesDhTables = fuzzWith([](const std::string& text) {
  Warnings warnings;
  const YamlNode document =
      text.starts_with("dh:") ? parseYaml(text, "table") : dhDocumentFromCsv(text, "table", warnings);
  const Robot robot(robotFromDh(readDhTable(document, warnings), "table"));
  for (const Body& body : robot.bodies()) {
    const bool sound = body.tensorAboutOrigin.allFinite() && (body.parent < 0 || body.inertia.mass > 0);
    if (!sound) throw std::logic_error("a body's inertia is unfit for dynamics");
  }
});

}  // namespace workcell
