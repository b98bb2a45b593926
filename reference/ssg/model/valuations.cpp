#include "ssg/model/valuations.hpp"

#include <fmt/format.h>

#include <set>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

namespace ssg {

Valuations::Valuations(std::vector<std::string> variables)
    : variables_(std::move(variables)), columns_(variables_.size()) {
  std::set<std::string_view> seen;
  for (const std::string& name : variables_) {
    if (!seen.insert(name).second) {
      throw Error(fmt::format("the variable '{}' is listed twice", printable(name)));
    }
  }
}

void Valuations::add_state(std::span<const std::string_view> values) {
  if (values.size() != columns_.size()) {
    throw Error(fmt::format("state {} has {} values, and there are {} variables", states(),
                            values.size(), columns_.size()));
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    Column& column = columns_[i];
    const auto [entry, is_new] =
        column.codes.try_emplace(std::string(values[i]), column.texts.size());
    if (is_new) column.texts.push_back(entry->first);
    codes_.push_back(entry->second);
  }
}

void Valuations::add_state(std::span<const std::string> values) {
  add_state(std::vector<std::string_view>(values.begin(), values.end()));
}

std::string Valuations::describe(Vertex state) const {
  std::string text = "(";
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    text += fmt::format("{}{}={}", i == 0 ? "" : ",", printable(variables_[i]),
                        printable(value(state, i)));
  }
  return text + ')';
}

}  // namespace ssg
