// The limits of certificates/SPECIFICATION.md. Input past them is refused before it costs anything.
#pragma once

#include <cstddef>

namespace ssg::limits {

constexpr std::size_t vertices = 100'000'000;
constexpr std::size_t line_bytes = std::size_t{64} << 20U;
constexpr std::size_t number_characters = 10'000'000;
constexpr std::size_t exponent = 10'000;

}  // namespace ssg::limits
