#include "cli/detector_options.hpp"

#include <algorithm>

#include <CLI/CLI.hpp>

#include "cli/common_options.hpp"
#include "core/detect/catalog.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

bool takes_parameter(const DetectorChoice& choice, std::string_view parameter) {
  const auto info = std::ranges::find(all_detectors(), choice.name, &DetectorInfo::name);
  return info != all_detectors().end() && std::ranges::count(info->parameters, parameter, &ParameterSpec::name) > 0;
}

/// Without "DETECTOR." in front, it goes to every chosen detector that has the parameter.
void set_detector_parameter(Settings& settings, std::string_view key, double value) {
  const std::size_t dot = key.find('.');
  const std::string_view parameter = key.substr(dot + 1);
  bool used = false;
  for (DetectorChoice& choice : settings.detectors) {
    if (dot == std::string_view::npos ? takes_parameter(choice, parameter) : choice.name == key.substr(0, dot)) {
      choice.parameters[std::string(parameter)] = value;
      used = true;
    }
  }
  if (!used) {
    throw Error("no chosen detector has the parameter '{}'. Add its detector with --detector; --help lists them.", key);
  }
}

}  // namespace

void DetectorOptions::add_to(CLI::App& command) {
  const std::string group = "Comparing";
  const Settings defaults;
  command.add_option("--detector", names, "Default: auto. Repeat it or use commas to run several")
      ->type_name("NAME")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->group(group);
  command.add_option("--set", assignments, "Set a parameter, as in --set runs.min-run=30")
      ->type_name("[DETECTOR.]PARAMETER=VALUE")
      ->allow_extra_args(false)
      ->group(group);
  command.add_option("-k", k, "Short for --set k=N: the length of a fingerprint")
      ->type_name("N")
      ->check(check_count)
      ->group(group);
  command.add_option("-w", w, "Short for --set w=N: the winnowing window")
      ->type_name("N")
      ->check(check_count)
      ->group(group);
  command.add_option("--threshold", threshold, "Flag pairs from this score on, in place of each detector's own")
      ->type_name("X")
      ->check(check_fraction)
      ->group(group);
  command
      .add_option("--common-share", common_share,
                  fmt::format("Ignore code that more than this share of the class has (default {}; not for auto)",
                              defaults.common_share))
      ->type_name("X")
      ->check(check_fraction)
      ->group(group);
  command
      .add_option(
          "--candidates", candidates,
          fmt::format("Compare each submission with at least this many others (default {})", defaults.candidates))
      ->type_name("N")
      ->check(check_count)
      ->group(group);
  command
      .add_flag("--count-widespread", count_widespread,
                "Also compare files that several students hold nearly unchanged")
      ->group(group);
}

Settings DetectorOptions::applied_to(Settings settings) const {
  if (!names.empty()) {
    const std::vector<DetectorChoice> before = std::exchange(settings.detectors, {});
    for (const std::string& name : names) {
      const auto kept = std::ranges::find(before, name, &DetectorChoice::name);
      if (std::ranges::count(settings.detectors, name, &DetectorChoice::name) == 0) {
        settings.detectors.push_back(kept != before.end() ? *kept : DetectorChoice{.name = name});
      }
    }
    validate(settings);
  }
  for (const auto& [key, value] : {std::pair("k", k), std::pair("w", w)}) {
    if (value) {
      set_detector_parameter(settings, key, static_cast<double>(*value));
    }
  }
  for (const std::string& assignment : assignments) {
    const auto [key, text] = split_assignment(assignment, "--set winnow.k=12");
    const std::optional<double> value = parse_number(text);
    if (!value) {
      throw Error("the parameter {} cannot be '{}'. Give a number.", key, text);
    }
    set_detector_parameter(settings, key, *value);
  }
  settings.threshold = threshold ? threshold : settings.threshold;
  settings.common_share = common_share.value_or(settings.common_share);
  settings.candidates = candidates.value_or(settings.candidates);
  settings.count_widespread = settings.count_widespread || count_widespread;
  validate(settings);
  return settings;
}

std::string describe_detectors() {
  std::string text = "Detectors, and the defaults of their parameters:\n";
  for (const DetectorInfo& detector : all_detectors()) {
    text += fmt::format("  {:<10}{}\n", detector.name, detector.summary);
    for (const ParameterSpec& parameter : detector.parameters) {
      text +=
          fmt::format("    {:<22}{}\n", fmt::format("{}={}", parameter.name, parameter.default_value), parameter.help);
    }
  }
  return text;
}

std::pair<std::string_view, std::string_view> split_assignment(std::string_view text, std::string_view example) {
  const std::size_t sign = text.find('=');
  if (sign == std::string_view::npos) {
    throw Error("'{}' has no value. Write it as in {}.", text, example);
  }
  return {text.substr(0, sign), text.substr(sign + 1)};
}

}  // namespace twinprint
