#include "ssg/formats/arc_list.hpp"

#include <fmt/format.h>

#include <ostream>

#include "ssg/game/text.hpp"

namespace ssg {

ArcSet read_arcs(Input& input, const Game& game) {
  return input.locating_errors([&] {
    ArcSet arcs;
    while (input.next()) {
      std::span<const std::string_view> words = input.words();
      if (words.size() == 3 && is_keyword(words[0], "arc")) words = words.subspan(1);
      if (words.size() != 2) throw Error("expected one arc, as 'FROM TO'");
      const Arc arc{game.vertex(words[0]), game.vertex(words[1])};
      if (!game.has_arc(arc.from, arc.to)) {
        throw Error(fmt::format("{} has no arc to {}", printable(words[0]), printable(words[1])));
      }
      arcs.insert(arc);
    }
    return arcs;
  });
}

void write_arcs(std::ostream& out, const Game& game, const ArcSet& arcs) {
  for (const Arc arc : arcs) out << game.name(arc.from) << ' ' << game.name(arc.to) << '\n';
}

}  // namespace ssg
