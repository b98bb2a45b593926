// CSV and TSV, as programs write them and as spreadsheets save them: the cells, without meaning.
#pragma once

#include <string>
#include <vector>

#include "certificates/judge/printed.hpp"

namespace ssg {

struct TableRow {
  std::size_t line;
  std::vector<std::string> cells;

  /// Empty past the end of the row.
  [[nodiscard]] std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : "";
  }
};

struct Table {
  /// A tab, a semicolon, a comma or a space; or 0 if there is one column.
  char separator = 0;
  /// Without empty rows and columns, comments, and titles above the table.
  std::vector<TableRow> rows;
};

/// A cell may be in quotes, or be a state's variables in brackets. One column of numbers with
/// decimal commas is not taken for two.
Table parse_table(const Printed& printed);

}  // namespace ssg
