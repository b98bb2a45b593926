// The JSON of one of Storm's certificates, held against the question that it should be about.
#pragma once

#include <fmt/format.h>

#include <cmath>

#include "certificates/judge/answers/json_tree.hpp"
#include "certificates/judge/numbering.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/expressions/real.hpp"

namespace ssg {

/// Storm writes a double as the shortest decimal that stands for it, so that has two readings.
enum class Decimals : std::uint8_t { AsDoubles, AsWritten };

/// The file has another number of states or of choices than the numbering.
class OtherSize : public FileError {
 public:
  using FileError::FileError;
};

using RankList = std::vector<std::uint32_t>;

/// Reads the file in the model's numbers, and checks that it is about the question.
class StormFile {
 public:
  StormFile(const Printed& printed, const JsonTree& json, const Question& question,
            const Numbering& numbering, Decimals decimals)
      : printed_(printed),
        json_(json),
        question_(question),
        numbering_(numbering),
        decimals_(decimals),
        states_(numbering.order) {
    const std::span<const Vertex> own = question.game.vertices().first(question.states);
    if (states_.empty()) states_.assign(own.begin(), own.end());
  }

  void check_question() const {
    check_kind();
    check_direction();
    if (json_.member({"lower", "upper"}) == nullptr) fail(json_, "it has no bounds");
    for (const char* side : {"lower", "upper"}) {
      if (const JsonTree* half = json_.member({side})) list_of_states(*half, "values");
    }
    check_targets();
    if (question_.is_about_rewards) check_rewards();
  }

  [[nodiscard]] const std::vector<Vertex>& states() const { return states_; }

  /// One for each vertex, from 0 to `top`. Where the file has none, it is `unsaid`.
  [[nodiscard]] Amounts bounds(const char* side, const Amount& unsaid, const Amount& top) const {
    Amounts bounds(question_.game.size(), unsaid);
    const JsonTree* half = json_.member({side});
    for (std::size_t i = 0; half != nullptr && i < states_.size(); ++i) {
      bounds[states_[i]] = std::clamp<Amount>(number(list_of_states(*half, "values")[i]), 0, top);
    }
    return bounds;
  }

  /// They keep their order, but not their size. `inf` is `no_rank`.
  [[nodiscard]] RankList ranks(const char* side) const {
    RankList ranks(question_.game.size(), no_rank);
    const JsonTree* half = json_.member({side});
    std::vector<std::pair<std::size_t, Vertex>> given;
    for (std::size_t i = 0; half != nullptr && i < states_.size(); ++i) {
      const JsonTree& rank = list_of_states(*half, "ranks")[i];
      if (rank.text != "inf") given.emplace_back(count(rank, "a rank", SIZE_MAX), states_[i]);
    }
    std::ranges::sort(given);
    for (std::size_t i = 0, place = 0; i < given.size(); ++i) {
      if (i > 0 && given[i].first != given[i - 1].first) ++place;
      ranks[given[i].second] = place;
    }
    return ranks;
  }

 private:
  [[noreturn]] void fail(const JsonTree& at, const std::string& cause) const {
    throw FileError(printed_.name, at.line, cause);
  }

  const JsonTree& member(const JsonTree& of, const char* key, JsonTree::Type type) const {
    const JsonTree* found = of.member({key});
    if (found == nullptr || found->type != type) {
      fail(of, fmt::format(R"(expected Storm's certificate, with {} under "{}")",
                           type == JsonTree::Type::List     ? "a list"
                           : type == JsonTree::Type::Object ? "an object"
                                                            : "a word",
                           key));
    }
    return *found;
  }

  const std::vector<JsonTree>& list_of_states(const JsonTree& of, const char* key) const {
    const JsonTree& list = member(of, key, JsonTree::Type::List);
    if (list.items.size() == states_.size()) return list.items;
    throw OtherSize(
        printed_.name, list.line,
        fmt::format("it has {} {}, and the model has {} states; do the two files match?",
                    list.items.size(), key, states_.size()));
  }

  [[nodiscard]] std::size_t count(const JsonTree& json, const char* what, std::size_t most) const {
    return printed_.at_line(json.line, [&] { return parse_count(json.scalar(), what, most); });
  }

  [[nodiscard]] Amount number(const JsonTree& json) const {
    if (json.text == "inf") return Amount::infinity();
    if (json.text == "-inf") return -1;
    Rational written = printed_.at_line(json.line, [&] { return parse_number(json.scalar()); });
    if (decimals_ == Decimals::AsWritten || json.text.find_first_of(".eE") == std::string::npos) {
      return written;
    }
    const double nearest = language::nearest_double(written);
    return std::isfinite(nearest) ? language::rational_of(nearest) : written;
  }

  void check_kind() const {
    const JsonTree& kind = member(json_, "kind", JsonTree::Type::Scalar);
    const bool is_reward = kind.text == "reachability-reward";
    if (!is_reward && kind.text != "reachability-probability") {
      fail(kind, fmt::format("unknown kind '{}'; there are reachability-probability and "
                             "reachability-reward",
                             printable(kind.text)));
    }
    if (question_.outline.states == 0) {
      fail(kind, "Storm's certificate needs the game as a model, such as its source or its DRN");
    }
    const bool is_until_target =
        question_.rewards.endless() == Endless::Infinite && !question_.game.find("stop");
    if (question_.has_counter || is_reward != question_.is_about_rewards ||
        is_reward != is_until_target) {
      fail(kind, fmt::format("the certificate is about {}, and the property is not",
                             is_reward ? "the reward until a target" : "unbounded reachability"));
    }
  }

  void check_direction() const {
    const JsonTree* direction = json_.member({"direction"});
    if (direction != nullptr && direction->text != "min" && direction->text != "max") {
      fail(*direction, R"(the direction must be "min" or "max")");
    }
    for (const Vertex x : states_) {
      const std::string_view ours = to_string(question_.game.kind(x));
      if (!is_real_choice(question_.game, x) || (direction != nullptr && direction->text == ours)) {
        continue;
      }
      fail(direction != nullptr ? *direction : json_,
           fmt::format("the certificate is for {}, and here the choice at state {} is for {}",
                       direction != nullptr ? direction->text : "a chain", x, ours));
    }
  }

  [[nodiscard]] VertexSet set_in(const JsonTree& json) const {
    VertexSet set(question_.states);
    for (const JsonTree& state : member(json, "states", JsonTree::Type::List).items) {
      set.insert(states_[count(state, "the state", states_.size() - 1)]);
    }
    return set;
  }

  void check_targets() const {
    const JsonTree& target = member(json_, "target", JsonTree::Type::Object);
    const JsonTree* constraint = json_.member({"constraint"});
    const VertexSet targets = set_in(target);
    const VertexSet allowed =
        constraint != nullptr ? set_in(*constraint) : VertexSet(question_.states).complement();
    for (const Vertex x : states_) {
      const bool is_target = targets.contains(x);
      if (is_target != question_.outline.targets.contains(x)) {
        fail(target, fmt::format("the certificate has another target: state {} is {}one in it, and "
                                 "{}for the property",
                                 x, is_target ? "" : "not ", is_target ? "not " : "it is "));
      }
      if (!is_target && allowed.contains(x) == question_.outline.ends.contains(x)) {
        fail(constraint != nullptr ? *constraint : target,
             fmt::format("the certificate and the property differ on whether a path may pass "
                         "through state {}",
                         x));
      }
    }
  }

  /// Each is that of a state and of one of its choices, together.
  void check_rewards() const {
    const JsonTree& listed = member(json_, "choice-rewards", JsonTree::Type::List);
    std::size_t total = 0;
    for (const Vertex x : states_) total += choices_at(question_, numbering_, x);
    if (total != listed.items.size()) {
      throw OtherSize(printed_.name, listed.line,
                      fmt::format("it has {} rewards, and the model has {} choices",
                                  listed.items.size(), total));
    }
    const JsonTree* next = listed.items.data();
    for (const Vertex x : states_) {
      const std::span<const Vertex> moves = question_.choices.successors[x];
      for (std::size_t i = 0; i < choices_at(question_, numbering_, x); ++i) {
        const JsonTree& theirs = *next++;
        if (is_end(question_, x)) continue;
        Rational ours = question_.rewards[x];
        if (question_.game.is_player(x) && moves[i] >= question_.states) {
          ours += question_.rewards[moves[i]];
        }
        const bool is_double = theirs.text.find_first_of(".eE") != std::string::npos;
        if (distance(number(theirs), ours) > (is_double ? ours * Rational::decimal(1, 13) : 0)) {
          fail(theirs, fmt::format("the certificate has other rewards: choice {} of state {} earns "
                                   "{} in it, and {} in the model{}{}",
                                   i, x, printable(theirs.text), abbreviated(ours),
                                   question_.outline.differs_in_storm.empty() ? "" : "; ",
                                   question_.outline.differs_in_storm));
        }
      }
    }
  }

  const Printed& printed_;
  const JsonTree& json_;
  const Question& question_;
  const Numbering& numbering_;
  Decimals decimals_;
  std::vector<Vertex> states_;
};

}  // namespace ssg
