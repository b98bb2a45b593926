#include <fmt/format.h>

#include <sstream>

#include "reference/cli/commands.hpp"
#include "ssg/formats/dot.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"

namespace ssg::cli {

int draw_command(const DrawArguments& arguments) {
  refuse_to_replace(arguments.game.path, arguments.output);
  if (arguments.certificate) refuse_to_replace(*arguments.certificate, arguments.output);
  const Question question = load_question(arguments.game);
  const Game& game = question.game;
  Picture picture = question.picture();
  picture.radius = arguments.radius;
  picture.most_vertices = arguments.most_vertices;
  if (arguments.around) picture.around = game.vertex(*arguments.around);
  std::optional<RewardCertificate> certificate;
  if (arguments.certificate) {
    Input input = Input::open(*arguments.certificate);
    certificate = with_rewards::read_certificate(input, game);
    if (!question.confirms(*certificate))
      warn("the certificate is not valid; drawing what it claims");
  }
  const std::size_t drawn = pictured_vertices(game, picture).size();
  if (drawn < game.size() && !arguments.around && !arguments.radius) {
    warn(fmt::format(
        "drawing the {} of {} vertices nearest the initial one; see --around and --max-vertices",
        drawn, game.size()));
  }
  std::ostringstream dot;
  with_rewards::write_dot(dot, game, question.rewards, picture, certificate);
  const bool as_svg =
      arguments.format == "svg" || (arguments.format.empty() && arguments.output.ends_with(".svg"));
  write_file(arguments.output,
             [&](std::ostream& out) { out << (as_svg ? render_svg(dot.str()) : dot.str()); });
  return exit_holds;
}

}  // namespace ssg::cli
