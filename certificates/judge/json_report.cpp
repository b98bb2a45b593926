#include "certificates/judge/json_report.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <nlohmann/json.hpp>

#include "certificates/judge/proofs/proof_report.hpp"
#include "certificates/judge/report.hpp"
#include "certificates/judge/wording.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

using Json = nlohmann::ordered_json;

/// Of a number that is not negative. One past the range of doubles gives the nearest that is
/// positive and finite, so that only no error reads as 0.
double to_double(const Rational& number) {
  if (number == 0) return 0;
  // Digits and an exponent read the same in every locale, which a point does not.
  std::string text = to_decimal(number, 20);
  const std::size_t mark = std::min(text.find('e'), text.size());
  long exponent = mark < text.size() ? std::stol(text.substr(mark + 1)) : 0;
  text.erase(mark);
  if (const std::size_t point = text.find('.'); point != std::string::npos) {
    exponent -= static_cast<long>(text.erase(point, 1).size() - point);
  }
  return std::clamp(std::strtod((text + 'e' + std::to_string(exponent)).c_str(), nullptr),
                    std::numeric_limits<double>::min(), std::numeric_limits<double>::max());
}

/// JSON has no infinity, which becomes null.
Json number_json(const Amount& amount) {
  return amount.is_infinite() ? Json() : Json(to_double(amount.number()));
}

std::string true_text(const Amount& middle, const Rational& radius) {
  return radius == 0 ? middle.shown_by(abbreviated) : wording::shown(middle, radius);
}

Json value_json(const Game& game, const ComparedValue& value) {
  return {{"vertex", game.name(value.vertex)},
          {"claimed", describe(value.claim)},
          {"true", true_text(value.truth, value.radius)},
          {"true_decimal", number_json(value.truth)},
          {"error", number_json(value.error)},
          {"miss", number_json(value.miss)}};
}

Json cause_json(const Question& question, const ValueCause& cause) {
  constexpr std::array types{
      "not-a-probability", "not-least-fixed-point", "stopped-early", "rounded-export", "few-digits",
      "built-in-doubles",  "not-a-reward",          "free-loop",     "rounding"};
  const bool has_step =
      cause.type == ValueCause::Type::NotLeast || cause.type == ValueCause::Type::StoppedEarly;
  return {{"type", types.at(static_cast<std::size_t>(cause.type))},
          {"vertex", cause.vertex == no_vertex ? Json() : Json(question.game.name(cause.vertex))},
          {"step", has_step ? Json(to_double(cause.step)) : Json()},
          {"text", describe(question, cause)}};
}

Json values_json(const Question& question, const ValuesVerdict& values) {
  const Game& game = question.game;
  return {{"given", values.given},
          {"left_out", values.left_out},
          {"wrong", values.wrong},
          {"worst_error", number_json(values.worst.error)},
          {"worst", value_json(game, values.worst)},
          {"initial", values.initial ? value_json(game, *values.initial) : Json()},
          {"cause", values.cause ? cause_json(question, *values.cause) : Json()}};
}

Json achievement_json(const Game& game, const Achievement& from) {
  return {{"vertex", game.name(from.vertex)},
          {"achieved", true_text(from.achieved, from.achieved_radius)},
          {"true", true_text(from.truth, from.truth_radius)},
          {"true_decimal", number_json(from.truth)},
          {"loss", number_json(from.loss())}};
}

Json move_json(const Question& question, Vertex x, Vertex y) {
  Json move{{"successor", question.game.name(y)}};
  if (const std::optional<std::size_t> choice = prism_choice(question, x, y)) {
    move["choice"] = *choice;
    move["action"] = question.choices.action(x, *choice);
  }
  return move;
}

Json mistake_json(const Question& question, const Mistake& mistake) {
  Json json = achievement_json(question.game, mistake.from_here);
  json["played"] = move_json(question, mistake.from_here.vertex, mistake.played);
  json["better"] = move_json(question, mistake.from_here.vertex, mistake.better);
  json["gap"] = number_json(mistake.gap);
  constexpr std::array causes{"worse-successor", "loops-for-ever", "misses-infinity"};
  json["cause"] = causes.at(static_cast<std::size_t>(mistake.cause));
  return json;
}

Json moves_json(const Question& question, const MovesVerdict& moves) {
  Json mistakes = Json::array();
  for (const Mistake& mistake : moves.mistakes) mistakes.push_back(mistake_json(question, mistake));
  Json missing = Json::array();
  for (const Vertex x : moves.missing) missing.push_back(question.game.name(x));
  return {{"given", moves.given},
          {"ambiguous", moves.ambiguous},
          {"filled_in", moves.filled_in},
          {"wrong", moves.wrong},
          {"open", moves.open},
          {"worst", achievement_json(question.game, moves.worst)},
          {"initial", achievement_json(question.game, moves.initial)},
          {"mistakes", mistakes},
          {"missing", missing}};
}

Json error_bars_json(const Game& game, const ErrorBarsVerdict& bars) {
  return {{"given", bars.given},
          {"missed", bars.missed},
          {"vertex", game.name(bars.shown.vertex)},
          {"low", to_decimal(bars.shown.low, 17)},
          {"high", to_decimal(bars.shown.high, 17)},
          {"estimated", bars.shown.estimated}};
}

Json decision_json(const DecisionVerdict& decision) {
  return {{"claimed", decision.claimed},
          {"true", decision.truth},
          {"value", true_text(decision.value, decision.radius)}};
}

Json proof_json(const Question& question, const ProofVerdict& proof) {
  Json json{{"is_proof", !proof.breach},
            {"low", proof.initial.low.shown_by(abbreviated)},
            {"high", proof.initial.high.shown_by(abbreviated)},
            {"gap", number_json(proof.gap)},
            {"left_out", proof.left_out},
            {"breach", Json()}};
  if (!proof.breach) return json;
  constexpr std::array conditions{"order", "lower-step", "upper-step", "loop", "rank"};
  json["breach"] = {{"vertex", question.game.name(proof.breach->vertex)},
                    {"condition", conditions.at(static_cast<std::size_t>(proof.breach->condition))},
                    {"miss", number_json(proof.breach->miss())},
                    {"only_rounding", proof.is_only_rounding},
                    {"text", describe(question, *proof.breach)}};
  return json;
}

}  // namespace

std::string to_json(std::span<const LogRow> rows) {
  Json json{{"verdict", to_string(ruling_of(rows))}, {"results", Json::array()}};
  for (const LogRow& row : rows) {
    Json result{{"name", printable(row.name, SIZE_MAX)},
                {"property", printable(row.property, SIZE_MAX)},
                {"constants", Json::object()},
                {"verdict", to_string(row.ruling)}};
    for (const auto& [name, value] : row.constants)
      result["constants"][printable(name)] = printable(value);
    result.update(row.json.empty() ? Json{{"refused", trimmed(row.report)}}
                                   : Json::parse(row.json));
    json["results"].push_back(std::move(result));
  }
  return json.dump(2) + '\n';
}

std::string to_json(const Question& question, const Verdict& verdict) {
  Json json{{"verdict", verdict.is_right() ? "right" : "wrong"},
            {"tolerance", to_double(verdict.tolerance.epsilon)},
            {"relative", verdict.tolerance.relative},
            {"loss", to_double(verdict.tolerance.loss)},
            {"true_within", to_double(verdict.true_within)},
            {"values", verdict.values ? values_json(question, *verdict.values) : Json()},
            {"moves", Json()},
            {"error_bars",
             verdict.error_bars ? error_bars_json(question.game, *verdict.error_bars) : Json()},
            {"threshold", verdict.decision ? decision_json(*verdict.decision) : Json()},
            {"certificate", verdict.proof ? proof_json(question, *verdict.proof) : Json()},
            {"notes", verdict.notes}};
  for (const MovesVerdict& moves : verdict.moves) {
    json["moves"][std::string(to_string(moves.player))] = moves_json(question, moves);
  }
  return json.dump(2) + '\n';
}

}  // namespace ssg
