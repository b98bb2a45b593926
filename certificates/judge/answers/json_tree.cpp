#include "certificates/judge/answers/json_tree.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::size_t deepest_json = 32;

std::string with_nan_quoted(std::string_view text) {
  std::string result;
  for (bool in_string = false; !text.empty();) {
    std::size_t length = in_string && text[0] == '\\' ? 2 : 1;
    in_string ^= text[0] == '"';
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (!in_string && text.starts_with(word)) length = word.size();
    }
    const std::string_view quote = length > 2 ? "\"" : "";
    result.append(quote).append(text.substr(0, length)).append(quote);
    text.remove_prefix(std::min(length, text.size()));
  }
  return result;
}

/// Takes the events of nlohmann-json's parser.
class TreeBuilder {
 public:
  explicit TreeBuilder(const Printed& printed)
      : name_(printed.name), text_(with_nan_quoted(printed.text)), stream_(text_) {}

  JsonTree build() && {
    nlohmann::json::sax_parse(stream_, this);
    return std::move(open_.front().items.at(0));
  }

  bool null() { return add(JsonTree::Type::Null); }
  bool boolean(bool value) { return string(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return string(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return string(std::to_string(value)); }
  bool number_float(double /*rounded*/, std::string text) {
    // The parser puts in the locale's decimal mark.
    std::ranges::replace(text, ',', '.');
    return string(std::move(text));
  }
  bool string(std::string text) { return add(JsonTree::Type::Scalar, std::move(text)); }
  bool binary(const nlohmann::json::binary_t& /*bytes*/) { return null(); }
  bool key(std::string text) {
    key_ = std::move(text);
    return true;
  }
  bool start_object(std::size_t /*size*/) { return open(JsonTree::Type::Object); }
  bool start_array(std::size_t /*size*/) { return open(JsonTree::Type::List); }
  bool end_object() { return end_array(); }
  bool end_array() {
    open_[open_.size() - 2].items.push_back(std::move(open_.back()));
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const std::exception& error) {
    const std::string_view cause = has_text(error.what(), " - ") ? text_after(error.what(), " - ")
                                                                 : text_after(error.what(), "] ");
    throw FileError(name_, line(), "this is not valid JSON: " + printable(cause, 200));
  }

 private:
  /// Of the last character but one that was read: a number ends only with the character after it.
  std::size_t line() {
    const std::streamsize unread = std::max<std::streamsize>(stream_.rdbuf()->in_avail(), 0);
    for (; counted_ + unread + 1 < text_.size(); ++counted_)
      line_ += text_[counted_] == '\n' ? 1 : 0;
    return line_;
  }

  bool add(JsonTree::Type type, std::string text = {}) {
    open_.back().items.push_back({type, line(), std::exchange(key_, {}), std::move(text)});
    return true;
  }

  bool open(JsonTree::Type type) {
    if (open_.size() > deepest_json)
      throw FileError(name_, line(), "the JSON is nested too deeply");
    open_.push_back({type, line(), std::exchange(key_, {})});
    return true;
  }

  std::string name_;
  std::string text_;
  std::istringstream stream_;
  std::vector<JsonTree> open_{1};
  std::string key_;
  std::size_t counted_ = 0;
  std::size_t line_ = 1;
};

}  // namespace

const JsonTree* JsonTree::member(std::initializer_list<std::string_view> keys) const {
  if (type != Type::Object) return nullptr;
  const auto found = std::ranges::find_if(
      items, [&](const JsonTree& item) { return std::ranges::count(keys, item.key) > 0; });
  return found == items.end() ? nullptr : &*found;
}

const std::string& JsonTree::scalar() const {
  if (type == Type::Scalar) return text;
  throw Error("expected a number or a string");
}

bool looks_like_json(const Printed& printed) {
  std::string_view text = trimmed(printed.text);
  if (take_prefix(text, "{")) return text.starts_with('"') || text.starts_with('}');
  // Storm's `[!b & s=3]` may start a table.
  return take_prefix(text, "[") && (text.ends_with(']') || !has_text(text, "="));
}

JsonTree parse_json(const Printed& printed) { return TreeBuilder(printed).build(); }

}  // namespace ssg
