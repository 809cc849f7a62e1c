#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include <CLI/App.hpp>

#include "config/course.hpp"
#include "core/check/checker.hpp"

namespace twinprint {

/// Which assignment a command is about. It must outlive the parsing of the command line.
struct AssignmentOptions {
  std::filesystem::path config;
  std::optional<std::string> name;

  /// Adds --config and --assignment.
  void add_to(CLI::App& command, const std::string& help = "Needed when the course has more than one");

  /// The named one, or the course's only one. Throws Error.
  const Assignment& in(const Course& course) const;
};

/// Opens an assignment's store for staff, with its starter code and archives as they are now. Throws Error.
std::unique_ptr<Checker> open_for_staff(const Course& course, const Assignment& assignment,
                                        Store::Opening opening = Store::Opening::existing);

}  // namespace twinprint
