#pragma once

#include <chrono>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "core/check/checker.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

// Pushes of the sample assignment. The answers s01 to s05 are honest, and s06 is a renamed copy of s02.

inline Files answer_file(const std::string& id, const std::string& path = "calc.c") {
  return {{path, read_file(source_path("examples/course/answers") / id / "calc.c")}};
}

inline Files joined(Files files, Files more) {
  files.merge(more);
  return files;
}

/// A well-formed commit id that depends on nothing but the label.
inline std::string commit_named(std::string_view label) { return ContentId::of(label).hex().substr(0, 40); }

inline RefChange ref_change(const Files& files, std::string_view commit, std::string ref = "refs/heads/main") {
  RefChange change{.ref = std::move(ref), .commit = commit_named(commit)};
  for (const auto& [path, bytes] : files) {
    change.tree.files.push_back({path, bytes});
  }
  return change;
}

inline Push push_by(const std::string& student, const Files& files, std::string_view commit = "1",
                    Fate fate = Fate::landed) {
  return {.author = {student}, .fate = fate, .refs = {ref_change(files, commit)}};
}

/// Starter code or an archive in a plain folder.
inline Push reference_push(Author author, const Files& files) {
  return {.author = std::move(author), .source = PushSource::setup, .refs = {{.tree = ref_change(files, "").tree}}};
}

inline RefOutcome record_one(Checker& checker, const Push& push) { return checker.record({&push, 1}).at(0).refs.at(0); }

/// An hour of 1 March 2026.
inline Timestamp at_hour(int hour) {
  return std::chrono::sys_days(std::chrono::year(2026) / 3 / 1) + std::chrono::hours(hour);
}

inline Push received_at(Timestamp time, Push push) {
  push.received = time;
  return push;
}

/// Each as "a b".
inline std::vector<std::string> flagged_pairs_of(const Report& report) {
  std::vector<std::string> pairs;
  for (const Finding& finding : report.findings) {
    if (finding.flagged) {
      pairs.push_back(finding.a.name + " " + finding.b.name);
    }
  }
  return pairs;
}

inline auto fails_saying(const std::string& part) { return testing::ThrowsMessage<Error>(testing::HasSubstr(part)); }

}  // namespace twinprint::test
