#pragma once

#include <chrono>
#include <string>
#include <vector>

#include <boost/json/parse.hpp>
#include <gmock/gmock.h>

#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

/// Runs the real program in a folder of its own.
class Scan : public testing::Test {
 protected:
  void write(const Files& files) const { write_files(root.path(), files); }

  ProcessResult scan(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {program_path("twinprint"), "scan"});
    return run_process({.arguments = std::move(arguments), .directory = root.path()});
  }

  /// For what needs a shell. The script finds the program in $TWINPRINT. It may be slow in a build that is not
  /// optimised.
  ProcessResult shell(const std::string& script) const {
    return run_process({.arguments = {"bash", "-c", script},
                        .directory = root.path(),
                        .environment = {{"TWINPRINT", program_path("twinprint")}, {"TERM", "xterm"}, {"NO_COLOR", ""}},
                        .deadline = std::chrono::minutes(4)});
  }

  boost::json::value report(std::vector<std::string> arguments) const {
    arguments.insert(arguments.end(), {"--format", "json"});
    const ProcessResult result = scan(std::move(arguments));
    EXPECT_EQ(result.exit_code, 0) << result.err;
    return boost::json::parse(result.out);
  }

  /// The listed pairs, each as "a,b".
  std::vector<std::string> pairs(std::vector<std::string> arguments) const {
    arguments.insert(arguments.end(), {"--format", "csv"});
    const ProcessResult result = scan(std::move(arguments));
    EXPECT_EQ(result.exit_code, 0) << result.err;
    std::vector<std::string> listed;
    for (std::size_t row = result.out.find('\n') + 1; row < result.out.size(); row = result.out.find('\n', row) + 1) {
      listed.push_back(result.out.substr(row, result.out.find(',', result.out.find(',', row) + 1) - row));
    }
    return listed;
  }

  TempDir root;
  const std::string grades = read_file(source_path("tests/e2e/scan/samples/grades.py"));
  const std::string maze = read_file(source_path("tests/e2e/scan/samples/maze.py"));
};

}  // namespace twinprint::test
