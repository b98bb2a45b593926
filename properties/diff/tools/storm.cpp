// Storm, through stormpy and the script storm_check.py.
#include <fmt/format.h>

#include "certificates/judge/answers/result_text.hpp"
#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"
#include "properties/diff/processes/command.hpp"
#include "properties/diff/tools/scripts.hpp"
#include "properties/diff/tools/tool.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

bool has_stormpy(const std::filesystem::path& python) {
  const std::string test = " -c 'import importlib.util as u; exit(not u.find_spec(\"stormpy\"))'";
  const Execution run = execute({shell_quoted(python.native()) + test, Seconds(60), 1U << 20U});
  return run.end == Execution::End::Exited && run.code == 0;
}

/// After the PATH come the environments that hold ssg-diff or ssg-storm, and that of `./dev test`.
std::filesystem::path find_python(const std::string& given) {
  std::error_code ignored;
  const auto here = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
  std::vector<std::string> names{"python3", here / "python3",
                                 here.parent_path() / "venv/bin/python3"};
  if (const char* const bridge = std::getenv("SSG_STORM")) {
    names.push_back(std::filesystem::path(bridge).replace_filename("python3"));
  }
  if (!given.empty()) names = {given};
  for (const std::string& name : names) {
    const std::optional<std::filesystem::path> path = find_program(name);
    if (path && has_stormpy(*path)) return *path;
  }
  throw Error(
      fmt::format("Storm is driven through stormpy, and {} is no Python that has it; run 'python3 "
                  "-m venv storm && "
                  "storm/bin/pip install stormpy', and give --tool-path storm/bin/python",
                  given.empty() ? "python3" : printable_path(given)));
}

class Storm final : public Tool {
 public:
  explicit Storm(const SolverSettings& settings)
      : format_(settings.format), flags_(flags_of(settings)) {
    if (format_ != Format::PrismLanguage && format_ != Format::Drn && format_ != Format::Umb) {
      throw Error("Storm reads --format prism-language, drn or umb");
    }
    // Storm's settings take these, and only its command line acts on them.
    for (const char* flag : {"--engine", "-e", "--core:engine", "--bisimulation", "-bisim"}) {
      if (has(flag))
        throw Error(fmt::format(
            "{} is not supported: Storm runs with its sparse engine, on the model as it is", flag));
    }
    promise_.precision = precision_in(flags_, {"--precision", "-eps", "--general:precision",
                                               "--minmax:precision", "--native:precision"});
    if (has("--sound")) promise_.level = Promise::Level::Sound;
    if (has("--exact") && !has("floats")) promise_.level = Promise::Level::Exact;
    if (promise_.level == Promise::Level::Exact && format_ == Format::Umb) {
      throw Error(
          "that format holds rounded numbers, so --exact needs --format prism-language or drn");
    }
    path_ = find_python(settings.tool_path);
  }

  [[nodiscard]] std::string name() const override { return "python3"; }
  [[nodiscard]] const std::filesystem::path& path() const override { return path_; }

  void equip(const std::filesystem::path& folder) const override {
    write_file(folder / "storm_check.py", [](std::ostream& out) { out << storm_check_py; });
  }

  [[nodiscard]] std::vector<std::string> arguments(const Request& request) const override {
    std::vector<std::string> words{"storm_check.py",
                                   fmt::format("model{}", format_extension(format_)),
                                   property_of(request.objective)};
    if (request.asks_strategy) words.emplace_back("--scheduler");
    if (request.asks_model) words.emplace_back("--built");
    words.insert(words.end(), flags_.begin(), flags_.end());
    return words;
  }

  [[nodiscard]] std::string built_file() const override { return "built.drn"; }

  [[nodiscard]] std::string lasting_command(
      const std::filesystem::path& /*folder*/) const override {
    return fmt::format("exec {} storm_check.py", shell_quoted(path_.native()));
  }

  [[nodiscard]] Reply read_status(const std::string& output, const Game& game) const override {
    Reply reply{Answer::none(game), promise_, has_text(output, "\nModel checking: ")};
    if (has_text(output, "does not guarantee")) reply.promise.level = Promise::Level::None;
    for (std::string_view line : split_trimmed(output, "\n")) {
      if (take_prefix(line, "Error:") || has_text(line, "did not converge")) reply.error = line;
    }
    return reply;
  }

  void read_answer(const std::string& output, const Question& question,
                   Reply& reply) const override {
    const StateFinder states(question);
    StrategyReader strategy(states, MovesAs::Choices);
    Printed{output, "its output"}.each_line([&](std::string_view line, std::size_t /*number*/) {
      const auto state = [&] { return states.find(line.substr(0, line.find(':'))); };
      if (take_prefix(line, "state ")) {
        read_result(text_after(line, ":"), state(), reply.answer);
      } else if (take_prefix(line, "choice ")) {
        reply.answer.has_strategy = true;
        if (!line.ends_with("undefined")) strategy.add_choice(state(), text_after(line, ":"));
      }
    });
    reply.answer.moves = strategy.moves();
  }

 private:
  [[nodiscard]] bool has(std::string_view flag) const {
    return std::ranges::count(flags_, flag) > 0;
  }

  std::filesystem::path path_;
  Format format_;
  std::vector<std::string> flags_;
  Promise promise_;
};

}  // namespace

std::unique_ptr<Tool> make_storm(const SolverSettings& settings) {
  return std::make_unique<Storm>(settings);
}

}  // namespace ssg::diff
