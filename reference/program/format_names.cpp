#include "reference/program/format_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

struct NamedFormat {
  std::string_view name;
  Format format;
  /// Empty if no extension tells it.
  std::string_view extension;
};

constexpr std::array<NamedFormat, 6> named_formats{
    {{"native", Format::Native, ""},
     {"rudich", Format::Rudich, ""},
     {"prism", Format::Prism, ".tra"},
     {"drn", Format::Drn, ".drn"},
     {"umb", Format::Umb, ".umb"},
     {"prism-language", Format::PrismLanguage, ".prism"}}};

}  // namespace

std::vector<std::string> output_format_names() {
  std::vector<std::string> names;
  names.reserve(named_formats.size());
  for (const NamedFormat& format : named_formats) names.emplace_back(format.name);
  return names;
}

Format output_format(std::string_view path, std::string_view name) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  for (const NamedFormat& known : named_formats) {
    const bool has_extension = !known.extension.empty() && path.ends_with(known.extension);
    if (name.empty() ? has_extension : name == known.name) return known.format;
  }
  if (name.empty()) return Format::Native;
  throw Error(fmt::format("unknown format '{}'; the formats are {}", printable(name),
                          fmt::join(output_format_names(), ", ")));
}

}  // namespace ssg::cli
