#include "ssg/formats/foreign/drn/drn_valuations.hpp"

#include <set>

#include "ssg/formats/bytes/words.hpp"

namespace ssg {

void DrnValuations::add(Vertex state, std::string_view text) {
  const std::size_t count = std::ranges::count(text, '&') + 1;
  if (state == 0 && names_.empty()) {
    names_.resize(count);
    std::vector<std::string> positions(count);
    for (std::size_t i = 0; i < count; ++i) positions[i] = std::to_string(i);
    by_position_ = Valuations(std::move(positions));
  }
  fits_ &= state == by_position_.states() && count == names_.size();
  if (!fits_) return;
  values_.clear();
  for (std::string& known : names_) {
    const std::string_view part = trimmed(take_until(text, '&'));
    const std::size_t equals = part.find('=');
    std::string_view name = part.substr(0, equals);
    if (equals != std::string_view::npos) {
      values_.push_back(part.substr(equals + 1));
    } else if (name.starts_with('!')) {
      name.remove_prefix(1);
      values_.emplace_back("false");
    } else {
      values_.emplace_back("true");
    }
    if (known.empty()) known = name;
    fits_ &= name.empty() || name == known;
  }
  by_position_.add_state(values_);
}

Valuations DrnValuations::finish(std::size_t states) const {
  std::vector<std::string> names = names_;
  std::erase(names, "");
  if (!fits_ || by_position_.states() != states ||
      std::set(names.begin(), names.end()).size() != names.size()) {
    return {};
  }
  Valuations valuations(std::move(names));
  std::vector<std::string_view> values;
  for (Vertex state = 0; state < states; ++state) {
    values.clear();
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (!names_[i].empty())
        values.emplace_back(by_position_.range(i)[by_position_.code(state, i)]);
    }
    valuations.add_state(values);
  }
  return valuations;
}

}  // namespace ssg
