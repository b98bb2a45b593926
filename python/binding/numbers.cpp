// Long integers go by way of hexadecimal, on whose length Python sets no limit.
#include "python/binding/numbers.hpp"

#include <fmt/format.h>

#include <charconv>

#include "python/binding/binding.hpp"
#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/foreign/reward_numbers.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg::python {
namespace {

nb::object owned(PyObject* object) {
  if (object == nullptr) throw nb::python_error();
  return nb::steal(object);
}

/// The probabilities that these floats stand for. If there are none, the numbers as they are.
Values recover_distribution(const std::vector<std::string>& texts) {
  Values numbers;
  for (const std::string& text : texts) numbers.push_back(parse_number(text));
  Model model;
  model.transitions.add_state();
  model.transitions.add_choice();
  try {
    Distributions distributions(model, Distributions::Reading::Recover);
    std::vector<Distributions::Written> written;
    written.reserve(texts.size());
    for (Vertex i = 0; i < texts.size(); ++i)
      written.push_back({i, distributions.intern(texts[i])});
    distributions.add(written);
  } catch (const Error&) {
    return numbers;  // The builder refuses them, and names the vertex.
  }
  for (const Transitions::Branch branch : model.transitions.branches(0, 0)) {
    numbers[branch.target] = model.transitions.probability(branch);
  }
  return numbers;
}

}  // namespace

nb::object to_python(const Integer& n) {
  if (n.bits() < 64) return owned(PyLong_FromLongLong(n.to_int64()));
  const std::vector<std::uint64_t> words = n.to_words();
  std::string digits = n.sign() < 0 ? "-" : "";
  for (std::size_t i = words.size(); i-- > 0;) {
    fmt::format_to(std::back_inserter(digits), "{:016x}", words[i]);
  }
  return owned(PyLong_FromString(digits.c_str(), nullptr, 16));
}

Integer from_python(nb::handle n) {
  if (std::int64_t small = 0; nb::try_cast(n, small, false)) return small;
  const nb::object text = owned(PyNumber_ToBase(n.ptr(), 16));
  auto digits = nb::cast<std::string_view>(text);
  const bool is_negative = digits.starts_with('-');
  digits.remove_prefix(digits.find('x') + 1);
  std::vector<std::uint64_t> words;
  while (!digits.empty()) {
    const std::size_t length = std::min<std::size_t>(digits.size(), 16);
    const char* end = digits.data() + digits.size();
    std::from_chars(end - length, end, words.emplace_back(), 16);
    digits.remove_suffix(length);
  }
  const Integer magnitude = Integer::from_words(words);
  return is_negative ? -magnitude : magnitude;
}

void bind_numbers(nb::module_& module) {
  module.def("parse_number", parse_number, "text"_a);
  module.def(
      "number_text", [](const Rational& number) { return number.to_string(); }, "number"_a);
  module.def(
      "abbreviated", [](const Amount& amount) { return amount.shown_by(abbreviated); }, "number"_a);
  module.def("recover_reward", recovered_reward, "text"_a);
  module.def("recover_distribution", recover_distribution, "texts"_a);
}

}  // namespace ssg::python
