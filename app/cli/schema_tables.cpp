#include <fmt/format.h>

#include "cli/schema.hpp"
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/declarations.hpp"

namespace workcell {
namespace {

std::string linkTo(const DeclaredRecord& record) {
  std::string anchor = lowerCase(record.title);
  std::ranges::replace(anchor, ' ', '-');
  return fmt::format("[{}](#{})", record.title, anchor);
}

std::string fieldRows(const DeclaredRecord& record) {
  std::string rows = "| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
  for (const Declared& field : record.fields) {
    std::string fallback = field.required ? "required" : "";
    if (!field.fallback.isNull()) fallback = '`' + flowText(field.fallback) + '`';
    rows += fmt::format("| `{}` | {} | {} | {} |\n", field.key, valueInWords(field, linkTo), fallback, field.help);
  }
  return rows;
}

std::string alternativeRows(const DeclaredRecord& choice) {
  std::string rows = choice.tag ? fmt::format("The key `{}` says which kind it is.\n\n", choice.tag->key)
                                : "One name with its keys, as in `NAME: {KEY: VALUE}`, or the name alone.\n\n";
  rows += "| Kind | Keys | Meaning |\n|---|---|---|\n";
  for (const Declared& it : choice.fields)
    rows += fmt::format("| `{}` | {} | {} |\n", it.key, valueInWords(it, linkTo), it.help);
  return rows;
}

}  // namespace

std::string referenceTables() {
  std::string page;
  for (const DeclaredRecord* record : declaredRecords()) {
    page += fmt::format("\n### {}\n\n", record->title);
    if (record->shorthand) page += fmt::format("A single value stands for `{}`.\n\n", record->fields[0].key);
    page += record->isChoice ? alternativeRows(*record) : fieldRows(*record);
  }
  return page;
}

}  // namespace workcell
