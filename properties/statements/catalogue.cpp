#include "properties/statements/catalogue.hpp"

namespace ssg::properties {

std::vector<Property> catalogue() {
  std::vector<Property> all;
  for (const auto group :
       {value_properties,         transformation_properties, improvement_properties,
        denominator_properties,   gsia_properties,           instance_properties,
        ijma_properties,          algorithm_properties,      extracted_properties,
        solver_properties,        checker_properties,        two_checker_properties,
        reward_solver_properties, reward_checker_properties, invariance_properties,
        parser_properties,        model_properties,          builder_properties,
        operator_properties,      false_properties}) {
    for (Property& property : group()) all.push_back(std::move(property));
  }
  return all;
}

}  // namespace ssg::properties
