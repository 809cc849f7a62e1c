#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

struct ParameterSpec {
  std::string_view name;
  double default_value = 0;
  double minimum = 0;
  double maximum = 0;
  bool whole = true;
  std::string_view help;
};

/// Values by parameter name.
using Parameters = std::map<std::string, double, std::less<>>;

struct DetectorInfo {
  std::string_view name;
  std::string_view summary;
  std::vector<ParameterSpec> parameters;
};

/// A detector as the user asked for it. Parameters that are left out take their defaults.
struct DetectorChoice {
  std::string name;
  Parameters parameters;

  bool operator==(const DetectorChoice&) const = default;
};

/// Throws Error, naming the choices, if none has that name.
const DetectorInfo& detector_named(std::span<const DetectorInfo> detectors, std::string_view name);

/// Adds the defaults to `given`. Throws Error, naming the valid values, for an unknown name or a value out of range.
Parameters complete_parameters(const DetectorInfo& detector, const Parameters& given);

inline constexpr double k_percent = 100;

// One value of complete parameters.
std::uint32_t whole_parameter(const Parameters& parameters, const std::string& name);
/// As a share from 0 to 1.
double percent_parameter(const Parameters& parameters, const std::string& name);

/// How a class is compared.
struct Settings {
  /// A pair's score is the highest that any of them gives.
  std::vector<DetectorChoice> detectors{{.name = "auto"}};
  /// The score from which a pair is flagged, in place of each detector's own.
  std::optional<double> threshold;
  /// Code that more than this share of the class holds is common and no match. `auto` weighs by rarity instead.
  double common_share = 0.3;
  /// How many of its nearest classmates each submission is compared with, at least.
  std::size_t candidates = 20;
  /// Whether files that several students hold nearly unchanged count as anybody's own code does.
  bool count_widespread = false;

  bool operator==(const Settings&) const = default;
};

}  // namespace twinprint
