#include "reference/program/verify/row.hpp"

#include <nlohmann/json.hpp>

#include "ssg/game/text.hpp"

namespace ssg::cli {

std::string row_json(const Row& row, bool as_bounds) {
  using Object = nlohmann::ordered_json;
  const auto safe = [](const std::string& text) { return printable(text, SIZE_MAX); };
  Object json{
      {"name", safe(row.name)}, {"property", safe(row.property)}, {"constants", Object::object()}};
  for (const auto& [name, value] : row.constants) json["constants"][safe(name)] = safe(value);
  if (!row.result) {
    json["refused"] = safe(row.refusal);
    return json.dump();
  }
  const Result& result = *row.result;
  const auto add_value = [&](Object& holder, const Interval<Amount>& value) {
    if (result.is_truth) {
      holder["value"] = value.low == 1;
    } else if (as_bounds) {
      holder["low"] = value.low.to_string();
      holder["high"] = value.high.to_string();
    } else {
      holder["value"] = value.low.to_string();
    }
  };
  if (result.is_range) {
    json["range"] = Object::array({result.value.low.to_string(), result.value.high.to_string()});
  } else {
    add_value(json, result.value);
  }
  for (const auto& [state, value] : result.listed) {
    add_value(json["states"].emplace_back(Object{{"state", state}}), value);
  }
  return json.dump();
}

}  // namespace ssg::cli
