#pragma once

#include "config/course.hpp"
#include "config/loader/value.hpp"

namespace twinprint::loader {

// The parts of the course file. Each reader throws CourseFileError.

void read_hook(const Value& section, HookConfig& hook);
void read_server(const Value& section, ServerConfig& server);
void read_sweep(const Value& section, SweepConfig& sweep);
ForgeSettings read_forge(const Value& section);

/// The keys that an assignment may set, and that the top level may set for all. They write to `target`.
Keys inherited_keys(Assignment& target);

/// Needs the rest of the course to be read.
std::vector<Assignment> read_assignments(const Value& list, const Course& course, const Assignment& defaults);

RepositorySource read_repos(const Value& value, const Course& course, const std::string& assignment);

/// The text of a value with `{course}` and `{assignment}` filled in.
std::string expanded_text(const Value& value, const Course& course, const std::string& assignment);

}  // namespace twinprint::loader
