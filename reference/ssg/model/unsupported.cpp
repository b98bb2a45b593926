#include "ssg/model/unsupported.hpp"

#include <fmt/format.h>

#include <array>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::string_view supported = "only discrete-time chains, MDPs and turn-based games are";

}  // namespace

std::string refusal(Unsupported kind) {
  constexpr std::array<std::string_view, 6> names{
      "continuous-time models (CTMC, CTMDP, Markov automata)",
      "concurrent games (CSG)",
      "models with intervals (IDTMC, IMDP)",
      "parametric models",
      "partially observable models (POMDP)",
      "timed models, with clocks (PTA, TPTG)"};
  return fmt::format("{} are not supported; {}", names[static_cast<std::size_t>(kind)], supported);
}

void refuse_model(Unsupported kind) { throw Error(refusal(kind)); }

std::string refusal_of_type(std::string_view type) {
  using enum Unsupported;
  constexpr std::array<std::pair<std::string_view, Unsupported>, 17> kinds{{
      {"stochastic", ContinuousTime},
      {"ctmc", ContinuousTime},
      {"ctmdp", ContinuousTime},
      {"ma", ContinuousTime},
      {"markov automaton", ContinuousTime},
      {"markovautomaton", ContinuousTime},
      {"csg", Concurrent},
      {"idtmc", Intervals},
      {"imdp", Intervals},
      {"ismg", Intervals},
      {"icsg", Concurrent},
      {"pomdp", PartiallyObservable},
      {"ipomdp", PartiallyObservable},
      {"popta", PartiallyObservable},
      {"pta", Timed},
      {"ta", Timed},
      {"tptg", Timed},
  }};
  for (const auto& [name, kind] : kinds) {
    if (is_keyword(type, name)) return refusal(kind);
  }
  return fmt::format("models of type '{}' are not supported; {}", printable(type), supported);
}

void refuse_model_type(std::string_view type) { throw Error(refusal_of_type(type)); }

}  // namespace ssg
