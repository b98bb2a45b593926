// Reading and writing.
#include "python/binding/binding.hpp"
#include "reference/program/building.hpp"
#include "reference/program/format_names.hpp"
#include "reference/program/model_listing.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/output.hpp"

namespace ssg::python {
namespace {

using std::filesystem::path;

Question read_from(Input input, const PrismOptions& options, const std::string& builder,
                   const std::vector<path>& bridge) {
  try {
    return cli::read_or_build_game(
        input, options,
        {builder, {bridge.begin(), bridge.end()}, [](std::size_t) { hear_signals(); }});
  } catch (const Error&) {
    // A terminal's Ctrl-C ends Storm too. Python would hear of it only as it prints Storm's end.
    hear_signals_now();
    throw;
  }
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
           [](const PrismOptions& options) { return needs_variables(query_of(options)); });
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
      "from_listing",
      [](std::string_view json, const PrismOptions& options) -> Question {
        const Query query = query_of(options);
        return to_game(cli::read_listing(json, "", options.as_written), query);
      },
      "json"_a, "options"_a, LongWork());

  module.def(
      "write_game",
      [](const Question& question, const path& output, const std::string& format) {
        write_game(output, question.game, cli::output_format(output.string(), format));
      },
      "game"_a, "path"_a, "format"_a);
  module.def(
      "write_certificate",
      [](const Question& question, UsersCertificate given, const path& output) {
        const Certificate certificate = for_game(question, std::move(given));
        write_file(output,
                   [&](std::ostream& out) { write_certificate(out, question.game, certificate); });
      },
      "game"_a, "certificate"_a, "path"_a);
}

}  // namespace ssg::python
