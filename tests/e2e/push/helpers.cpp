#include "tests/e2e/push/helpers.hpp"

#include <chrono>
#include <sstream>

#include <fmt/core.h>

namespace twinprint::test {

std::string outcome(const ProcessResult& push) {
  const auto says = [&](const char* text) { return push.err.find(text) != std::string::npos; };
  if (push.exit_code != 0) {
    return says("twinprint: Not accepted") && says("pre-receive hook declined") ? "refused" : "failed: " + push.err;
  }
  if (says("remote: twinprint: Some of this code is similar")) {
    return "warned";
  }
  if (says("will be checked later")) {
    return "later";
  }
  return push.err.empty() ? "quiet" : push.err;
}

std::string hand_in(const TestCourse& course, const std::string& student, const std::string& answer) {
  return outcome(course.push(student, sample_answer(answer)));
}

Store store_of(const TestCourse& course, const std::string& assignment) {
  return Store(course.store() / (assignment + ".sqlite"), Store::Opening::existing);
}

std::vector<PushRecord> stored_pushes(const TestCourse& course, const std::string& student) {
  course.wait_for_empty_spool();
  return store_of(course).pushes().of(student);
}

std::vector<std::string> history(const TestCourse& course, const std::string& student) {
  std::vector<std::string> lines;
  for (const PushRecord& push : stored_pushes(course, student)) {
    const Origin& origin = push.origin;
    lines.push_back(fmt::format("{} {}", origin.ref.substr(origin.ref.rfind('/') + 1),
                                origin.commit.empty() ? "deleted" : word_for(origin.fate)));
  }
  return lines;
}

std::vector<std::string> flagged_pairs(const TestCourse& course) {
  course.wait_for_empty_spool();
  std::istringstream rows(course.output({"report", "--assignment", "hw1", "--format", "csv"}));
  std::vector<std::string> pairs;
  std::string row;
  for (std::getline(rows, row); std::getline(rows, row);) {
    pairs.push_back(row.substr(0, row.find(',', row.find(',') + 1)));
  }
  return pairs;
}

std::string metric(const TestCourse& course, const std::string& series) {
  std::istringstream lines(http_on_socket(course, "/metrics").body);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(series + " ")) {
      return line.substr(series.size() + 1);
    }
  }
  return "";
}

void write_script(const std::filesystem::path& path, const std::string& body) {
  write_file(path, "#!/bin/sh\n" + body + "\n");
  std::filesystem::permissions(path, std::filesystem::perms::owner_all);
}

std::string notice_of_main(const TestCourse& course, const std::string& student, const std::string& fields) {
  const std::string commit = git(course.work_tree(student), {"rev-parse", "main"});
  return fmt::format("twinprint-notice 1\nevent pre-receive\ntime {}\nwait 100000\n{}\n\n{} {} refs/heads/main\n\n",
                     std::chrono::nanoseconds(now().time_since_epoch()).count(), fields,
                     std::string(commit.size(), '0'), commit);
}

}  // namespace twinprint::test
