#include "ssg/formats/foreign/prism_language/prism_language_words.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// In PRISM-games or in Storm, as a keyword or a built-in name.
bool is_prism_reserved(const std::string& word) {
  constexpr std::string_view reserved =
      " A C E F Fc G I P Pmax Pmaxmax Pmaxmin Pmin Pminmax Pminmin R Rmax Rmaxmax Rmaxmin Rmin"
      " Rminmax Rminmin S U W X atLeastOneOf atMostOneOf bool ceil clock const csg ctmc ctmdp"
      " deadlock disc double dtmc endinit endinvariant endmodule endobservables endplayer"
      " endrewards endsystem exactlyOneOf false filter floor formula func global init int"
      " invariant label log lts ma max maxmax maxmin mdp min minmax minmin mod module"
      " nondeterministic observable observables player pomdp popta pow prob probabilistic pta rate"
      " rewards round smg stochastic stpg system tptg true ";
  return reserved.find(" " + word + " ") != std::string_view::npos;
}

}  // namespace

std::string PrismIdentifiers::claim(std::string_view wish) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  std::string stem = wish.empty() || is_digit(wish[0]) ? "_" : "";
  for (const char c : wish) {
    stem += is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ? c : '_';
  }
  std::string word = stem;
  for (std::size_t n = taken_.size(); is_prism_reserved(word) || !taken_.insert(word).second; ++n) {
    word = fmt::format("{}_{}", stem, n);
  }
  return word;
}

std::string prism_probability(const Rational& probability, bool decimal) {
  const bool fits_an_int = probability.denominator().bits() < 32;
  std::string text = decimal || !fits_an_int ? to_exact_text(probability) : probability.to_string();
  if (fits_an_int || text.find('/') == std::string::npos) return text;
  // Both terms are divided by one power of ten, which brings the denominator between 1 and 10.
  const Integer scale = Integer(10).power(probability.denominator().to_string().size() - 1);
  return fmt::format("{}/{}", to_exact_text(Rational(probability.numerator(), scale)),
                     to_exact_text(Rational(probability.denominator(), scale)));
}

}  // namespace ssg
