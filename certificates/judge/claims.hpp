// The values that another solver claims, with how it wrote each: that decides how it is compared.
#pragma once

#include <optional>
#include <vector>

#include "certificates/judge/state_finder.hpp"

namespace ssg {

struct Claim {
  enum class Form : std::uint8_t {
    Decimal,    ///< also `0` and `1`, which is how a float is often printed, and infinity
    Fraction,   ///< `a/b`
    Bounds,     ///< a `bounds` line
    NotANumber  ///< NaN, or minus infinity
  };

  Form form = Form::Decimal;
  /// They differ only for `Bounds`.
  Amount low;
  Amount high;
};

/// For each vertex, its claim if it has one.
using Claims = std::vector<std::optional<Claim>>;

/// One number: a fraction, a decimal, NaN or an infinity.
Claim parse_claim(std::string_view number);
Claim parse_claim(std::string_view low, std::string_view high);

/// Whether `parse_claim` would take it for a number, if perhaps a faulty one.
bool looks_like_claim(std::string_view word);

/// Gathers claims, by state or in the order of the states.
class ClaimReader {
 public:
  /// A certificate is about the game, so its numbers are turned into the user's terms.
  explicit ClaimReader(StateFinder states, bool is_certificate = false)
      : states_(std::move(states)),
        is_certificate_(is_certificate),
        claims_(states_.question().game.size()) {}

  /// Reads `value VERTEX V`, `bounds VERTEX LOW HIGH`, `VERTEX V`, or the V of the next state.
  void read(std::span<const std::string_view> words);

  void add(Vertex x, Claim claim);
  /// For the next state, which is left out if there is no claim.
  void add_next(std::optional<Claim> claim);

  /// Throws an `Error` if the numbers came without names, and some are missing.
  [[nodiscard]] Claims finish() &&;

 private:
  StateFinder states_;
  bool is_certificate_;
  Claims claims_;
  std::size_t named_ = 0;
  std::size_t unnamed_ = 0;
};

/// Reads the lines of `ClaimReader`. A certificate will do: its other lines are skipped.
Claims read_claims(Input& input, const StateFinder& states);

}  // namespace ssg
