#include "core/model/settings.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include <fmt/format.h>

#include "core/util/error.hpp"

namespace twinprint {
namespace {

template <typename Named>
std::string names_of(std::span<const Named> items) {
  return items.empty() ? "none" : fmt::to_string(fmt::join(items | std::views::transform(&Named::name), ", "));
}

}  // namespace

const DetectorInfo& detector_named(std::span<const DetectorInfo> detectors, std::string_view name) {
  const auto found = std::ranges::find(detectors, name, &DetectorInfo::name);
  if (found == detectors.end()) {
    throw Error("there is no detector '{}'. Choose from {}.", name, names_of(detectors));
  }
  return *found;
}

Parameters complete_parameters(const DetectorInfo& detector, const Parameters& given) {
  for (const auto& [name, value] : given) {
    const auto spec = std::ranges::find(detector.parameters, name, &ParameterSpec::name);
    if (spec == detector.parameters.end()) {
      throw Error("detector {} has no parameter '{}'; it takes {}", detector.name, name,
                  names_of(std::span(detector.parameters)));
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

std::uint32_t whole_parameter(const Parameters& parameters, const std::string& name) {
  return static_cast<std::uint32_t>(parameters.at(name));
}

double percent_parameter(const Parameters& parameters, const std::string& name) {
  return parameters.at(name) / k_percent;
}

}  // namespace twinprint
