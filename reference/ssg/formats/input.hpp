// Lines and words, by the text rules of certificates/SPECIFICATION.md. Every reader starts here, so
// all of them take the same encodings, comments and line endings, and report errors alike.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/formats/byte_source.hpp"
#include "ssg/model/file_error.hpp"

namespace ssg {

class Input {
 public:
  /// `-` is standard input. The file may be compressed with gzip or xz.
  static Input open(const std::string& path);
  static Input from_text(std::string text, std::string name = "<text>");
  static Input from_source(ByteSource source, std::string name);

  /// Goes to the next line that has words, or returns false at the end.
  bool next();
  /// Goes to the next line, whatever it holds, or returns false at the end. It has `text`, but no
  /// `words`: `#` is no comment, and no character is refused.
  bool next_line();
  /// Makes the next call that reads start again at this line.
  void unread() { unread_ = true; }

  /// At most `count` of the bytes that are still to be read, which stay so.
  std::string_view peek(std::size_t count);
  /// As many of those bytes as are at hand, which may be none.
  std::string_view buffered();
  /// Goes on to `rest`, an end of `buffered` that comes after so many whole `lines`.
  void skip_to(std::string_view rest, std::size_t lines);
  /// Appends the next block of those bytes, or returns false at the end.
  bool read_block(std::string& out);
  /// All of them, up to a limit of 4 GiB.
  std::string rest();

  /// The whole line, without its ending. This and `words` are good until the next call that reads.
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::span<const std::string_view> words() const { return words_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  /// The lines of comment that `next` passed before the first word, each with a line feed.
  [[nodiscard]] const std::string& preamble() const { return preamble_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  /// After the end: the line that errors name from now on, or 0 for none.
  void blame(std::size_t line) { line_ = line; }

  /// Runs `read`, and turns any `Error` from it into a `FileError` at the current line.
  template <typename Read>
  auto locating_errors(Read read) {
    try {
      return read();
    } catch (const FileError&) {
      throw;
    } catch (const Error& error) {
      throw FileError(name_, line_, error.what());
    }
  }

 private:
  Input(std::string name, const std::function<ByteSource()>& open);
  /// The length of the line at `start_`, which this brings whole into the buffer.
  std::size_t buffer_line();
  bool take_line();
  void split(std::string_view text);
  /// Leaves the current line, or goes back before it if it was unread.
  void leave_line();

  std::string name_;
  ByteSource source_;
  std::string buffer_;
  std::size_t start_ = 0;
  std::size_t line_start_ = 0;
  std::size_t line_ = 0;
  std::vector<std::string_view> words_;
  std::string_view text_;
  std::string preamble_;
  bool in_preamble_ = true;
  bool has_line_ = false;
  bool after_carriage_return_ = false;
  bool unread_ = false;
};

/// Reads a whole number from 0 to `most`. `what` names it in the error.
std::size_t parse_count(std::string_view word, std::string_view what, std::size_t most);

/// Whether `word` is one or more of 0 to 9.
bool is_digits(std::string_view word);

}  // namespace ssg
