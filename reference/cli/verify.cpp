#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

#include "reference/cli/commands.hpp"
#include "reference/cli/display.hpp"
#include "reference/program/csv.hpp"
#include "reference/program/verify/verification.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

/// Prints each row as it comes, so it takes its widths from what is to be asked.
class RowPrinter {
 public:
  RowPrinter(const Verification& verification, const VerifyArguments& arguments)
      : a_(arguments), header_{"name"}, widths_{4} {
    for (const auto& [name, values] : verification.constants()) {
      header_.push_back(printable(name));
      widths_.push_back(width_of(header_.back()));
      for (const std::string& value : values)
        widths_.back() = std::max(widths_.back(), value.size());
    }
    header_.emplace_back("property");
    widths_.push_back(8);
    for (const language::ListedProperty& property : verification.properties()) {
      widths_.front() = std::max(widths_.front(), width_of(printable(property.name)));
      widths_.back() = std::max(widths_.back(), width_of(shown(property.text)));
    }
  }

  void print(const Row& row) {
    clear_progress();
    const bool is_first = std::exchange(is_empty_, false);
    if (a_.json) {
      std::cout << (is_first ? "[\n" : ",\n") << row_json(row, a_.precision.has_value());
    } else if (a_.csv) {
      print_csv(row, is_first);
    } else {
      print_in_table(row, is_first);
    }
    if (!std::cout.flush()) throw FileError("<stdout>", 0, "cannot be written");
  }

  void finish() const {
    if (a_.json) std::cout << "\n]\n";
  }

 private:
  [[nodiscard]] std::string shown(const std::string& property) const {
    return printable(property, a_.all ? SIZE_MAX : 60);
  }

  static std::vector<std::string> first_cells(std::string name, const Row& row,
                                              std::string property) {
    std::vector<std::string> cells{std::move(name)};
    for (const auto& entry : row.constants) cells.push_back(entry.second);
    cells.push_back(std::move(property));
    return cells;
  }

  [[nodiscard]] std::string value_text(const Result& result, const Interval<Amount>& value) const {
    if (result.is_truth) return value.low == 1 ? "true" : "false";
    if (value.low != value.high) return "in " + interval_text(value);
    const std::string text = fraction_and_decimal(value.low, a_.all);
    return text.starts_with("= ") ? text.substr(2) : text;
  }

  void print_in_table(const Row& row, bool is_first) {
    if (is_first) header_.emplace_back("result");
    if (is_first) print_row(std::cout, header_, widths_);
    std::vector<std::string> cells = first_cells(printable(row.name), row, shown(row.property));
    cells.push_back(!row.result            ? "refused: " + row.refusal
                    : row.result->is_range ? "range " + range_text(row.result->value, a_.all)
                                           : value_text(*row.result, row.result->value));
    print_row(std::cout, cells, widths_);
    if (!row.result) return;
    for (const auto& [state, value] : row.result->listed) {
      std::ranges::fill(cells, "");
      cells[cells.size() - 2] = state;
      cells.back() = value_text(*row.result, value);
      print_row(std::cout, cells, widths_);
    }
  }

  void print_csv(const Row& row, bool is_first) {
    if (is_first) {
      header_.insert(header_.end(),
                     {"value", "decimal", "low", "high", "least", "greatest", "refused"});
      write_csv_row(std::cout, header_);
    }
    std::array<std::string, 7> last{};
    auto& [value, decimal, low, high, least, greatest, refused] = last;
    refused = row.refusal;
    if (row.result && row.result->is_truth) {
      value = value_text(*row.result, row.result->value);
    } else if (row.result) {
      const auto& [from, to] = row.result->value;
      (row.result->is_range ? least : a_.precision ? low : value) = from.to_string();
      (row.result->is_range ? greatest : a_.precision ? high : value) = to.to_string();
      if (!row.result->is_range) {
        decimal = (from + to).shown_by([](const Rational& sum) { return to_decimal(sum / 2, 17); });
      }
    }
    std::vector<std::string> cells = first_cells(row.name, row, row.property);
    cells.insert(cells.end(), last.begin(), last.end());
    write_csv_row(std::cout, cells);
  }

  const VerifyArguments& a_;
  std::vector<std::string> header_;
  std::vector<std::size_t> widths_;
  bool is_empty_ = true;
};

}  // namespace

int verify_command(const VerifyArguments& arguments) {
  const VerifyArguments& a = arguments;
  Request request{a.model.path,
                  a.properties,
                  a.texts,
                  a.only,
                  a.model.prism,
                  terminal_building(a.model, a.precision ? "" : advice_of_precision),
                  {},
                  a.evidence};
  request.options.constants = fmt::to_string(fmt::join(a.constants, ","));
  if (a.precision) request.precision = parse_flag("--precision", *a.precision);
  if (a.time_limit) set_time_limit(parse_flag("--time-limit", *a.time_limit));
  Verification verification(std::move(request));
  RowPrinter printer(verification, a);
  bool is_any_refused = false;
  verification.run({[&](const Row& row) {
                      is_any_refused = is_any_refused || !row.result;
                      printer.print(row);
                    },
                    warn});
  clear_time_limit();
  printer.finish();
  return is_any_refused ? exit_no_verdict : exit_holds;
}

}  // namespace ssg::cli
