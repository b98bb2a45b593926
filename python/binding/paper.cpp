// The functions of lemmas/, and GSIA with its choices made in Python.
#include "python/binding/binding.hpp"
#include "ssg/algorithms/gsia.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/concatenation.hpp"
#include "ssg/lemmas/order.hpp"
#include "ssg/lemmas/switches.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::python {
namespace {

using ArcList = std::vector<std::pair<Vertex, Vertex>>;
using MaybeMoves = std::optional<MoveList>;

MaxStrategy sigma_of(const Question& question, const MoveList& moves) {
  return strategy_of<Kind::Max>(question.game, moves);
}

MinStrategy tau_of(const Question& question, const MoveList& moves) {
  return strategy_of<Kind::Min>(question.game, moves);
}

ArcSet arcs_of(const Question& question, const ArcList& list) {
  ArcSet arcs;
  for (const auto& [x, y] : list)
    arcs.insert({checked(question.game, x), checked(question.game, y)});
  return arcs;
}

std::vector<Vertex> zero_members(const Question& question, const MaybeMoves& sigma,
                                 const MaybeMoves& tau) {
  if (sigma && tau)
    return zero_set(question.game, sigma_of(question, *sigma), tau_of(question, *tau)).members();
  if (tau) throw Error("tau is given without sigma");
  return (sigma ? zero_set(question.game, sigma_of(question, *sigma)) : zero_set(question.game))
      .members();
}

Values concatenation(const Question& question, const ArcList& arcs, const MoveList& first,
                     const MoveList& then, std::size_t i) {
  if (i >= limits::vertices / question.game.size()) {
    throw Error("i is so large that the unrolled game would have too many vertices");
  }
  return concatenation_values(question.game, arcs_of(question, arcs), sigma_of(question, first),
                              sigma_of(question, then), i);
}

std::pair<UsersCertificate, std::size_t> run_gsia(
    const Question& question, const MaybeMoves& first, const std::function<ArcList(MoveList)>& arcs,
    const std::function<MoveList(MoveList, Values, TransformedGame)>& next) {
  const Game& game = question.game;
  const Instance instance{
      first ? sigma_of(question, *first) : MaxStrategy(game),
      [&](const Game&, const MaxStrategy& sigma) {
        return arcs_of(question, arcs(moves_of(game, sigma)));
      },
      [&](const Step& step) {
        return sigma_of(question, next(moves_of(game, step.sigma), step.values, step.fixed));
      }};
  Run run = gsia(game, instance);
  return {for_user(question, with_rewards::from_plain(std::move(run.solution))), run.iterations};
}

}  // namespace

void bind_paper(nb::module_& module) {
  using Asked = const Question&;
  using In = const MoveList&;
  nb::class_<TransformedGame>(module, "TransformedGame")
      .def("game", [](const TransformedGame& fixed) { return Question(GameFile{fixed.game()}); })
      .def("target_of",
           [](const TransformedGame& fixed, Vertex x, Vertex y) {
             return fixed.target_of({x, y});
           })
      .def("original_of", [](const TransformedGame& fixed, Vertex y) {
        return fixed.original_of(checked(fixed.game(), y));
      });

  module.def(
      "values",
      [](Asked question, In sigma, const MaybeMoves& tau) {
        return tau ? values(question.game, sigma_of(question, sigma), tau_of(question, *tau))
                   : values(question.game, sigma_of(question, sigma));
      },
      "game"_a, "sigma"_a, "tau"_a.none(), LongWork());
  module.def(
      "best_response",
      [](Asked question, In sigma) {
        return moves_of(question.game, best_response(question.game, sigma_of(question, sigma)));
      },
      LongWork());
  module.def("zero_set", zero_members, "game"_a, "sigma"_a.none(), "tau"_a.none(), LongWork());
  module.def(
      "absorbing_set",
      [](Asked question, In sigma, const MaybeMoves& tau) {
        return (tau ? absorbing_set(question.game, sigma_of(question, sigma),
                                    tau_of(question, *tau))
                    : absorbing_set(question.game, sigma_of(question, sigma)))
            .members();
      },
      "game"_a, "sigma"_a, "tau"_a.none(), LongWork());
  module.def(
      "switch_set",
      [](Asked question, In sigma) {
        return switch_set(question.game, values(question.game, sigma_of(question, sigma)))
            .members();
      },
      LongWork());
  module.def(
      "is_stopping", [](Asked question) { return is_stopping(question.game); }, LongWork());
  module.def(
      "improves",
      [](Asked question, In next, In current) {
        return improves(question.game, sigma_of(question, next), sigma_of(question, current));
      },
      LongWork());
  module.def(
      "succeeds",
      [](Asked question, In next, In current) {
        return succeeds(question.game, sigma_of(question, next), sigma_of(question, current));
      },
      LongWork());
  module.def("concatenation_values", concatenation, LongWork());
  module.def(
      "transform",
      [](Asked question, const ArcList& arcs, In sigma) {
        return transform(question.game, arcs_of(question, arcs), sigma_of(question, sigma));
      },
      LongWork());
  module.def("gsia", run_gsia, "game"_a, "first"_a.none(), "arcs"_a, "next"_a, LongWork());
}

}  // namespace ssg::python
