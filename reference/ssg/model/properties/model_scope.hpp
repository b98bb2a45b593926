// Gives each name in a property a slot of an evaluator, and fills the slots for a state.
#pragma once

#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/model/model.hpp"
#include "ssg/model/properties/vocabulary.hpp"

namespace ssg {

class ModelScope {
 public:
  /// Nested operators are solved for the `states`.
  ModelScope(const Model& model, const Vocabulary& vocabulary, const VertexSet& states);

  language::Evaluator evaluator;
  /// The slots whose value is infinite in the state that was loaded.
  std::vector<std::size_t> infinite_slots;

  language::Expr bind(std::string_view text);
  void load(Vertex state);
  /// Whether nothing that was bound can depend on the state.
  [[nodiscard]] bool is_constant() const;

 private:
  struct Column {
    std::size_t slot;
    std::size_t index;
    /// For each code of the valuations.
    std::vector<std::int64_t> values{};
  };

  language::Expr bind_names(std::string_view text);
  std::size_t new_slot();
  [[nodiscard]] std::optional<std::size_t> column_of(const std::string& name) const;
  language::Expr label(const std::string& name);
  language::Expr named(const std::string& name);
  language::Expr nested(const std::string& text);
  language::Expr abbreviated(const std::string& shown, const Abbreviation& meaning,
                             bool is_in_model);
  language::Type add_column(std::size_t index, std::size_t slot,
                            std::optional<language::Type> type);
  [[noreturn]] void refuse_name(const std::string& name) const;

  const Model& model_;
  const Valuations& valuations_;
  const Vocabulary& vocabulary_;
  const VertexSet& states_;
  /// The first so many slots are those of the model's `definitions`.
  std::size_t own_slots_ = 0;
  /// One that is being bound is null.
  std::map<std::pair<language::Op, std::string>, language::Expr> known_;
  std::vector<Column> columns_;
  std::vector<std::pair<std::size_t, VertexSet>> labels_;
  std::vector<std::pair<std::size_t, StateValues>> results_;
};

}  // namespace ssg
