// The whole library: numbers, games, certificates, and the one question that it answers. What a
// reader returns is well formed, so the rule has only inequalities to check.
#pragma once

#include <flint/fmpz.h>

#include <compare>
#include <cstdint>
#include <deque>
#include <optional>
#include <utility>

#include "text.hpp"

namespace ssg_check {

/// The only owner of a FLINT handle.
struct Integer {
  fmpz handle;
  Integer(slong value = 0) { fmpz_init_set_si(&handle, value); }
  Integer(const Integer& other) { fmpz_init_set(&handle, &other.handle); }
  Integer(Integer&& other) noexcept : Integer() { fmpz_swap(&handle, &other.handle); }
  Integer& operator=(Integer other) noexcept {
    fmpz_swap(&handle, &other.handle);
    return *this;
  }
  ~Integer() { fmpz_clear(&handle); }
};

/// top / bottom × 10^power, with bottom > 0, so that 1e-9999 is as small in memory as in a file. It
/// is reduced only to be printed: the gcds would cost more than all the rest of a check.
/// Infinity has bottom = 0. It is never subtracted, and is multiplied only by a number above 0.
class Number {
 public:
  Number(slong value = 0) : top_(value) {}
  /// Reads the grammar of the specification, within its limits, or throws InputError.
  static Number parse(std::string_view word);
  static Number infinity() { return {1, 0, 0}; }
  bool is_zero() const { return fmpz_is_zero(&top_.handle); }
  bool is_infinite() const { return fmpz_is_zero(&bottom_.handle); }
  /// In lowest terms, as `2/3`, `1` or `inf`. A part longer than `limit` loses its middle digits.
  std::string str(size_t limit = SIZE_MAX) const;
  /// The same for a person, who gets decimals too if it is long: `999/1000 (about 0.999)`.
  std::string brief(size_t limit = 300) const;

  friend Number operator+(const Number& a, const Number& b);
  friend Number operator-(const Number& a, const Number& b) { return a + b * -1; }
  friend Number operator*(const Number& a, const Number& b);
  friend std::strong_ordering operator<=>(const Number& a, const Number& b);
  friend bool operator==(const Number& a, const Number& b) { return std::is_eq(a <=> b); }

 private:
  Number(Integer top, Integer bottom, slong power)
      : top_(std::move(top)), bottom_(std::move(bottom)), power_(power) {}
  Number with_power(slong power) const;  // the same number
  Integer top_, bottom_ = 1;
  slong power_ = 0;
};

using Vertex = std::uint32_t;  // numbered from 0, in the order of their lines
inline constexpr Vertex kNoVertex = UINT32_MAX;
enum class Kind : std::uint8_t { max, min, random, sink };

struct Arc {
  Vertex to;
  Number probability;  // 0 unless the arc leaves a random vertex
};

/// Σ p(x,y)·f(y), by halves: from left to right, many denominators would take quadratic time.
Number average(std::span<const Arc> arcs, const auto& f) {
  if (arcs.size() == 1) return arcs[0].probability * f(arcs[0].to);
  return average(arcs.first(arcs.size() / 2), f) + average(arcs.subspan(arcs.size() / 2), f);
}

class Game {
 public:
  /// Reads a game, or throws InputError. `file` serves only in messages.
  Game(std::istream& in, std::string_view file);

  int version() const { return version_; }
  bool endless_is_infinite() const { return endless_is_infinite_; }
  Vertex size() const { return static_cast<Vertex>(kinds_.size()); }
  Vertex initial() const { return initial_; }
  std::string_view name(Vertex x) const { return names_[x]; }
  Kind kind(Vertex x) const { return kinds_[x]; }
  const Number& sink_value(Vertex x) const { return sink_values_[x]; }
  const Number& reward(Vertex x) const { return (rewards_.empty() ? kNone : rewards_[x]).amount; }
  /// As they are written: the rule means the same if a repeated successor is not merged.
  std::span<const Arc> arcs(Vertex x) const {
    return std::span(arcs_).subspan(first_arc_[x], first_arc_[x + 1] - first_arc_[x]);
  }
  Vertex find(std::string_view name) const { return table_[slot(name)]; }  // or kNoVertex
  size_t reads(Vertex x) const { return reads_[x]; }  // as in the specification's "Cost"
  size_t reward_length(Vertex x) const { return rewards_.empty() ? 0 : rewards_[x].length; }

 private:
  struct Reward {
    Number amount;
    size_t length;  // in characters, so 0 only if the vertex has no `reward` line
  };
  static inline const Reward kNone = {0, 0};

  void read_vertex(const Lines& lines, std::string& successors);
  void link(const Lines& lines, std::string_view successors, std::span<const size_t> line_of);
  void give(const Lines& lines, const std::string& name, Reward reward, size_t line);
  size_t slot(std::string_view name) const;

  std::deque<std::string> names_;
  std::vector<Kind> kinds_;
  std::deque<Number> sink_values_;
  std::vector<Reward> rewards_;  // empty if the game has none
  std::vector<size_t> first_arc_ = {0}, reads_;
  std::vector<Arc> arcs_;
  std::vector<Vertex> table_;  // by hash of the name, with linear probing; never full
  Vertex initial_ = 0;
  int version_ = 1;
  bool endless_is_infinite_ = false;
};

class Certificate {
 public:
  /// Reads a certificate for `game`, or throws InputError. `file` serves only in messages.
  Certificate(std::istream& in, std::string_view file, const Game& game, bool limit_work = true);

  int version() const { return version_; }
  /// Either bound may be infinite.
  const Number& low(Vertex x) const { return *low_[x]; }
  const Number& high(Vertex x) const { return !high_.empty() && high_[x] ? *high_[x] : low(x); }
  /// σ(x) at a MAX vertex, τ(x) at a MIN vertex, and otherwise kNoVertex.
  Vertex move(Vertex x) const { return moves_[x]; }
  /// A whole number, or infinity if x has no `rank` line.
  const Number& rank(Vertex x) const { return ranks_.empty() ? kNoRank : ranks_[x]; }
  bool has_rank(Vertex x) const { return !rank(x).is_infinite(); }

 private:
  static inline const Number kNoRank = Number::infinity();

  std::vector<std::optional<Number>> low_, high_;  // The number of a `value` line is only in low_.
  std::vector<Vertex> moves_;
  std::vector<Number> ranks_;  // empty if the certificate has none
  int version_ = 1;
};

struct Verdict {
  bool accepted = false;
  std::string message;  // one line, safe to print: what is proved, or the first broken condition
};

/// Applies the rule of the specification. `certificate` must have been read for this `game`.
Verdict check(const Game& game, const Certificate& certificate, const Number& tolerance = 0);

}  // namespace ssg_check
