#include <fmt/format.h>

#include <sstream>

#include "reference/cli/commands.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/dot.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg::cli {

void draw_command(const DrawArguments& arguments) {
  refuse_to_replace(arguments.game.path, arguments.output);
  if (arguments.certificate) refuse_to_replace(*arguments.certificate, arguments.output);
  const GameFile file = load_game(arguments.game);
  const Game& game = file.game;
  Picture picture{.radius = arguments.radius,
                  .most_vertices = arguments.most_vertices,
                  .complemented = file.complemented};
  if (!file.valuations.empty()) {
    picture.subtitle = [&](Vertex x) { return x < file.states ? file.valuations.describe(x) : ""; };
  }
  if (arguments.around) picture.around = game.vertex(*arguments.around);
  if (arguments.certificate) {
    Input input = Input::open(*arguments.certificate);
    picture.certificate = read_certificate(input, game);
    if (!is_valid(game, *picture.certificate))
      warn("the certificate is not valid; drawing what it claims");
  }
  const std::size_t drawn = pictured_vertices(game, picture).size();
  if (drawn < game.size() && !arguments.around && !arguments.radius) {
    warn(fmt::format(
        "drawing the {} of {} vertices nearest the initial one; see --around and --max-vertices",
        drawn, game.size()));
  }
  std::ostringstream dot;
  write_dot(dot, game, picture);
  const bool as_svg =
      arguments.format == "svg" || (arguments.format.empty() && arguments.output.ends_with(".svg"));
  write_file(arguments.output,
             [&](std::ostream& out) { out << (as_svg ? render_svg(dot.str()) : dot.str()); });
}

}  // namespace ssg::cli
