#pragma once

#include <memory>
#include <string>

#include <CLI/CLI.hpp>

#include "cli/stored_assignment.hpp"

namespace twinprint {

// What the steps of `twinprint review` share.

/// The chosen assignment, opened.
struct OpenedAssignment {
  explicit OpenedAssignment(const AssignmentOptions& chosen, Store::Opening opening = Store::Opening::existing);

  ReportScope options;
  std::unique_ptr<Checker> checker;
};

CLI::App& add_review_step(CLI::App& review, const std::string& name, const std::string& help,
                          const std::string& example);

/// Adds --note and --reviewer. The strings must outlive the parsing of the command line.
void add_signing_options(CLI::App& step, std::string& note, std::string& reviewer);

/// `given`, or else the login name: under sudo, of the person rather than of the account that owns the store.
std::string reviewer_name(const std::string& given);

/// Adds the steps that allow code for everybody, list it and take it back. `chosen` must outlive the parsing too.
void add_allowed_code_steps(CLI::App& review, const AssignmentOptions& chosen);

}  // namespace twinprint
