// Reading and writing.
#include "python/binding/binding.hpp"
#include "reference/program/format_names.hpp"
#include "reference/program/model_listing.hpp"
#include "reference/program/strategy.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"

namespace ssg::python {
namespace {

using std::filesystem::path;

Question read_from(Input input, const PrismOptions& options, const std::string& builder,
                   const std::vector<path>& bridge, bool with_variables = false) {
  try {
    cli::Building how = building(builder, bridge);
    how.keeps_search = true;
    return cli::read_or_build_game(input, options, how, {.shows_variables = with_variables});
  } catch (const Error&) {
    // A terminal's Ctrl-C ends Storm too. Python would hear of it only as it prints Storm's end.
    hear_signals_now();
    throw;
  }
}

/// A `discount` stands for that of the property, which cannot give one together with a target.
Question from_listing(std::string_view json, const PrismOptions& options,
                      const std::optional<Rational>& discount) {
  RewardQuery query = with_rewards::query_of(options);
  if (discount && query.objective) query.objective->discount = *discount;
  const RewardModel model =
      cli::read_listing(json, "", options.as_written, needs_of(options).rewards);
  return Evaluation(model, {}, {options.max_states, building("", {}).watching})
      .question(query, Extent::Whole);
}

/// The reward structures that the property needs, by name or by their number from 1.
std::vector<std::variant<std::string, std::size_t>> wanted_rewards(const PrismOptions& options) {
  std::vector<std::variant<std::string, std::size_t>> wanted;
  for (const RewardName& wish : needs_of(options).rewards) {
    wish.name ? wanted.emplace_back(*wish.name) : wanted.emplace_back(wish.number.value_or(1));
  }
  return wanted;
}

void bind_options(nb::module_& module) {
  nb::class_<PrismOptions>(module, "Options")
      .def(
          "__init__",
          [](PrismOptions* options, const path& labels, std::string target, std::string avoid,
             std::vector<std::size_t> coalition, bool minimise, std::string property,
             std::string max_states, bool as_written, const path& states, std::string constants) {
            new (options) PrismOptions{
                labels,   std::move(target),   std::move(avoid),      std::move(coalition),
                minimise, std::move(property), std::move(max_states), as_written,
                states,   std::move(constants)};
          },
          "labels"_a = "", "target"_a = "", "avoid"_a = "", "coalition"_a = nb::tuple(),
          "minimise"_a = false, "property"_a = "", "max_states"_a = "", "as_written"_a = false,
          "states"_a = "", "constants"_a = "")
      .def("needs_variables",
           [](const PrismOptions& options) { return !needs_of(options).names.empty(); })
      .def("wanted_rewards", wanted_rewards);
}

}  // namespace

void bind_files(nb::module_& module) {
  bind_options(module);
  module.def(
      "read",
      [](const path& file, const PrismOptions& options, const std::string& builder,
         const std::vector<path>& bridge) {
        return read_from(Input::open(file), options, builder, bridge);
      },
      "path"_a, "options"_a, "builder"_a, "bridge"_a, LongWork());
  module.def(
      "parse",
      [](std::string text, const PrismOptions& options, const std::string& builder,
         const std::vector<path>& bridge) {
        return read_from(Input::from_text(std::move(text)), options, builder, bridge);
      },
      "text"_a, "options"_a, "builder"_a, "bridge"_a, LongWork());
  module.def(
      "read_with_variables",
      [](const path& file, const PrismOptions& options) {
        return read_from(Input::open(file), options, "ssg", {}, true);
      },
      "path"_a, "options"_a, LongWork());
  module.def("from_listing", from_listing, "json"_a, "options"_a, "discount"_a = nb::none(),
             LongWork());

  module.def(
      "write_game",
      [](const Question& question, const path& output, const std::string& format) {
        Export written = with_rewards::write_game(output, question.game, question.rewards,
                                                  cli::output_format(output.string(), format));
        return std::pair(std::move(written.property), std::move(written.notes));
      },
      "game"_a, "path"_a, "format"_a);
  module.def(
      "write_certificate",
      [](const Question& question, UsersCertificate given, const path& output) {
        const RewardCertificate certificate = for_game(question, std::move(given));
        write_file(output, [&](std::ostream& out) {
          with_rewards::write_certificate(out, question.game, question.rewards, certificate);
        });
      },
      "game"_a, "certificate"_a, "path"_a);
  module.def(
      "export_strategy",
      [](const Question& question, UsersCertificate given, const path& output) {
        const RewardCertificate certificate = for_game(question, std::move(given));
        cli::check_strategy_form(question, output);
        std::optional<std::string> note;
        write_file(output, [&](std::ostream& out) {
          note = cli::write_strategy(out, output, question, {certificate.sigma, certificate.tau});
        });
        return note;
      },
      "game"_a, "certificate"_a, "path"_a);
}

}  // namespace ssg::python
