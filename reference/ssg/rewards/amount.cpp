#include "ssg/rewards/amount.hpp"

#include <iterator>
#include <ostream>

#include "ssg/game/error.hpp"

namespace ssg {

Amount Amount::infinity() {
  Amount result = 1;
  result.number_.denominator_ = 0;
  return result;
}

void Amount::refuse() { throw Error("the value is infinite, and so is no fraction"); }

std::string Amount::to_string() const {
  return shown_by([](const Rational& number) { return number.to_string(); });
}

Amount operator+(const Amount& a, const Amount& b) {
  return a.is_infinite() || b.is_infinite() ? Amount::infinity() : a.number_ + b.number_;
}

Amount distance(const Amount& a, const Amount& b) {
  if (a == b) return 0;
  return a.is_infinite() || b.is_infinite() ? Amount::infinity() : abs(a.number() - b.number());
}

std::ostream& operator<<(std::ostream& out, const Amount& amount) {
  return out << amount.to_string();
}

Amounts amounts_of(Values values) {
  return {std::make_move_iterator(values.begin()), std::make_move_iterator(values.end())};
}

Values numbers_of(const Amounts& amounts) {
  Values values;
  values.reserve(amounts.size());
  for (const Amount& amount : amounts) values.push_back(amount.number());
  return values;
}

}  // namespace ssg
