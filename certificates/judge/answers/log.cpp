#include "certificates/judge/answers/log.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificates/judge/answers/result_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

bool is_result_line(std::string_view line) {
  return line.starts_with("Result:") || line.starts_with("Result (") ||
         line.starts_with("Result till abort");
}

/// `3:(1,true)=0.5`, or the same without its number or its variables.
bool is_printed_row(std::string_view line) {
  const std::size_t separator = line.find_last_of("=:");
  if (separator == std::string_view::npos || words_of(line).size() > 1) return false;
  const std::string_view key = line.substr(0, separator);
  const std::string_view value = line.substr(separator + 1);
  // With a whole number, `3=1` is a line of a strategy.
  return looks_like_claim(value) && (is_digits(key) ? !is_digits(value) : key.ends_with(')'));
}

bool starts_strategy(std::string_view line) {
  return line.starts_with("Exporting") && has_text(line, "strategy") && line.ends_with("below:");
}

bool starts_check(std::string_view line) {
  return line.starts_with("Model checking:") || line.starts_with("Model checking property") ||
         line.starts_with("+ Property ");
}

/// `N=2,p=0.7`, or the same with blanks and quotes. Anything else is passed over.
void add_constants(std::string_view text, cli::Setting& constants) {
  for (std::string_view part : split_trimmed(text, ",\"'")) {
    const std::vector<std::string_view> sides = split_trimmed(part, "=");
    if (sides.size() != 2 || words_of(sides[1]).empty()) continue;
    std::string value(words_of(sides[1])[0]);
    if (is_keyword(value, "true")) value = "true";
    if (is_keyword(value, "false")) value = "false";
    const auto known = std::ranges::find(constants, sides[0], &cli::Setting::value_type::first);
    (known == constants.end() ? constants.emplace_back(sides[0], "") : *known).second = value;
  }
}

/// Storm repeats them nowhere else, and PRISM only with 12 digits.
std::string_view constants_in(std::string_view command) {
  for (const char* flag : {"--constants ", "-const ", "--io:constants "}) {
    if (!has_text(command, flag)) continue;
    const std::string_view rest = text_after(command, flag);
    return rest.substr(0, rest.find(" -"));
  }
  return "";
}

class LogScanner {
 public:
  void read(std::string_view line, std::size_t number) {
    if (read_run(line, number)) return;
    if (starts_check(line)) return start_check(line, number);
    if (is_result_line(line)) {
      if (results_.back().result) results_.emplace_back();
      if (line.starts_with("Result (for ")) run_.author = Author::Storm;
      current().result = {line, number};
    } else if (is_modests_ && !results_.back().name.empty()) {
      if (take_prefix(line, "Probability:") || take_prefix(line, "Value:")) {
        if (!current().number) current().number = {line, number};
      } else if (take_prefix(line, "Bounds:")) {
        current().bounds = {line, number};
      }
    } else if (is_printed_row(line) && (!results_.back().result || results_.size() == 1)) {
      (results_.back().rows.empty() ? current() : results_.back()).rows.push_back({line, number});
    } else if (line == "Results (non-zero only) for filter true:") {
      results_.back().omits_zeros = true;
    } else if (starts_strategy(line) || line.starts_with("model state:")) {
      results_.back().has_strategy = true;
    }
  }

  std::vector<LoggedResult> finish() && {
    std::erase_if(results_,
                  [](const LoggedResult& r) { return !r.result && !r.number && r.rows.empty(); });
    return std::move(results_);
  }

 private:
  /// The last result, with all that is known of its run by now.
  LoggedResult& current() {
    static_cast<LoggedRun&>(results_.back()) = run_;
    return results_.back();
  }

  /// Returns whether the line is about the run.
  bool read_run(std::string_view line, std::size_t number) {
    if (line == "PRISM" || line == "PRISM-games") {
      start_run(Author::Prism);
    } else if (line.starts_with("Storm ") && looks_like_number(line.substr(6))) {
      start_run(Author::Storm);
    } else if (line.starts_with("The Modest Toolset")) {
      start_run(Author::Anyone);
    } else if (take_prefix(line, "Command line arguments:")) {
      add_constants(constants_in(line), run_.constants);
      run_.command = {line, number};
    } else if (take_prefix(line, "Command line:")) {
      run_.command = {line, number};
    } else if (take_prefix(line, "Model constants:") || take_prefix(line, "Property constants:") ||
               take_prefix(line, "Experiment ")) {
      add_constants(line, run_.constants);
      take_exact_constants();
    } else if (take_prefix(line, "Type:") || take_prefix(line, "Model type:")) {
      run_.type = {line, number};
    } else if (take_prefix(line, "Players:")) {
      const std::vector<std::string_view> names = words_of(line);
      if (!is_digits(line)) run_.players.assign(names.begin(), names.end());
    } else if (take_prefix(line, "States:") && looks_like_number(line)) {
      // Storm goes on to print the sizes of what it makes of the model.
      if (run_.author != Author::Storm || !run_.states) run_.states = {words_of(line)[0], number};
    } else {
      return false;
    }
    return true;
  }

  void take_exact_constants() {
    cli::Setting typed;
    add_constants(constants_in(run_.command.text), typed);
    for (auto& [name, value] : run_.constants) {
      const auto found = std::ranges::find(typed, name, &cli::Setting::value_type::first);
      if (found != typed.end() && !has_text(found->second, ":")) value = found->second;
    }
  }

  void start_run(Author author) {
    run_ = {author};
    is_modests_ = false;
    if (results_.back().result || results_.back().has_question()) results_.emplace_back();
  }

  void start_check(std::string_view line, std::size_t number) {
    LoggedResult& logged = results_.emplace_back();
    is_modests_ = take_prefix(line, "+ Property");
    if (is_modests_) {
      logged.name = std::exchange(line, "");
    } else if (take_prefix(line, "Model checking:")) {
      run_.author = Author::Prism;
      run_.constants.clear();
    } else {
      run_.author = Author::Storm;
      take_prefix(line, "Model checking property");
      if (line.ends_with("...")) line = trimmed(line.substr(0, line.size() - 3));
    }
    const std::size_t end = line.find('"', 1);
    if (line.starts_with('"') && end != std::string_view::npos && line.substr(end + 1, 1) == ":") {
      logged.name = line.substr(1, end - 1);
      line = trimmed(line.substr(end + 2));
    }
    logged.property = {line, number};
    logged.is_by_name = is_modests_ || has_flag(run_, "--janiproperty") || has_flag(run_, "-jprop");
  }

  std::vector<LoggedResult> results_{1};
  LoggedRun run_;
  bool is_modests_ = false;
};

/// What follows `Result (for initial states):` and its like.
std::string_view result_text(std::string_view line) {
  if (line.starts_with("Result till abort")) throw Error("the tool was stopped before its result");
  if (take_prefix(line, "Result:")) return line;
  const std::string_view scope = line.substr(0, line.find("):"));
  if (scope.ends_with(" states") && !scope.ends_with("initial states") &&
      !scope.ends_with("\"init\" states")) {
    throw Error("this result is not for the initial state; leave out the filter");
  }
  return text_after(line, "):");
}

}  // namespace

bool has_flag(const LoggedRun& run, std::string_view flag) {
  return std::ranges::count(words_of(run.command.text), flag) > 0;
}

bool looks_like_log(const Printed& printed) {
  const std::string_view text = trimmed(printed.text);
  bool found = text.starts_with("PRISM") || text.starts_with("Storm ") || text.starts_with('{') ||
               text.starts_with("The Modest Toolset");
  printed.each_line([&](std::string_view line, std::size_t /*number*/) {
    line = trimmed(line);
    found = found || is_result_line(line) || starts_check(line) || is_printed_row(line);
  });
  return found;
}

std::vector<LoggedResult> results_in(const Printed& printed) {
  LogScanner scanner;
  printed.each_line(
      [&](std::string_view line, std::size_t number) { scanner.read(trimmed(line), number); });
  return std::move(scanner).finish();
}

void read_logged(const Printed& printed, const LoggedResult& logged, const StateFinder& states,
                 Answer& answer) {
  const Question& question = states.question();
  ClaimReader rows(states);
  for (const LogLine& row : logged.rows) {
    printed.at_line(row.number, [&] {
      const std::size_t separator = row.text.find_last_of("=:");
      const Vertex x = states.find(row.text.substr(0, separator));
      rows.add(x, parse_claim(row.text.substr(separator + 1)));
    });
  }
  answer.claims = std::move(rows).finish();
  for (Vertex x = 0; logged.omits_zeros && x < question.states; ++x) {
    if (!answer.claims[x]) answer.claims[x] = Claim{};
  }
  const auto read = [&](const LogLine& line, const auto& how) {
    if (line) printed.at_line(line.number, [&] { how(line.text); });
  };
  const Vertex initial = question.game.initial();
  read(logged.number, [&](std::string_view text) { read_result(text, initial, answer); });
  read(logged.bounds, [&](std::string_view text) { read_bounds(text, initial, answer); });
  read(logged.result, [&](std::string_view text) {
    read_final_result(result_text(text), question, answer);
    if (logged.author == Author::Storm) answer.digits = digits_shown(result_text(text));
  });
}

void read_log_strategy(const Printed& printed, StrategyReader& reader) {
  bool found = false;
  bool inside = false;
  printed.each_line([&](std::string_view line, std::size_t /*number*/) {
    const std::vector<std::string_view> words = words_of(line);
    if (starts_strategy(trimmed(line))) {
      if (std::exchange(found, true)) throw Error("this is a second strategy; keep only one");
      inside = true;
    } else {
      inside = inside && words.size() == 1 && is_prism_choice(words[0]);
      if (inside) reader.read(words);
    }
  });
  if (!found) {
    throw FileError(
        printed.name, 0,
        "this is a log or a list of values, and holds no strategy; give it with --values");
  }
}

}  // namespace ssg
