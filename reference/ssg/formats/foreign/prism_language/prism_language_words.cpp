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

std::string prism_expression(const Rational& number, bool decimal) {
  const auto fits_an_int = [](const Integer& term) { return term.bits() < 32; };
  const auto literal = [&](const Rational& term) {
    const bool needs_point = term.denominator() == 1 && !fits_an_int(term.numerator());
    return to_exact_text(term) + (needs_point ? ".0" : "");
  };
  const bool is_short = fits_an_int(number.numerator()) && fits_an_int(number.denominator());
  std::string text = decimal || !is_short ? literal(number) : number.to_string();
  if (is_short || text.find('/') == std::string::npos) return text;
  // Both terms are divided by one power of ten, which brings the denominator between 1 and 10.
  const Integer scale = Integer(10).power(number.denominator().to_string().size() - 1);
  return fmt::format("{}/{}", literal(Rational(number.numerator(), scale)),
                     literal(Rational(number.denominator(), scale)));
}

}  // namespace ssg
