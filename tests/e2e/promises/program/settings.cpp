#include <algorithm>

#include "checks.hpp"
#include "core/rank/cohort.hpp"

namespace promised {
namespace {

void use_detector_choices() {
  const std::span<const DetectorInfo> detectors = all_detectors();
  EXPECT(detectors.front().name == "auto" && !detectors.front().summary.empty());
  EXPECT_ERROR(detector_named(detectors, "no such detector"));

  const DetectorInfo& tiling = detector_named(detectors, "tiling");
  const auto spec = std::ranges::find(tiling.parameters, "min-tile", &ParameterSpec::name);
  EXPECT(spec != tiling.parameters.end() && spec->whole && !spec->help.empty());
  EXPECT(spec->minimum <= spec->default_value && spec->default_value <= spec->maximum);

  const Parameters parameters = complete_parameters(tiling, {{"similarity", 50}});
  EXPECT(parameters.find(std::string_view("min-tile"))->second == spec->default_value);
  EXPECT(whole_parameter(parameters, "similarity") == 50);
  EXPECT(percent_parameter(parameters, "similarity") == 50 / k_percent);
}

void use_threads() {
  std::vector<std::size_t> squares(4);
  with_threads(1, [&] { parallel_for(squares.size(), [&](std::size_t index) { squares[index] = index * index; }); });
  EXPECT(squares == std::vector<std::size_t>{0, 1, 4, 9});
}

}  // namespace

void use_settings() {
  EXPECT(starts_with_fields(&ParameterSpec::name, &ParameterSpec::default_value, &ParameterSpec::minimum,
                            &ParameterSpec::maximum, &ParameterSpec::whole, &ParameterSpec::help));
  EXPECT(starts_with_fields(&DetectorInfo::name, &DetectorInfo::summary, &DetectorInfo::parameters));
  EXPECT(starts_with_fields(&DetectorChoice::name, &DetectorChoice::parameters));
  EXPECT(
      starts_with_fields(&Settings::detectors, &Settings::threshold, &Settings::common_share, &Settings::candidates));

  const Settings settings{.detectors = {{.name = "winnow", .parameters = {{"k", 12}}}},
                          .threshold = 0.5,
                          .common_share = 0.4,
                          .candidates = 10};
  validate(settings);
  EXPECT(settings != Settings{} && Settings{}.detectors.at(0) == DetectorChoice{"auto"});
  EXPECT_ERROR(validate({.threshold = 2}));
  use_detector_choices();
  use_threads();
}

}  // namespace promised
