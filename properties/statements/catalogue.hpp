// Every property, roughly in the order of the paper. Each group has a file of its own.
#pragma once

#include <vector>

#include "properties/runner/property.hpp"

namespace ssg::properties {

std::vector<Property> catalogue();

std::vector<Property> value_properties();
std::vector<Property> transformation_properties();
std::vector<Property> improvement_properties();
std::vector<Property> denominator_properties();
std::vector<Property> gsia_properties();
std::vector<Property> instance_properties();
std::vector<Property> ijma_properties();
std::vector<Property> algorithm_properties();
std::vector<Property> extracted_properties();
std::vector<Property> solver_properties();
std::vector<Property> checker_properties();
std::vector<Property> two_checker_properties();
std::vector<Property> reward_solver_properties();
std::vector<Property> reward_checker_properties();
std::vector<Property> invariance_properties();
std::vector<Property> parser_properties();
std::vector<Property> model_properties();
std::vector<Property> builder_properties();
std::vector<Property> operator_properties();
std::vector<Property> false_properties();

}  // namespace ssg::properties
