#include "ssg/formats/input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>
#include <filesystem>
#include <utility>

#include "ssg/formats/bytes/read_ahead.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

bool is_blank(char c) { return c == ' ' || c == '\t'; }

/// Passes the characters from '$' to '~', which need no check, eight at a time.
const char* after_plain(const char* next, const char* end) {
  constexpr std::uint64_t each = 0x0101010101010101;
  for (; std::endian::native == std::endian::little && end - next >= 8; next += 8) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, next, 8);
    // A byte out of that range sets its top bit here. A carry can only mark later bytes too.
    const std::uint64_t marks = (bytes | (bytes - '$' * each) | (bytes + each)) & 0x80 * each;
    if (marks != 0) return next + std::countr_zero(marks) / 8;
  }
  while (next != end && *next >= '$' && *next <= '~') ++next;
  return next;
}

[[gnu::cold]] std::size_t parse_any_count(std::string_view word, std::string_view what,
                                          std::size_t most) {
  std::size_t count = 0;
  const auto [end, status] = std::from_chars(word.data(), word.data() + word.size(), count);
  if (word.empty() || end != word.data() + word.size()) {
    throw Error(fmt::format("expected {}, a whole number, and found '{}'", what, printable(word)));
  }
  if (status != std::errc() || count > most) {
    throw Error(fmt::format("{} is {}, past the limit of {}", what, printable(word), most));
  }
  return count;
}

}  // namespace

Input::Input(std::string name, const std::function<ByteSource()>& open) : name_(std::move(name)) {
  source_ = locating_errors([&] { return decoded(open()); });
}

Input Input::open(const std::string& path) {
  Input input(path == "-" ? "<stdin>" : path, [&] { return file_bytes(path); });
  // Only a regular file has a size. A pipe could keep the other thread waiting for ever.
  std::error_code no_size;
  if (path != "-" && std::filesystem::file_size(path, no_size) > 100'000 && !no_size) {
    input.source_ = read_ahead(std::move(input.source_));
  }
  return input;
}

Input Input::from_text(std::string text, std::string name) {
  return {std::move(name), [&] { return text_bytes(std::move(text)); }};
}

Input Input::from_source(ByteSource source, std::string name) {
  return {std::move(name), [&] { return std::move(source); }};
}

std::size_t Input::buffer_line() {
  for (std::size_t length = 0;;) {
    const std::string_view rest = std::string_view(buffer_).substr(start_);
    const std::string_view to_line_feed = rest.substr(0, rest.find('\n', length));
    length = std::min(to_line_feed.size(), to_line_feed.find('\r', length));
    if (length > limits::line_bytes) {
      throw Error(fmt::format("the line is past the limit of {} bytes", limits::line_bytes));
    }
    if (length < rest.size()) return length;
    buffer_.erase(0, std::exchange(start_, 0));
    if (!source_(buffer_)) return length;
  }
}

void Input::split(std::string_view text) {
  const char* next = text.data();
  const char* const end = next + text.size();
  while (true) {
    while (next != end && is_blank(*next)) ++next;
    if (next == end || *next == '#') return;
    const char* const first = next;
    // The end of the line stops this too.
    next = after_plain(next, buffer_.data() + buffer_.size());
    const char* const plain_end = next;
    while (next != end && !is_blank(*next) && *next != '#') ++next;
    words_.emplace_back(first, next - first);
    if (next != plain_end) check_characters(words_.back());
  }
}

void Input::leave_line() {
  if (unread_ && has_line_) {
    start_ = line_start_;
    after_carriage_return_ = false;
    --line_;
  }
  unread_ = false;
  has_line_ = false;
  text_ = {};
  words_.clear();
}

bool Input::take_line() {
  while (true) {
    ++line_;
    const std::size_t length = buffer_line();
    const std::size_t end = start_ + length;
    const char ending = end < buffer_.size() ? buffer_[end] : '\0';
    // Nothing at all is not a line, nor is the LF of a CR LF.
    has_line_ = length > 0 || ending == '\r' || (ending == '\n' && !after_carriage_return_);
    after_carriage_return_ = ending == '\r';
    text_ = std::string_view(buffer_).substr(start_, length);
    line_start_ = std::exchange(start_, std::min(end + 1, buffer_.size()));
    if (has_line_) return true;
    --line_;
    if (ending == '\0') return false;
  }
}

bool Input::next_line() {
  leave_line();
  return locating_errors([&] { return take_line(); });
}

bool Input::next() {
  leave_line();
  return locating_errors([&] {
    while (take_line()) {
      split(text_);
      in_preamble_ &= words_.empty();
      if (!words_.empty()) return true;
      if (in_preamble_ && preamble_.size() < limits::line_bytes && !text_.empty()) {
        preamble_.append(text_).push_back('\n');
      }
    }
    return false;
  });
}

std::string_view Input::peek(std::size_t count) {
  leave_line();
  try {
    while (buffer_.size() - start_ <= count && source_(buffer_)) continue;
  } catch (const Error& error) {
    // The fault is reported when reading gets there, with its line.
    source_ = [cause = std::string(error.what())](std::string&) -> bool { throw Error(cause); };
  }
  return buffered().substr(0, count);
}

std::string_view Input::buffered() {
  leave_line();
  if (start_ < buffer_.size() && std::exchange(after_carriage_return_, false)) {
    if (buffer_[start_] == '\n') ++start_;
  }
  return std::string_view(buffer_).substr(start_);
}

void Input::skip_to(std::string_view rest, std::size_t lines) {
  start_ = buffer_.size() - rest.size();
  line_ += lines;
}

bool Input::read_block(std::string& out) {
  if (peek(1).empty()) return locating_errors([&] { return source_(out); });
  out.append(buffer_, std::exchange(start_, 0));
  buffer_.clear();
  return true;
}

std::string Input::rest() {
  constexpr std::size_t most = std::size_t{4} << 30U;
  std::string text;
  while (read_block(text)) {
    if (text.size() > most) throw FileError(name_, 0, "the file is past the limit of 4 GiB");
  }
  return text;
}

std::size_t parse_count(std::string_view word, std::string_view what, std::size_t most) {
  // Nearly all are short and right, and a large file has millions.
  if (word.empty() || word.size() > 9) return parse_any_count(word, what, most);
  std::size_t count = 0;
  for (const char digit : word) {
    if (digit < '0' || digit > '9') return parse_any_count(word, what, most);
    count = 10 * count + (digit - '0');
  }
  return count <= most ? count : parse_any_count(word, what, most);
}

bool is_digits(std::string_view word) {
  return !word.empty() && std::ranges::all_of(word, [](char c) { return c >= '0' && c <= '9'; });
}

}  // namespace ssg
