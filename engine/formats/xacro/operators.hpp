#pragma once

#include "formats/xacro/value.hpp"

namespace workcell::xacro {

// Python's operators. Each throws InputError where Python would raise.

/// + - * / // % **
Value arithmetic(std::string_view symbol, const Value& left, const Value& right);

/// == != < <= > >= in, not in, is, is not
bool compare(std::string_view symbol, const Value& left, const Value& right);

Value itemAt(const Value& owner, const Value& index);
Value slice(const Value& owner, const Value& start, const Value& stop, const Value& step);

/// Where an index, which may count from the end, falls in a sequence.
size_t positionIn(size_t size, const Value& index);

}  // namespace workcell::xacro
