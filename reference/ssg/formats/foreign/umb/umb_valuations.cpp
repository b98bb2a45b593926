#include "ssg/formats/foreign/umb/umb_valuations.hpp"

#include <fmt/format.h>

#include <bit>
#include <set>

namespace ssg {
namespace {

using UmbClasses = std::vector<std::vector<UmbField>>;

std::vector<std::string> common_variables(const UmbClasses& classes) {
  std::map<std::string_view, std::size_t> counts;
  for (const std::vector<UmbField>& fields : classes) {
    std::set<std::string_view> names;
    for (const UmbField& field : fields) names.insert(field.name);
    for (const std::string_view name : names) ++counts[name];
  }
  std::vector<std::string> names;
  for (const UmbField& field : classes[0]) {
    if (!field.name.empty() && counts[field.name] == classes.size()) names.push_back(field.name);
  }
  return names;
}

/// Where the common variables are in the valuations of one class.
struct UmbLayout {
  UmbLayout(const std::vector<UmbField>& fields, const std::vector<std::string>& names)
      : bits(8 * valuation_bytes(fields)) {
    std::map<std::string_view, std::pair<const UmbField*, std::size_t>> by_name;
    std::size_t position = 0;
    for (const UmbField& field : fields) {
      by_name.try_emplace(field.name, &field, position);
      position += field.type.bits + (field.is_optional ? 1 : 0);
    }
    for (const std::string& name : names) places.push_back(by_name.at(name));
  }

  std::size_t bits;
  std::vector<std::pair<const UmbField*, std::size_t>> places;
};

struct UmbValues {
  UmbArray data;
  UmbArray offsets;
  UmbArray strings;

  [[nodiscard]] std::string text(const UmbField& field, std::size_t first) const {
    using enum UmbType::Kind;
    if (field.is_optional && data.bits(first++, 1) == 0) return "none";
    const auto [kind, bits] = field.type;
    if (kind == Double) return fmt::format("{}", std::bit_cast<double>(data.bits(first, bits)));
    if (kind == Rational) return data.rational(first, bits).to_string();
    if (kind == String) return std::string(offsets.string(data.bits(first, bits), strings));
    const Integer number = data.integer(first, bits, kind == Int);
    if (kind == Bool) return number == 0 ? "false" : "true";
    return (number + field.offset).to_string();
  }
};

}  // namespace

Valuations read_umb_valuations(const UmbArrays& arrays) {
  const UmbClasses& classes = arrays.index().valuation_classes;
  const UmbValues values{arrays[umb::valuations], arrays[umb::valuation_offsets],
                         arrays[umb::valuation_strings]};
  if (classes.empty() || !values.data.exists()) return {};
  Valuations valuations(common_variables(classes));
  std::vector<UmbLayout> layouts;
  for (const std::vector<UmbField>& fields : classes) {
    layouts.emplace_back(fields, valuations.variables());
  }
  const UmbArray class_of = arrays[umb::valuation_classes];
  std::vector<std::string> texts;
  std::size_t first = 0;
  for (Vertex state = 0; state < arrays.index().states; ++state) {
    const UmbLayout& layout = layouts[class_of.item(state, 32, layouts.size())];
    texts.clear();
    for (const auto& [field, position] : layout.places) {
      texts.push_back(values.text(*field, first + position));
    }
    valuations.add_state(texts);
    first += layout.bits;
  }
  return valuations;
}

}  // namespace ssg
