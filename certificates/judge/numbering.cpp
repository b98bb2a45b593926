#include "certificates/judge/numbering.hpp"

#include <fmt/format.h>

#include <numeric>

#include "ssg/game/text.hpp"
#include "ssg/model/prism_order.hpp"

namespace ssg {
namespace {

Numbering as_prism(const Question& question) {
  Numbering numbering{std::vector<Vertex>(question.valuations.states()), false, false,
                      "in PRISM's order of states (--numbering prism)"};
  std::iota(numbering.order.begin(), numbering.order.end(), 0);
  sort_as_prism(numbering.order, question.valuations);
  return numbering;
}

/// Nothing if it is not known, or if to stop changes no number.
std::optional<Numbering> as_storm_stops(const Question& question) {
  const ModelOutline& outline = question.outline;
  if (outline.stopped.empty() || outline.states != question.states) return std::nullopt;
  const auto loses_choices = [&](Vertex x) {
    return is_end(question, x) && question.choices.successors[x].size() > 1;
  };
  if (outline.stopped.size() == outline.states && std::ranges::is_sorted(outline.stopped) &&
      std::ranges::none_of(outline.stopped, loses_choices)) {
    return std::nullopt;
  }
  return Numbering{outline.stopped, true, true,
                   "as Storm numbers the states when it stops at the targets (--numbering storm)"};
}

Numberings as_said(const Question& question, Numbered said) {
  if (said == Numbered::Model) return {{Numbering()}};
  const bool is_prism = said == Numbered::Prism;
  const bool is_exporter = question.outline.exporter == (is_prism ? Maker::Prism : Maker::Storm);
  if (is_prism && is_exporter) return {{Numbering()}};
  if (is_prism && question.built_by_storm) return {{as_prism(question)}};
  if (!is_prism && question.outline.is_order_sure && (is_exporter || question.built_by_storm)) {
    return {{as_storm_stops(question).value_or(Numbering())}};
  }
  throw Error(fmt::format(
      "--numbering: this model does not tell how {} numbers its states; judge on that tool's own "
      "export, or list its states with --states FILE",
      is_prism ? "PRISM" : "Storm"));
}

}  // namespace

Numbered parse_numbered(std::string_view word) {
  if (word.empty()) return Numbered::Unsaid;
  if (word == "model") return Numbered::Model;
  if (word == "prism") return Numbered::Prism;
  if (word == "storm") return Numbered::Storm;
  throw Error(
      fmt::format("unknown numbering '{}'; there are model, prism and storm", printable(word)));
}

Numberings numberings_for(const Question& question, Author author, Numbered said) {
  if (!question.is_model()) return {{Numbering()}};
  if (said != Numbered::Unsaid) return as_said(question, said);
  const bool is_source = question.built_by_storm;
  if (author == Author::Us) return {{Numbering()}};
  if (author == Author::Anyone) return {{Numbering()}, "", is_source};
  if (author == Author::Prism && is_source) return {{as_prism(question)}, "", true};

  Numberings found{{Numbering()}};
  const Maker maker = author == Author::Prism ? Maker::Prism : Maker::Storm;
  const Maker exporter = question.outline.exporter;
  found.is_foreign = !is_source && exporter != maker && exporter != Maker::Unknown;
  if (author == Author::Storm) {
    if (std::optional<Numbering> stopped = as_storm_stops(question)) {
      found.likely.push_back(std::move(*stopped));
    }
  }
  if (!is_source && exporter != maker) {
    found.doubt = fmt::format(
        "{} did not write this model, and may number it otherwise; give the answer by variables "
        "and actions, list its states with --states FILE, or say --numbering model",
        author == Author::Prism ? "PRISM" : "Storm");
  } else if (author == Author::Storm && !question.outline.is_order_sure) {
    found.doubt =
        "Storm may have numbered the states otherwise, as when it stops at the targets; judge on "
        "the export of the same run, give Storm --buildstateval, or say --numbering model";
  }
  return found;
}

std::vector<Numbering> other_numberings(const Question& question, Author author) {
  std::vector<Numbering> others{author == Author::Prism ? Numbering() : as_prism(question)};
  if (std::optional<Numbering> stopped = as_storm_stops(question)) {
    others.push_back(std::move(*stopped));
  }
  return others;
}

std::size_t choices_at(const Question& question, const Numbering& numbering, Vertex state) {
  if (numbering.stops && is_end(question, state)) return 1;
  return std::max<std::size_t>(question.choices.successors[state].size(), 1);
}

bool is_end(const Question& question, Vertex state) {
  return question.game.kind(state) == Kind::Sink;
}

}  // namespace ssg
