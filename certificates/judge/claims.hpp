// The values that another solver claims, with how it wrote each: that decides how it is compared.
#pragma once

#include <optional>
#include <vector>

#include "ssg/formats/game_file.hpp"

namespace ssg {

struct Claim {
  enum class Form : std::uint8_t {
    Decimal,    ///< also `0` and `1`, which is how a float is often printed
    Fraction,   ///< `a/b`
    Bounds,     ///< a `bounds` line
    NotANumber  ///< NaN or an infinity
  };

  Form form = Form::Decimal;
  /// They differ only for `Bounds`.
  Rational low;
  Rational high;
};

/// For each vertex, its claim if it has one.
using Claims = std::vector<std::optional<Claim>>;

/// Reads claims a line at a time, for files that hold other lines too.
class ClaimReader {
 public:
  explicit ClaimReader(const GameFile& file) : file_(file), claims_(file.game.size()) {}

  /// Reads `value VERTEX V`, `bounds VERTEX LOW HIGH`, `VERTEX V`, or the V of the next state.
  void read(std::span<const std::string_view> words);

  /// Throws an `Error` if the numbers came without names, and some are missing.
  [[nodiscard]] Claims finish() &&;

 private:
  const GameFile& file_;
  Claims claims_;
  std::size_t named_ = 0;
  std::size_t unnamed_ = 0;
};

/// Reads the lines of `ClaimReader`. A certificate will do: its other lines are skipped.
Claims read_claims(Input& input, const GameFile& file);

}  // namespace ssg
