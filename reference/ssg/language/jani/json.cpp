#include "ssg/language/jani/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <istream>
#include <nlohmann/json.hpp>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/source_error.hpp"

namespace ssg::language::jani {
namespace {

/// The parser does not say how far it has read, but the buffer that it reads from can.
class CountedText : public std::streambuf {
 public:
  explicit CountedText(std::string_view text) : text_(text) {
    setg(text_.data(), text_.data(), text_.data() + text_.size());
  }

  /// That of the last character read.
  std::size_t line() {
    for (; eback() + counted_ + 1 < gptr(); ++counted_) {
      const char c = text_[counted_];
      if (c == '\n' || (c == '\r' && text_[counted_ + 1] != '\n')) ++line_;
    }
    return line_;
  }

 private:
  std::string text_;
  std::size_t counted_ = 0;
  std::size_t line_ = 1;
};

class TreeMaker : public nlohmann::json_sax<nlohmann::json> {
 public:
  explicit TreeMaker(CountedText& text) : text_(text) {}

  std::deque<Json> values;

  bool null() override { return add(Json::Kind::Null); }
  bool boolean(bool value) override { return add(Json::Kind::Truth, fmt::to_string(value)); }
  bool number_integer(std::int64_t n) override {
    return add(Json::Kind::Number, fmt::to_string(n));
  }
  bool number_unsigned(std::uint64_t n) override {
    return add(Json::Kind::Number, fmt::to_string(n));
  }
  bool number_float(double /*near*/, const std::string& written) override {
    std::string text = written;
    std::ranges::replace(text, ',', '.');  // the parser puts in the point of the locale
    return add(Json::Kind::Number, std::move(text));
  }
  bool string(std::string& text) override { return add(Json::Kind::Text, text); }
  bool binary(binary_t& /*bytes*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Json::Kind::Object); }
  bool start_array(std::size_t /*size*/) override { return open(Json::Kind::List); }
  bool key(std::string& text) override {
    key_ = text;
    return true;
  }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t /*place*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
    throw SourceError(text_.line(), "this is not JSON: " + printable(cause, 200));
  }

 private:
  bool add(Json::Kind kind, std::string text = "") {
    values.push_back({kind, text_.line(), std::move(text), std::exchange(key_, "")});
    if (!open_.empty()) open_.back()->items.push_back(&values.back());
    return true;
  }
  bool open(Json::Kind kind) {
    add(kind);
    open_.push_back(&values.back());
    return true;
  }

  CountedText& text_;
  std::vector<Json*> open_;
  std::string key_;
};

void need_kind(const Json& value, Json::Kind kind, std::string_view name) {
  if (value.kind == kind) return;
  value.fail(value.key.empty() ? fmt::format("expected {}", name)
                               : fmt::format("\"{}\" must be {}", printable(value.key), name));
}

}  // namespace

const Json* Json::find(std::string_view wanted) const {
  need_kind(*this, Kind::Object, "an object");
  const Json* found = nullptr;
  for (const Json* item : items) {
    if (item->key != wanted) continue;
    if (found != nullptr) item->fail(fmt::format("the object has \"{}\" twice", wanted));
    found = item;
  }
  return found;
}

const Json& Json::operator[](std::string_view wanted) const {
  const Json* found = find(wanted);
  if (found == nullptr) fail(fmt::format("the object lacks \"{}\"", wanted));
  return *found;
}

const std::vector<const Json*>& Json::list(std::string_view wanted) const {
  static const std::vector<const Json*> none;
  const Json* found = find(wanted);
  if (found == nullptr || found->kind == Kind::Null) return none;
  need_kind(*found, Kind::List, "a list");
  return found->items;
}

const std::string& Json::string() const {
  need_kind(*this, Kind::Text, "a string");
  return text;
}

bool Json::flag(std::string_view wanted) const {
  const Json* found = find(wanted);
  if (found != nullptr) need_kind(*found, Kind::Truth, "true or false");
  return found != nullptr && found->text == "true";
}

void Json::fail(const std::string& cause) const { throw SourceError(line, cause); }

std::deque<Json> parse_json(std::string_view text) {
  CountedText counted(text);
  std::istream stream(&counted);
  TreeMaker maker(counted);
  nlohmann::json::sax_parse(stream, &maker);
  return std::move(maker.values);
}

}  // namespace ssg::language::jani
