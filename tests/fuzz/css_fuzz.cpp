#include "core/text.hpp"
#include "formats/svg/svg.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesCss = fuzzWith([](const std::string& text) {
  const std::string css = escapeMarkup(text);
  Warnings warnings;
  parseSvg("<svg viewBox='0 0 9 9'><style>" + css + "</style><g id='a' class='b c'><path d='M0 0h1v1' class='d'/>" +
               "<rect width='2' height='2' style='" + css + "'/><circle r='1'/></g><use href='#a'/></svg>",
           "drawing", warnings);
});

}  // namespace workcell
