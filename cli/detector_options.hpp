#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <CLI/App.hpp>

#include "core/model/settings.hpp"

namespace twinprint {

/// How a command compares. It must outlive the parsing of the command line.
struct DetectorOptions {
  std::vector<std::string> names;
  std::vector<std::string> assignments;  ///< "DETECTOR.PARAMETER=VALUE" or "PARAMETER=VALUE".
  std::optional<std::size_t> k;
  std::optional<std::size_t> w;
  std::optional<double> threshold;
  std::optional<double> common_share;
  std::optional<std::size_t> candidates;
  bool count_widespread = false;

  /// Adds --detector, --set, -k, -w, --threshold, --common-share and --candidates.
  void add_to(CLI::App& command);

  /// `settings` with what was given laid over it. Throws Error for an unknown name or a bad value.
  Settings applied_to(Settings settings) const;
};

/// For --help: every detector, with its parameters and their defaults.
std::string describe_detectors();

/// The two sides of "NAME=VALUE". Throws Error, showing `example`, if there is no "=".
std::pair<std::string_view, std::string_view> split_assignment(std::string_view text, std::string_view example);

}  // namespace twinprint
