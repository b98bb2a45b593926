#include "ssg/model/valuations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::size_t narrow_codes = 256;

[[noreturn]] void refuse_twice(std::string_view name) {
  throw Error(fmt::format("the variable '{}' is listed twice", printable(name)));
}

}  // namespace

Valuations::Valuations(std::vector<std::string> variables) : variables_(std::move(variables)) {
  std::set<std::string_view> seen;
  for (const std::string& name : variables_) {
    if (!seen.insert(name).second) refuse_twice(name);
    columns_.push_back(std::make_shared<Column>());
  }
}

void Valuations::add_state(std::span<const std::string_view> values) {
  if (values.size() != columns_.size()) {
    throw Error(fmt::format("state {} has {} values, and there are {} variables", states(),
                            values.size(), columns_.size()));
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (columns_[i].use_count() > 1) columns_[i] = std::make_shared<Column>(*columns_[i]);
    Column& column = *columns_[i];
    for (std::size_t code = column.codes.size(); code < column.texts.size(); ++code) {
      column.codes.emplace(column.texts[code], code);
    }
    const auto [entry, is_new] =
        column.codes.try_emplace(std::string(values[i]), column.texts.size());
    if (is_new) column.texts.push_back(entry->first);
    if (column.texts.size() <= narrow_codes) {
      column.narrow.push_back(entry->second);
      continue;
    }
    if (column.wide.empty()) column.wide.assign(column.narrow.begin(), column.narrow.end());
    column.narrow = std::vector<std::uint8_t>();
    column.wide.push_back(entry->second);
  }
}

void Valuations::add_variable(std::string name, std::vector<std::string> range,
                              std::span<const std::uint32_t> codes) {
  if (std::ranges::count(variables_, name) > 0) refuse_twice(name);
  if ((!empty() && codes.size() != states()) ||
      (!codes.empty() && std::ranges::max(codes) >= range.size())) {
    throw Error(
        fmt::format("the variable '{}' needs one of its values for each state", printable(name)));
  }
  variables_.push_back(std::move(name));
  Column& column = *columns_.emplace_back(std::make_shared<Column>(Column{std::move(range)}));
  if (column.texts.size() <= narrow_codes) {
    column.narrow.assign(codes.begin(), codes.end());
  } else {
    column.wide.assign(codes.begin(), codes.end());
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
