#include "certificates/judge/answers/table_answer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificates/judge/answers/table.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

using ColumnNames = std::initializer_list<std::string_view>;
using Column = std::optional<std::size_t>;

/// The first row of a table, which may be a header. It hands out each column once.
class Columns {
 public:
  Columns(const Table& table, bool has_header, const StateFinder& states)
      : states_(states), names_(table.rows[0].cells), is_taken_(names_.size()) {
    if (!has_header) std::ranges::fill(names_, "");
    if (has_header) take_variables();
  }

  /// By the first of the names that a column has.
  Column take(ColumnNames wanted) {
    for (const std::string_view name : wanted) {
      for (std::size_t i = 0; i < names_.size(); ++i) {
        if (!is_taken_[i] && is_keyword(names_[i], name)) return taken(i);
      }
    }
    return std::nullopt;
  }

  /// Call it once the answer's columns are taken, if their names are known.
  void take_state(std::size_t columns_to_leave) {
    state_ = take({"vertex", "state", "name", "s", "id", "index"});
    // A data frame's own index has no name, and comes first.
    if (names_.size() > 2 && names_[0].empty() && !names_[1].empty() && !is_taken_[0]) taken(0);
    if (!state_ && variables_.empty() && left() == columns_to_leave + 1) state_ = take_next();
    if (!state_ && variables_.empty() && names_.size() > 1 && names_[0].empty()) state_ = 0;
    if (left() != columns_to_leave && (columns_to_leave > 0 || !names_states())) {
      throw Error(
          "it is not clear what these columns are; call them 'state', and 'value' or 'move'. "
          "Columns of variables need the model's variables, as from a .sta file");
    }
  }

  std::size_t take_next() {
    return taken(std::find(is_taken_.begin(), is_taken_.end(), false) - is_taken_.begin());
  }

  [[nodiscard]] bool names_states() const { return state_ || !variables_.empty(); }

  [[nodiscard]] Vertex state_of(const TableRow& row) const {
    if (row.cells.size() > names_.size()) {
      throw Error(
          fmt::format("this row has {} cells, and the first has {}; is there a decimal comma?",
                      row.cells.size(), names_.size()));
    }
    if (variables_.empty()) return states_.find(row[state_.value_or(0)]);
    Assignment assignment;
    for (const std::size_t i : variables_) assignment.emplace_back(names_[i], row[i]);
    return states_.find(assignment);
  }

 private:
  std::size_t taken(std::size_t column) {
    is_taken_[column] = true;
    return column;
  }

  [[nodiscard]] std::size_t left() const {
    return std::count(is_taken_.begin(), is_taken_.end(), false);
  }

  void take_variables() {
    const std::vector<std::string>& variables = states_.valuations().variables();
    const auto is_column = [&](const std::string& name) {
      return std::ranges::count(names_, name) > 0;
    };
    if (!std::ranges::all_of(variables, is_column)) return;
    for (const std::string& name : variables) {
      variables_.push_back(taken(std::ranges::find(names_, name) - names_.begin()));
    }
  }

  const StateFinder& states_;
  std::vector<std::string> names_;
  std::vector<bool> is_taken_;
  std::vector<std::size_t> variables_;
  Column state_;
};

/// Whether the cell names a state, or tries to by its variables.
bool is_state_cell(std::string_view cell, const Question& question) {
  return question.game.find(cell) || (question.is_model() && cell.find_first_of("([=") == 0) ||
         (question.is_model() && has_text(cell, "="));
}

/// Words between blanks are our own format, whose reader has the better messages.
bool is_table_without_header(const Table& table, const Question& question) {
  const std::string_view first = table.rows[0][0];
  return is_state_cell(first, question) && (table.separator != ' ' || !question.game.find(first));
}

bool has_header_of_values(const Table& table, const Question& question) {
  const std::vector<std::string>& first = table.rows[0].cells;
  // A data frame without names has `,0` as its header.
  if (first[0].empty()) return true;
  if (std::ranges::any_of(first, looks_like_claim)) return false;
  if (is_keyword(first.back(), "value")) return true;
  return !is_state_cell(first[0], question) &&
         std::ranges::any_of(table.rows, [](const TableRow& row) {
           return std::ranges::any_of(row.cells, looks_like_claim);
         });
}

/// A spreadsheet may write a decimal comma, or a percentage.
Claim claim_in_cell(std::string_view cell) {
  std::string number(cell);
  if (std::ranges::count(number, ',') == 1 && !has_text(number, "."))
    number[number.find(',')] = '.';
  if (!number.ends_with('%')) return parse_claim(number);
  const Rational share = parse_number(trimmed(number.substr(0, number.size() - 1))) / 100;
  return {Claim::Form::Decimal, share, share};
}

void each_record(const Printed& printed, const Table& table, bool has_header,
                 const std::function<void(const TableRow&)>& read) {
  for (const TableRow& row : std::span(table.rows).subspan(has_header ? 1 : 0)) {
    printed.at_line(row.line, [&] { read(row); });
  }
}

Claims read_one_column(const Printed& printed, const Table& table, bool has_header,
                       const StateFinder& states) {
  ClaimReader claims(states);
  // PRISM's -exportresults.
  const bool is_one_result = has_header && table.rows.size() == 2 && table.rows[0][0] == "Result";
  each_record(printed, table, has_header, [&](const TableRow& row) {
    if (is_one_result) return claims.add(states.question().game.initial(), claim_in_cell(row[0]));
    claims.add_next(claim_in_cell(row[0]));
  });
  return printed.at_line(table.rows.back().line, [&] { return std::move(claims).finish(); });
}

}  // namespace

std::optional<Claims> read_table_values(const Printed& printed, const StateFinder& states) {
  const Table table = parse_table(printed);
  if (table.rows.empty()) return std::nullopt;
  const std::vector<std::string>& first = table.rows[0].cells;
  const bool has_header = has_header_of_values(table, states.question());
  if (table.separator == 0) {
    if (!has_header && !looks_like_claim(first[0])) return std::nullopt;
    return read_one_column(printed, table, has_header, states);
  }
  if (!has_header && !is_table_without_header(table, states.question())) return std::nullopt;
  Columns columns(table, has_header, states);
  Column value = columns.take({"value", "values", "probability", "prob", "result", "v"});
  const Column low = value ? std::nullopt : columns.take({"lower", "low"});
  const Column high = low ? columns.take({"upper", "high"}) : std::nullopt;
  printed.at_line(table.rows[0].line, [&] {
    if (low && !high) throw Error("there is a column of lower bounds, and none called 'upper'");
    columns.take_state(value || low ? 0 : 1);
    if (!value && !low) value = columns.take_next();
  });
  ClaimReader claims(states);
  each_record(printed, table, has_header, [&](const TableRow& row) {
    const Vertex x = columns.state_of(row);
    if (value && !row[*value].empty()) claims.add(x, claim_in_cell(row[*value]));
    if (low && high && !row[*low].empty()) {
      Claim claim = claim_in_cell(row[*low]);
      const Claim upper = claim_in_cell(row[*high]);
      const bool is_nan = std::max(claim.form, upper.form) == Claim::Form::NotANumber;
      claims.add(x, {is_nan ? Claim::Form::NotANumber : Claim::Form::Bounds, claim.low, upper.low});
    }
  });
  return std::move(claims).finish();
}

bool read_table_strategy(const Printed& printed, StrategyReader& reader) {
  const Table table = parse_table(printed);
  if (table.rows.empty() || table.separator == 0) return false;
  Columns named(table, true, reader.states());
  const Column successor = named.take({"successor"});
  const Column choice = successor ? std::nullopt : named.take({"choice", "action"});
  const Column action = choice ? named.take({"action"}) : std::nullopt;
  Column move = successor ? successor : choice ? choice : named.take({"move", "strategy"});
  const bool has_header = move.has_value();
  if (!has_header && !is_table_without_header(table, reader.states().question())) return false;
  Columns columns = has_header ? named : Columns(table, false, reader.states());
  printed.at_line(table.rows[0].line, [&] { columns.take_state(has_header ? 0 : 1); });
  const std::size_t column = has_header ? *move : columns.take_next();
  each_record(printed, table, has_header, [&](const TableRow& row) {
    const Vertex x = columns.state_of(row);
    if (row[column].empty() && action && !row[*action].empty()) reader.add_choice(x, row[*action]);
    if (row[column].empty()) return;
    if (successor) return reader.add_successor(x, row[column]);
    return choice ? reader.add_choice(x, row[column]) : reader.add(x, row[column]);
  });
  return true;
}

}  // namespace ssg
