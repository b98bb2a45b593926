// A game with rewards is a `Game` and its `Rewards`, as in version 2 of
// certificates/SPECIFICATION.md. The functions on such a pair are in the namespace `with_rewards`.
#pragma once

#include "ssg/game/graph.hpp"
#include "ssg/game/solution.hpp"
#include "ssg/rewards/amount.hpp"

namespace ssg {

/// What a play that never reaches a sink pays, on top of its rewards.
enum class Endless : std::uint8_t { Zero, Infinite };

class Rewards {
 public:
  /// None: with these, a game is what it is without them.
  Rewards() = default;
  /// r(x) for each vertex x, or no number at all if each is 0. A sink's is paid once, on top of its
  /// value, which is how it holds more than 1. Throws an `Error` if one is negative.
  explicit Rewards(Values of_vertices, Endless endless = Endless::Zero);

  const Rational& operator[](Vertex x) const { return numbers_.empty() ? zero_ : numbers_[x]; }
  [[nodiscard]] bool is_paid_at(Vertex x) const {
    return !numbers_.empty() && numbers_[x].numerator() != 0;
  }
  [[nodiscard]] Endless endless() const { return endless_; }

  /// The same r, with this endless payment.
  [[nodiscard]] Rewards with(Endless endless) const { return Rewards(numbers_, endless); }

  /// Whether each r(x) and the endless payment are 0.
  [[nodiscard]] bool empty() const { return numbers_.empty() && endless_ == Endless::Zero; }
  /// Whether they are for a game of this size.
  [[nodiscard]] bool fit(const Game& game) const {
    return numbers_.empty() || numbers_.size() == game.size();
  }

  friend bool operator==(const Rewards&, const Rewards&) = default;

 private:
  Values numbers_;
  Rational zero_;
  Endless endless_ = Endless::Zero;
};

struct RewardGame {
  Game game;
  Rewards rewards{};

  friend bool operator==(const RewardGame&, const RewardGame&) = default;
};

/// The witness of infinite values: a rank for each such vertex, and `no_rank` for the others.
class Ranks {
 public:
  std::uint32_t operator[](Vertex x) const { return x < ranks_.size() ? ranks_[x] : no_rank; }
  [[nodiscard]] bool has(Vertex x) const { return (*this)[x] != no_rank; }
  void set(Vertex x, std::uint32_t rank);

 private:
  std::vector<std::uint32_t> ranks_;
};

/// As a `Solution`, it is a claim: `with_rewards::is_optimal` says whether it is true.
struct RewardSolution {
  Amounts values;
  MaxStrategy sigma;
  MinStrategy tau;
  Ranks ranks{};
};

struct RewardCertificate {
  Amounts lower;
  Amounts upper;
  MaxStrategy sigma;
  MinStrategy tau;
  Ranks ranks{};
};

namespace with_rewards {

/// Throws an `Error` unless the rewards fit the game.
void check_fit(const Game& game, const Rewards& rewards);

/// All that is paid at the sink `s`.
Rational sink_value(const Game& game, const Rewards& rewards, Vertex s);

/// Who is the worse for a loop without rewards, and so must keep out of it: MAX if the endless
/// payment is 0, and MIN if it is infinite.
inline Kind ending_player(const Rewards& rewards) {
  return rewards.endless() == Endless::Zero ? Kind::Max : Kind::Min;
}

/// The seeds of the marking: the sinks and, if the endless payment is 0, each vertex with r > 0.
VertexSet seeds(const Game& game, const Rewards& rewards);

/// The answer to a game without rewards, as one to that game with none.
RewardSolution from_plain(Solution solution);
RewardCertificate from_plain(Certificate certificate);

}  // namespace with_rewards

constexpr Kind opponent_of(Kind player) { return player == Kind::Max ? Kind::Min : Kind::Max; }

}  // namespace ssg
