// The millions of rows of a large `.tra` file have only a few endings, from the probability on.
// Once an ending has been read in full, later rows with it need only their whole numbers read.
#pragma once

#include <bit>
#include <cstring>
#include <optional>
#include <string>
#include <vector>

#include "ssg/model/model.hpp"

namespace ssg {

/// One line of the file. A column that the model lacks is 0.
struct Row {
  Vertex state = 0;
  std::uint32_t player = 0;
  std::uint32_t choice = 0;
  Vertex target = 0;
  std::uint32_t number = 0;  ///< as `Distributions::intern` gives it
  std::uint32_t action = 0;  ///< as `Transitions::intern_action` gives it
};

class FamiliarRows {
 public:
  /// `ending` is the line of `row`, from its probability on.
  void remember(std::string_view ending, const Row& row) {
    if (ending.size() > longest_ending) return;
    last_ = place_of(ending);
    endings_[last_].text = ending;
    endings_[last_].number = row.number;
    endings_[last_].action = row.action;
  }

  /// Takes the first line off `text`, if it is whole, has single spaces, and ends as one did
  /// lately. The caller checks that the numbers are in range.
  std::optional<Row> take(std::string_view& text, ModelType type) {
    Row row;
    std::string_view rest = text;
    const bool has_players = type == ModelType::Game;
    if (!take_count(rest, has_players ? ':' : ' ', row.state) ||
        (has_players && !take_count(rest, ' ', row.player)) ||
        (type != ModelType::Chain && !take_count(rest, ' ', row.choice)) ||
        !take_count(rest, ' ', row.target)) {
      return std::nullopt;
    }
    const std::size_t line_feed = rest.substr(0, longest_ending + 2).find('\n');
    if (line_feed == std::string_view::npos) return std::nullopt;
    std::string_view ending = rest.substr(0, line_feed);
    if (ending.ends_with('\r')) ending.remove_suffix(1);
    if (endings_[last_].text != ending) last_ = place_of(ending);
    if (ending.empty() || endings_[last_].text != ending) return std::nullopt;
    row.number = endings_[last_].number;
    row.action = endings_[last_].action;
    text = rest.substr(line_feed + 1);
    return row;
  }

 private:
  static constexpr std::size_t longest_ending = 200;
  static constexpr std::size_t places = 2048;

  struct Ending {
    std::string text;
    std::uint32_t number = 0;
    std::uint32_t action = 0;
  };

  /// Takes up to eight digits, all at once, and then `separator`.
  static bool take_count(std::string_view& text, char separator, std::uint32_t& count) {
    constexpr std::uint64_t each = 0x0101010101010101;
    if (std::endian::native != std::endian::little || text.size() <= 8) return false;
    std::uint64_t digits = 0;
    std::memcpy(&digits, text.data(), 8);
    digits ^= '0' * each;
    // A byte above 9 sets its top bit here. A carry can only mark later bytes too.
    const std::uint64_t marks = (digits | (digits + (0x80 - 10) * each)) & 0x80 * each;
    const std::size_t length = std::countr_zero(marks) / 8;
    if (length == 0 || text[length] != separator) return false;
    text.remove_prefix(length + 1);
    // Neighbours are joined into numbers of two digits, then four, then eight.
    digits <<= 8 * (8 - length);
    digits = (10 * digits + (digits >> 8U)) & 0x00FF00FF00FF00FFU;
    digits = (100 * digits + (digits >> 16U)) & 0x0000FFFF0000FFFFU;
    count = 10'000 * digits + (digits >> 32U);
    return true;
  }

  static std::size_t place_of(std::string_view ending) {
    return std::hash<std::string_view>()(ending) % places;
  }

  /// Of two endings with one place, the later takes it.
  std::vector<Ending> endings_ = std::vector<Ending>(places);
  std::size_t last_ = 0;
};

}  // namespace ssg
