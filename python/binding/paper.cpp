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

MaxStrategy sigma_of(const GameFile& file, const MoveList& moves) {
  return strategy_of<Kind::Max>(file.game, moves);
}

MinStrategy tau_of(const GameFile& file, const MoveList& moves) {
  return strategy_of<Kind::Min>(file.game, moves);
}

ArcSet arcs_of(const GameFile& file, const ArcList& list) {
  ArcSet arcs;
  for (const auto& [x, y] : list) arcs.insert({checked(file.game, x), checked(file.game, y)});
  return arcs;
}

std::vector<Vertex> zero_members(const GameFile& file, const MaybeMoves& sigma,
                                 const MaybeMoves& tau) {
  if (sigma && tau)
    return zero_set(file.game, sigma_of(file, *sigma), tau_of(file, *tau)).members();
  if (tau) throw Error("tau is given without sigma");
  return (sigma ? zero_set(file.game, sigma_of(file, *sigma)) : zero_set(file.game)).members();
}

Values concatenation(const GameFile& file, const ArcList& arcs, const MoveList& first,
                     const MoveList& then, std::size_t i) {
  if (i >= limits::vertices / file.game.size()) {
    throw Error("i is so large that the unrolled game would have too many vertices");
  }
  return concatenation_values(file.game, arcs_of(file, arcs), sigma_of(file, first),
                              sigma_of(file, then), i);
}

std::pair<UsersCertificate, std::size_t> run_gsia(
    const GameFile& file, const MaybeMoves& first, const std::function<ArcList(MoveList)>& arcs,
    const std::function<MoveList(MoveList, Values, TransformedGame)>& next) {
  const Game& game = file.game;
  const Instance instance{first ? sigma_of(file, *first) : MaxStrategy(game),
                          [&](const Game&, const MaxStrategy& sigma) {
                            return arcs_of(file, arcs(moves_of(game, sigma)));
                          },
                          [&](const Step& step) {
                            return sigma_of(
                                file, next(moves_of(game, step.sigma), step.values, step.fixed));
                          }};
  Run run = gsia(game, instance);
  return {for_user(file, std::move(run.solution)), run.iterations};
}

}  // namespace

void bind_paper(nb::module_& module) {
  using File = const GameFile&;
  using In = const MoveList&;
  nb::class_<TransformedGame>(module, "TransformedGame")
      .def("game", [](const TransformedGame& fixed) { return GameFile{fixed.game()}; })
      .def("target_of",
           [](const TransformedGame& fixed, Vertex x, Vertex y) {
             return fixed.target_of({x, y});
           })
      .def("original_of", [](const TransformedGame& fixed, Vertex y) {
        return fixed.original_of(checked(fixed.game(), y));
      });

  module.def(
      "values",
      [](File file, In sigma, const MaybeMoves& tau) {
        return tau ? values(file.game, sigma_of(file, sigma), tau_of(file, *tau))
                   : values(file.game, sigma_of(file, sigma));
      },
      "game"_a, "sigma"_a, "tau"_a.none(), LongWork());
  module.def(
      "best_response",
      [](File file, In sigma) {
        return moves_of(file.game, best_response(file.game, sigma_of(file, sigma)));
      },
      LongWork());
  module.def("zero_set", zero_members, "game"_a, "sigma"_a.none(), "tau"_a.none(), LongWork());
  module.def(
      "absorbing_set",
      [](File file, In sigma, const MaybeMoves& tau) {
        return (tau ? absorbing_set(file.game, sigma_of(file, sigma), tau_of(file, *tau))
                    : absorbing_set(file.game, sigma_of(file, sigma)))
            .members();
      },
      "game"_a, "sigma"_a, "tau"_a.none(), LongWork());
  module.def(
      "switch_set",
      [](File file, In sigma) {
        return switch_set(file.game, values(file.game, sigma_of(file, sigma))).members();
      },
      LongWork());
  module.def(
      "is_stopping", [](File file) { return is_stopping(file.game); }, LongWork());
  module.def(
      "improves",
      [](File file, In next, In current) {
        return improves(file.game, sigma_of(file, next), sigma_of(file, current));
      },
      LongWork());
  module.def(
      "succeeds",
      [](File file, In next, In current) {
        return succeeds(file.game, sigma_of(file, next), sigma_of(file, current));
      },
      LongWork());
  module.def("concatenation_values", concatenation, LongWork());
  module.def(
      "transform",
      [](File file, const ArcList& arcs, In sigma) {
        return transform(file.game, arcs_of(file, arcs), sigma_of(file, sigma));
      },
      LongWork());
  module.def("gsia", run_gsia, "game"_a, "first"_a.none(), "arcs"_a, "next"_a, LongWork());
}

}  // namespace ssg::python
