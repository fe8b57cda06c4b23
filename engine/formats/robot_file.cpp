#include "formats/robot_file.hpp"

#include "formats/dh/dh_file.hpp"
#include "formats/dh/dh_robot.hpp"
#include "formats/urdf/linked_files.hpp"
#include "formats/urdf/urdf_reader.hpp"
#include "formats/urdf/urdf_writer.hpp"
#include "formats/xacro/expander.hpp"

namespace workcell {
namespace {

RobotDescription withEarlierWarnings(RobotDescription robot, const Warnings& earlier) {
  robot.warnings.insert(robot.warnings.begin(), earlier.begin(), earlier.end());
  return robot;
}

RobotDescription loadDhFile(const Path& file) {
  Warnings warnings;
  const DhTable table = loadDhTable(file, warnings);
  return withEarlierWarnings(robotFromDh(table, file.string()), warnings);
}

XmlElement plainDocument(const Path& file, const LoadOptions& options, PackageFinder& packages, Warnings& warnings) {
  const bool namedXacro = hasEnding(file, ".xacro");
  if (!namedXacro && !hasEnding(file, ".urdf") && !hasEnding(file, ".xml")) {
    throw InputError({file.string()}, "a robot file must end in .urdf, .xacro, .dh.yaml or .csv");
  }
  XmlElement document = readXml(file);
  if (namedXacro || usesXacro(document)) return expandXacro(document, options.args, packages, warnings);
  if (!options.args.empty())
    warnings.push_back(describe({file.string()}, "this is not xacro, so it takes no arguments"));
  return document;
}

void pinLinkedFiles(XmlElement& element, LinkedFiles& files) {
  const auto reference =
      element.name == "mesh" || element.name == "texture" ? element.attribute("filename") : std::nullopt;
  if (reference && !reference->empty()) {
    if (const auto file = files.find(*reference, element.where)) element.set("filename", fileUri(*file));
  }
  for (XmlElement& child : element.children) pinLinkedFiles(child, files);
}

}  // namespace

RobotDescription loadRobot(const Path& file, const LoadOptions& options) {
  if (isDhFile(file)) return loadDhFile(file);
  PackageFinder packages(file, options.packagePaths);
  Warnings warnings;
  const XmlElement document = plainDocument(file, options, packages, warnings);
  return withEarlierWarnings(readUrdf(document, packages, options.passive, options.visuals), warnings);
}

std::string exportUrdf(const Path& file, const LoadOptions& options) {
  if (isDhFile(file)) return xmlText(urdfElement(loadDhFile(file)));
  PackageFinder packages(file, options.packagePaths);
  Warnings ignored;  // loadRobot gives them
  XmlElement document = plainDocument(file, options, packages, ignored);
  LinkedFiles files(packages, ignored);
  pinLinkedFiles(document, files);
  if (!document.attribute("name")) document.set("name", file.stem().string());
  return xmlText(document);
}

}  // namespace workcell
