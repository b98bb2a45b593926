#include "certificates/judge/answers/table.hpp"

#include <algorithm>

namespace ssg {
namespace {

/// Takes one cell from the front of the line, and leaves the separator.
std::string take_cell(std::string_view& line, char separator) {
  line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
  std::string cell;
  if (line.starts_with('"')) {
    // Two quotes stand for one.
    for (std::size_t end = 0; line.starts_with('"'); line.remove_prefix(end + 1)) {
      if (end > 0) cell += '"';
      end = line.find('"', 1);
      if (end == std::string_view::npos) return cell += std::exchange(line, "");
      cell += line.substr(1, end - 1);
    }
  }
  std::size_t closed = 0;
  if (line.starts_with('(') || line.starts_with('[')) {
    closed = line.find(line[0] == '(' ? ')' : ']') + 1;
  }
  const std::size_t end = std::min(line.find(separator, closed), line.size());
  cell += line.substr(0, end);
  line.remove_prefix(end);
  // A spreadsheet's mark of a text, before what would be a formula.
  const bool is_marked = cell.starts_with('\'') && cell.find_first_of("=+-@") == 1;
  return std::string(trimmed(cell).substr(is_marked ? 1 : 0));
}

std::vector<std::string> cells_of(std::string_view line, char separator) {
  std::vector<std::string> cells{take_cell(line, separator)};
  while (!line.empty()) {
    line.remove_prefix(1);
    cells.push_back(take_cell(line, separator));
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

/// `0`, `1` or `0,25`.
bool is_comma_decimal(std::string_view line) {
  line = trimmed(line);
  if (line.size() < 3 || line[1] != ',') return line == "0" || line == "1";
  return is_digits(line.substr(0, 1)) && is_digits(line.substr(2, line.find_first_of("eE") - 2)) &&
         (line[0] <= '1' || line.find_first_of("eE") != std::string_view::npos);
}

using NumberedLines = std::vector<std::pair<std::size_t, std::string_view>>;

char separator_of(const NumberedLines& lines) {
  if (lines.empty()) return 0;
  // A header of one cell may stand above them. Two rows such as `0,1` and `1,0` remain a table.
  const bool has_header = lines.size() > 1 && !looks_like_number(trimmed(lines[0].second));
  const auto has_one_number = [](const auto& line) { return is_comma_decimal(line.second); };
  const auto is_long = [](const auto& line) { return trimmed(line.second).size() != 3; };
  const bool is_one_column =
      std::all_of(lines.begin() + (has_header ? 1 : 0), lines.end(), has_one_number) &&
      (has_header ? !has_text(lines[0].second, ",")
                  : lines.size() > 2 || std::ranges::any_of(lines, is_long));
  if (is_one_column) return 0;
  // A title or a cell may hold any of them, so half the lines must.
  const auto sample = std::span(lines).last(std::min<std::size_t>(lines.size(), 100));
  for (const char separator : {'\t', ';', ',', ' '}) {
    const std::size_t split = std::ranges::count_if(sample, [&](const auto& line) {
      std::string_view rest = separator == ' ' ? trimmed(line.second) : line.second;
      take_cell(rest, separator);
      return !rest.empty();
    });
    if (2 * split >= sample.size()) return separator;
  }
  return 0;
}

void drop_empty_columns(std::vector<TableRow>& rows) {
  std::vector<bool> is_used;
  for (const TableRow& row : rows) {
    is_used.resize(std::max(is_used.size(), row.cells.size()));
    for (std::size_t i = 0; i < row.cells.size(); ++i) is_used[i] = is_used[i] || !row[i].empty();
  }
  for (TableRow& row : rows) {
    std::vector<std::string> cells;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (is_used[i]) cells.push_back(std::move(row.cells[i]));
    }
    row.cells = std::move(cells);
  }
}

}  // namespace

Table parse_table(const Printed& printed) {
  NumberedLines lines;
  printed.each_line([&](std::string_view line, std::size_t number) {
    const bool is_empty = line.find_first_not_of("\t;, \"") == std::string_view::npos;
    const bool is_hint = lines.empty() && line.starts_with("sep=");
    if (!is_empty && !is_hint && !trimmed(line).starts_with('#')) lines.emplace_back(number, line);
  });
  Table table{separator_of(lines), {}};
  for (const auto& [number, line] : lines) {
    std::vector<std::string> cells = cells_of(line, table.separator);
    if (!cells.empty()) table.rows.push_back({number, std::move(cells)});
  }
  const auto has_cells = [](const TableRow& row) { return row.cells.size() > 1; };
  if (const auto start = std::ranges::find_if(table.rows, has_cells); start != table.rows.end()) {
    table.rows.erase(table.rows.begin(), start);
  } else {
    table.separator = 0;
  }
  drop_empty_columns(table.rows);
  return table;
}

}  // namespace ssg
