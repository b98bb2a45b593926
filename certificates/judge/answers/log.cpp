#include "certificates/judge/answers/log.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificates/judge/answers/logged_property.hpp"
#include "certificates/judge/answers/result_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

struct LogLine {
  std::string_view text;
  std::size_t number = 0;
};

/// What a log says of one property.
struct LoggedCheck {
  LogLine property{};
  LogLine result{};
  /// From `filter(printall, ...)` or `filter(print, ...)`.
  std::vector<LogLine> rows{};
  bool omits_zeros = false;
};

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

std::optional<std::string_view> checked_property(std::string_view line) {
  if (take_prefix(line, "Model checking:")) return line;
  if (!take_prefix(line, "Model checking property")) return std::nullopt;
  if (line.ends_with("...")) line.remove_suffix(3);
  return line.starts_with('"') ? text_after(line, "\":") : trimmed(line);
}

std::vector<LoggedCheck> checks_in(const Printed& printed, const Question& question) {
  std::vector<LoggedCheck> checks(1);
  printed.each_line([&](std::string_view line, std::size_t number) {
    line = trimmed(line);
    if (const std::optional<std::string_view> property = checked_property(line)) {
      checks.push_back({{*property, number}});
    } else if (is_result_line(line)) {
      if (checks.back().result.number > 0) checks.emplace_back();
      checks.back().result = {line, number};
    } else if (is_printed_row(line) && (checks.back().result.number == 0 || checks.size() == 1)) {
      checks.back().rows.push_back({line, number});
    } else if (line == "Results (non-zero only) for filter true:") {
      checks.back().omits_zeros = true;
    } else if (question.players_unknown &&
               (line.starts_with("Type:") || line.starts_with("Model type:")) &&
               has_text(line, "SMG")) {
      throw Error(
          "this log is of a game, and the model's file names no players; export it with "
          "PRISM-games "
          "3.2.2 or later, or name the coalition's states with --max-states LABEL");
    }
  });
  std::erase_if(checks,
                [](const LoggedCheck& c) { return c.result.number == 0 && c.rows.empty(); });
  return checks;
}

LoggedCheck chosen_check(const Printed& printed, std::vector<LoggedCheck> checks,
                         const std::optional<RewardQuery>& query) {
  if (checks.empty()) {
    throw FileError(printed.name, 0, "this log has no 'Result' line; did the tool finish?");
  }
  const std::size_t count = checks.size();
  if (count > 1) {
    std::erase_if(checks, [&](const LoggedCheck& check) {
      return !query || compare_property(check.property.text, *query) != Likeness::Same;
    });
  }
  if (checks.size() == 1) return std::move(checks[0]);
  throw FileError(printed.name, 0,
                  fmt::format("this log has {} results, of which {} are for this question; give "
                              "--property as the log has it, or keep only one result",
                              count, checks.size()));
}

void check_property(std::string_view property, const RewardQuery& query, Answer& answer) {
  const Likeness likeness = compare_property(property, query);
  const std::string shown = printable(property, 300);
  if (likeness == Likeness::Other) {
    throw Error(
        fmt::format("the log answers another question, {}; give that with --property", shown));
  }
  if (likeness == Likeness::Unsure) {
    answer.doubts_on_values.push_back(fmt::format(
        "the log answers {}; if that is not the question here, give it with --property", shown));
  }
}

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

bool looks_like_log(const Printed& printed) {
  const std::string_view text = trimmed(printed.text);
  bool found = text.starts_with("PRISM") || text.starts_with("Storm ") || text.starts_with('{');
  printed.each_line([&](std::string_view line, std::size_t /*number*/) {
    line = trimmed(line);
    found = found || is_result_line(line) || is_printed_row(line) || checked_property(line);
  });
  return found;
}

void read_log_values(const Printed& printed, const StateFinder& states,
                     const std::optional<RewardQuery>& query, Answer& answer) {
  if (const std::string_view text = trimmed(printed.text); text.starts_with('{')) {
    return printed.at_line(1, [&] { read_result_list(text, states, answer); });
  }
  const LoggedCheck check = chosen_check(printed, checks_in(printed, states.question()), query);
  if (query && check.property.number > 0) {
    printed.at_line(check.property.number,
                    [&] { check_property(check.property.text, *query, answer); });
  }
  ClaimReader rows(states);
  for (const LogLine& row : check.rows) {
    printed.at_line(row.number, [&] {
      const std::size_t separator = row.text.find_last_of("=:");
      const Vertex x = states.find(row.text.substr(0, separator));
      rows.add(x, parse_claim(row.text.substr(separator + 1)));
    });
  }
  answer.claims = std::move(rows).finish();
  for (Vertex x = 0; check.omits_zeros && x < states.question().states; ++x) {
    if (!answer.claims[x]) answer.claims[x] = Claim{};
  }
  if (check.result.number == 0) return;
  printed.at_line(check.result.number, [&] {
    read_final_result(result_text(check.result.text), states.question(), answer);
  });
}

void read_log_strategy(const Printed& printed, StrategyReader& reader) {
  bool found = false;
  bool inside = false;
  printed.each_line([&](std::string_view line, std::size_t /*number*/) {
    const std::vector<std::string_view> words = words_of(line);
    if (words[0] == "Exporting" && has_text(line, "strategy") && words.back() == "below:") {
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
