#include "properties/diff/programs/program_steps.hpp"

#include <memory>
#include <ranges>

#include "ssg/language/expressions/tokens.hpp"

namespace ssg::diff {
namespace {

using language::Token;
using language::Tokens;

/// From the first token to the last, as it is written.
std::string_view written(Tokens tokens) {
  return {tokens.front().text.begin(), tokens.back().text.end()};
}

bool ends_operand(const Token& token) {
  return token.type != Token::Type::Symbol || token.is_one_of({")", "]"});
}

/// The parts between these separators, outside all brackets. None is empty.
std::vector<Tokens> parts_of(Tokens tokens, std::string_view separator) {
  std::vector<Tokens> parts;
  while (!tokens.empty()) {
    const std::size_t end = language::find_outside_brackets(tokens, separator);
    if (end > 0) parts.push_back(tokens.first(end));
    tokens = tokens.subspan(std::min(end + 1, tokens.size()));
  }
  return parts;
}

/// Without empty lines, and without the blanks that a cut has left.
std::string tidied(std::string text) {
  for (const auto& [from, to] :
       std::initializer_list<std::pair<std::string_view, const char*>>{{"  ", " "},
                                                                       {" \n", "\n"},
                                                                       {"\n\n", "\n"},
                                                                       {"( ", "("},
                                                                       {" )", ")"},
                                                                       {" ;", ";"},
                                                                       {" ,", ","},
                                                                       {" ]", "]"}}) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at)) {
      if (from == "  " && at > 0 && text[at - 1] == '\n') {
        ++at;  // The line is indented.
      } else {
        text.replace(at, from.size(), to);
        at -= at > 0 ? 1 : 0;
      }
    }
  }
  return text;
}

class TextSteps {
 public:
  explicit TextSteps(const ProgramText& program)
      : shared_(std::make_shared<const ProgramText>(program)),
        constructs_(std::make_shared<const std::set<std::string>>(constructs_of(program))),
        tokens_(language::tokens_of(shared_->text, 1)) {
    for (Tokens rest = tokens_; !rest.empty();) {
      const auto is_later = [&](const Token& token) { return token.line > rest[0].line; };
      lines_.push_back(rest.first(std::ranges::find_if(rest, is_later) - rest.begin()));
      rest = rest.subspan(lines_.back().size());
    }
    // The type stays.
    if (!lines_.empty()) lines_.erase(lines_.begin());
  }

  std::vector<std::function<ProgramText()>> all() && {
    ask_more_plainly();
    drop_runs_of_lines();
    for (const Tokens line : lines_) write_out_definition(line);
    for (const Tokens line : lines_) keep_one_update(line);
    for (const Tokens line : lines_) edit_runs_of_words(line);
    return std::move(steps_);
  }

 private:
  /// Each run is a part of the text, and they stand in order.
  using Edits = std::vector<std::pair<std::string_view, std::string>>;

  void add(Edits edits) {
    steps_.emplace_back([before = shared_, allowed = constructs_, edits = std::move(edits)] {
      ProgramText after = *before;
      for (const auto& [run, text] : std::views::reverse(edits)) {
        after.text.replace(run.data() - before->text.data(), run.size(), text);
      }
      after.text = tidied(std::move(after.text));
      // A new construct could trade the fault for another.
      return std::ranges::includes(*allowed, constructs_of(after)) ? after : ProgramText{};
    });
  }

  void replace(Tokens run, std::string_view text) { add({{written(run), std::string(text)}}); }

  void ask_more_plainly() {
    const auto ask = [&](Objective::Path path, std::optional<Objective::Bound> bound) {
      ProgramText after = *shared_;
      after.path = path;
      after.bound = bound;
      if (after != *shared_) steps_.emplace_back([after] { return after; });
    };
    ask(Objective::Path::Eventually, std::nullopt);
    for (const auto& bound : simpler_bounds(*shared_)) ask(shared_->path, bound);
  }

  void drop_runs_of_lines() {
    for (std::size_t length = lines_.size(); length > 0; --length) {
      for (std::size_t first = 0; first + length <= lines_.size(); ++first) {
        replace({lines_[first].begin(), lines_[first + length - 1].end()}, "");
      }
    }
  }

  void write_out_definition(Tokens line) {
    const std::size_t equals = language::find_outside_brackets(line, "=");
    if (!line[0].is_one_of({"const", "formula"}) || equals + 2 >= line.size()) return;
    const std::string_view value = written(line.subspan(equals + 1, line.size() - equals - 2));
    Edits edits;
    for (const Token& token : tokens_) {
      if (&token == line.data()) edits.emplace_back(written(line), "");
      if (token.line != line[0].line && token.text == line[equals - 1].text)
        edits.emplace_back(token.text, '(' + std::string(value) + ')');
    }
    add(std::move(edits));
  }

  /// No single cut would leave the probabilities a sum of 1.
  void keep_one_update(Tokens line) {
    const std::vector<Tokens> sides = parts_of(line.first(line.size() - 1), "->");
    if (sides.size() != 2) return;
    for (const Tokens outcome : parts_of(sides[1], "+")) {
      const std::vector<Tokens> parts = parts_of(outcome, ":");
      if (parts.size() > 1) replace(sides[1], written(parts.back()));
    }
  }

  /// Each run that closes all its brackets, and the longest first.
  void edit_runs_of_words(Tokens line) {
    for (std::size_t first = 1; first < line.size(); ++first) {
      std::vector<Tokens> runs;
      int depth = 0;
      for (std::size_t last = first; last < line.size() && depth >= 0; ++last) {
        if (line[last].is_one_of({"(", "["})) ++depth;
        if (line[last].is_one_of({")", "]"})) --depth;
        if (depth == 0) runs.push_back(line.subspan(first, last - first + 1));
      }
      const Token& before = line[first - 1];
      const bool follows_operand = ends_operand(before) && !before.is_one_of({"init"});
      for (const Tokens run : std::views::reverse(runs)) {
        if (follows_operand == ends_operand(run.back())) replace(run, "");
        if ((!follows_operand || before.text == "]") && ends_operand(run.back()))
          simplify_operand(run);
      }
    }
  }

  void simplify_operand(Tokens run) {
    // A literal gives way only to an earlier one, so that the steps come to an end.
    for (const std::string_view literal : {"true", "false", "0", "1", "2"}) {
      if (written(run) == literal) break;
      replace(run, literal);
    }
    if (const std::vector<Tokens> parts = parts_of(run, "?"); parts.size() == 2) {
      for (const Tokens value : parts_of(parts[1], ":")) replace(run, written(value));
    }
    const Tokens brackets = run.subspan(run[0].type == Token::Type::Name ? 1 : 0);
    if (language::without_outer_brackets(brackets).size() == brackets.size()) return;
    for (const Tokens part : parts_of(brackets.subspan(1, brackets.size() - 2), ",")) {
      replace(run, written(part));
      if (brackets.size() < run.size()) replace(run, '(' + std::string(written(part)) + ')');
    }
  }

  std::shared_ptr<const ProgramText> shared_;
  std::shared_ptr<const std::set<std::string>> constructs_;
  std::vector<Token> tokens_;
  std::vector<Tokens> lines_;
  std::vector<std::function<ProgramText()>> steps_;
};

}  // namespace

std::vector<std::function<ProgramText()>> shrink_steps(const ProgramText& program) {
  return TextSteps(program).all();
}

}  // namespace ssg::diff
