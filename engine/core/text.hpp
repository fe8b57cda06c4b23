#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace workcell {

std::string_view trim(std::string_view text);

/// The trimmed pieces between separators, empty ones too.
std::vector<std::string> split(std::string_view text, char separator);

/// The pieces between runs of white space.
std::vector<std::string> words(std::string_view text);

std::string join(const std::vector<std::string>& pieces, std::string_view separator = ", ");

/// Changes ASCII letters only.
std::string lowerCase(std::string_view text);

/// The whole text as a finite number, the same in every locale.
std::optional<double> parseNumber(std::string_view text);

/// True, yes, on and their opposites, in any case.
std::optional<bool> parseFlag(std::string_view text);

/// The end of a message about an unknown word: "; did you mean 'mass'?", or the choices when none is near.
std::string suggestion(std::string_view word, const std::vector<std::string>& choices);

/// `*` in the pattern stands for any text.
bool matchesGlob(std::string_view pattern, std::string_view text);

/// Safe as the text or a quoted attribute of HTML, SVG and XML.
std::string escapeMarkup(std::string_view text);

}  // namespace workcell
