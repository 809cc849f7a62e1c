#include "core/detect/parameters.hpp"

#include <algorithm>
#include <cmath>

#include "core/util/error.hpp"

namespace twinprint {
namespace {

std::string parameter_names(const DetectorInfo& detector) {
  std::string names;
  for (const ParameterSpec& spec : detector.parameters) {
    names += names.empty() ? "" : ", ";
    names += spec.name;
  }
  return names.empty() ? "none" : names;
}

}  // namespace

Parameters complete_parameters(const DetectorInfo& detector, const Parameters& given) {
  for (const auto& [name, value] : given) {
    const auto spec = std::ranges::find(detector.parameters, name, &ParameterSpec::name);
    if (spec == detector.parameters.end()) {
      throw Error("detector {} has no parameter '{}'; it takes {}", detector.name, name, parameter_names(detector));
    }
    const bool in_range = value >= spec->minimum && value <= spec->maximum;
    if (!in_range || (spec->whole && value != std::floor(value))) {
      throw Error("parameter {} of detector {} is {}; give a {} from {} to {}", name, detector.name, value,
                  spec->whole ? "whole number" : "number", spec->minimum, spec->maximum);
    }
  }
  Parameters complete = given;
  for (const ParameterSpec& spec : detector.parameters) {
    complete.emplace(spec.name, spec.default_value);
  }
  return complete;
}

}  // namespace twinprint
