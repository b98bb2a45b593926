// PRISM, PRISM-games and their forks, through the script `prism` that each of them has.
#include <fmt/format.h>

#include "certificates/judge/answers/log.hpp"
#include "properties/diff/processes/command.hpp"
#include "properties/diff/tools/scripts.hpp"
#include "properties/diff/tools/tool.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

std::filesystem::path find_prism(const SolverSettings& settings) {
  for (const std::string& name : {settings.tool, std::string("prism")}) {
    const auto path = find_program(settings.tool_path.empty() ? name : settings.tool_path);
    if (path) return *path;
  }
  throw Error(fmt::format(
      "{}; download it from https://www.prismmodelchecker.org/{}download.php, run its install.sh, "
      "and put its folder bin on the PATH, or give --tool-path FOLDER/bin/prism",
      settings.tool_path.empty()
          ? fmt::format("{} is not on the PATH", settings.tool == "prism" ? "PRISM" : "PRISM-games")
          : fmt::format("{} is no program", printable_path(settings.tool_path)),
      settings.tool == "prism" ? "" : "games/"));
}

/// Its message, or the exception that it did not expect, with the place where that was thrown.
void read_error(const std::string& log, Reply& reply) {
  const std::vector<std::string_view> lines = split_trimmed(log, "\n");
  for (std::size_t i = 0; i < lines.size(); ++i) {
    std::string_view line = lines[i];
    if (take_prefix(line, "Error:")) {
      reply.error = line;
      return;
    }
    if (i + 1 == lines.size() || !lines[i + 1].starts_with("at ")) continue;
    take_prefix(line, "Exception in thread \"main\"");
    while (i + 2 < lines.size() && lines[i + 1].starts_with("at java.")) ++i;
    reply.error = fmt::format("{} {}", line.substr(0, line.find(':')), lines[i + 1]);
    reply.has_crashed = true;
    return;
  }
}

/// The solvers of ga67vib/Algorithms-For-Stochastic-Games print the interval of the
/// initial state in the game's terms. They stop once that one is narrow, so their
/// other values claim nothing.
void read_resulting_interval(const std::string& log, const Question& question, Answer& answer) {
  const std::string_view text = text_after(log, "Resulting interval: [");
  const std::vector<std::string_view> ends = split_trimmed(text.substr(0, text.find(']')), ",");
  if (ends.size() != 2 || !std::ranges::all_of(ends, looks_like_number)) return;
  const Vertex initial = question.game.initial();
  const auto [low, high] =
      question.to_user(Interval<Rational>{parse_number(ends[0]), parse_number(ends[1])});
  answer.error_bars = {{initial, low, high}};
  for (const Vertex x : question.game.vertices()) {
    if (x != initial) answer.claims[x].reset();
  }
}

class Prism final : public Tool {
 public:
  explicit Prism(const SolverSettings& settings)
      : path_(find_prism(settings)),
        format_(settings.format),
        flags_(flags_of(settings)),
        precision_(precision_in(flags_, {"-epsilon", "-e", "--epsilon"})) {
    if (format_ != Format::PrismLanguage && format_ != Format::Prism && format_ != Format::Umb) {
      throw Error("PRISM reads --format prism-language, prism or umb");
    }
    if (format_ != Format::PrismLanguage && std::ranges::count(flags_, "-exact") > 0) {
      throw Error("that format holds rounded numbers, so -exact needs --format prism-language");
    }
  }

  [[nodiscard]] std::string name() const override { return "prism"; }
  [[nodiscard]] const std::filesystem::path& path() const override { return path_; }
  void equip(const std::filesystem::path& /*folder*/) const override {}

  [[nodiscard]] std::vector<std::string> arguments(const Request& request) const override {
    std::vector<std::string> words{"model.prism"};
    if (format_ == Format::Umb) words = {"-importmodel", "model.umb"};
    if (format_ == Format::Prism)
      words = {"-importmodel",
               request.objective.is_about_rewards() ? "model.tra,lab,srew" : "model.tra,lab"};
    words.insert(words.end(), {"-pf", property_of(request.objective)});
    words.insert(words.end(), flags_.begin(), flags_.end());
    // With a negative range or several initial states, -exportvector has faults of its own.
    if (!request.asks_model) words.insert(words.end(), {"-exportvector", "stdout"});
    if (request.asks_strategy) words.insert(words.end(), {"-exportstrat", "stdout"});
    if (request.asks_model) words.insert(words.end(), {"-exportmodel", "built.tra,sta,lab,rew"});
    return words;
  }

  [[nodiscard]] std::string built_file() const override { return "built.tra"; }

  /// The script starts Java with PRISM's libraries, on the main class that a variable names. That
  /// is first Java's compiler, and then our loop.
  [[nodiscard]] std::string lasting_command(const std::filesystem::path& folder) const override {
    write_file(folder / "PrismLoop.java", [](std::ostream& out) { out << prism_loop_java; });
    return fmt::format(
        "quick='-XX:+UseSerialGC -XX:TieredStopAtLevel=1'; test -f PrismLoop.class || "
        "PRISM_MAINCLASS=\"$quick com.sun.tools.javac.Main\" {0} -proc:none PrismLoop.java || "
        "exit; "
        "PRISM_MAINCLASS=\"$quick -Xbootclasspath/a:. PrismLoop\" exec {0}",
        shell_quoted(path_.native()));
  }

  [[nodiscard]] Reply read_status(const std::string& output, const Game& game) const override {
    Reply reply{Answer::none(game),
                {Promise::Level::None, precision_},
                has_text(output, "odel checking: ")};
    read_error(output, reply);
    reply.warns_of_free_loops = has_text(output, "hasn't checked for zero-reward loops");
    if (std::ranges::count(flags_, "-exact") > 0) reply.promise.level = Promise::Level::Exact;
    return reply;
  }

  void read_answer(const std::string& output, const Question& question,
                   Reply& reply) const override {
    const std::size_t start = std::min(output.find("\nResult: "), output.find("\nResult ("));
    if (start == std::string::npos) return;

    // The strategy and the other values follow the result.
    const Printed printed{output.substr(start), "its log, from the result on"};
    const StateFinder states(question);
    read_logged(printed, results_in(printed).at(0), states, reply.answer);
    if (has_text(printed.text, "Exporting strategy")) {
      StrategyReader strategy(states, MovesAs::Choices);
      read_log_strategy(printed, strategy);
      reply.answer.moves = strategy.moves();
      reply.answer.has_strategy = true;
    }
    read_resulting_interval(output, question, reply.answer);
    // Flags cannot tell whether the method is sound: PRISM ignores those that do not fit the model.
    std::erase_if(reply.answer.error_bars, [](const ErrorBar& bar) { return bar.estimated; });
    if (!reply.answer.error_bars.empty()) reply.promise.level = Promise::Level::Sound;
  }

 private:
  std::filesystem::path path_;
  Format format_;
  std::vector<std::string> flags_;
  Rational precision_;
};

}  // namespace

std::unique_ptr<Tool> make_prism(const SolverSettings& settings) {
  return std::make_unique<Prism>(settings);
}

}  // namespace ssg::diff
