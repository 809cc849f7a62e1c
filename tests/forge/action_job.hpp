#pragma once

#include <map>
#include <string>

#include "core/util/process.hpp"
#include "tests/forge/forge_course.hpp"

namespace twinprint::test {

/// Runs steps of action.yml as GitHub's runner does: with their own `run` and `env`, and with its variables and files.
class ActionJob {
 public:
  ActionJob(const ForgeCourse& course, const std::filesystem::path& workspace);

  /// The values of `${{ ... }}`. It starts with the inputs' defaults, and gains each step's outputs.
  std::map<std::string, std::string> context;
  /// The runner's variables.
  std::map<std::string, std::string> environment;

  ProcessResult run_step(const std::string& id);
  std::string summary() const { return read_file(m_temp / "summary"); }

 private:
  std::string evaluate(const std::string& text);
  void read_outputs(const std::string& id);

  const ForgeCourse& m_course;
  TempDir m_temp;
};

}  // namespace twinprint::test
