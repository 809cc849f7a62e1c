#include "tests/forge/forge_course.hpp"

#include <cstdlib>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "config/open.hpp"
#include "core/web/encodings.hpp"
#include "core/web/json_fields.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {

Files answer_named(const std::string& answer, const std::string& path) {
  Files files = sample_answer(answer);
  auto own = files.extract("calc.c");
  own.key() = path;
  files.insert(std::move(own));
  return files;
}

ForgeCourse::ForgeCourse(ForgeKind kind) : m_forge(kind) {
  write_file(m_local.root() / "webhook-secret", k_webhook_secret);
  for (const char* tool : {"git", "curl", "jq"}) {
    const std::filesystem::path watcher = m_local.root() / "watchers" / tool;
    write_file(watcher, fmt::format("#!/bin/sh\necho \"{0} $*\" >>'{1}'\nPATH=${{PATH#*watchers:}} exec {0} \"$@\"\n",
                                    tool, (m_local.root() / "command-lines").string()));
    std::filesystem::permissions(watcher, std::filesystem::perms::owner_all);
  }
  configure();
}

void ForgeCourse::configure(const std::string& more, const std::string& repos, const std::string& starter) const {
  std::string access = fmt::format("token: {{file: {}}}", m_forge.settings().token->file().string());
  if (m_forge.settings().kind == ForgeKind::github) {
    const GitHubApp app = *m_forge.app_settings().app;
    access = fmt::format("app: {{id: {}, key: {{file: {}}}}}\n  oidc: {{owner_id: {}}}", app.id,
                         app.key.file().string(), k_owner_id);
  }
  const char* server = more.find("server:") == std::string::npos ? "server: {listen: \"127.0.0.1:0\"}" : "";
  m_local.write_settings(fmt::format(R"(staff: [tutor]
forge:
  kind: {}
  url: {}
  owner: {}
  {}
  webhook_secret: {{file: webhook-secret}}
  limits: {{request_seconds: 120, write_gap_milliseconds: 0, retry_seconds: 1}}
assignments:
  - name: hw1
    repos: {}
    starter: {}
{}
{})",
                                     m_forge.kind_name(), m_forge.url(), k_forge_owner, access, repos, starter, server,
                                     more));
}

void ForgeCourse::share_repositories() const {
  configure("", R"({forge: "hw1-{student}"})", R"(git/starters/hw1.git
    folder: hw1
  - {name: hw2, repos: {forge: "hw1-{student}"}, starter: git/starters/hw1.git, folder: hw2})");
}

std::string ForgeCourse::push(const std::string& student, const Files& files) const {
  std::string commit = commit_files(m_local.work_tree(student), files);
  git(m_local.work_tree(student),
      {"push", "--quiet", "--force", m_forge.repository("hw1-" + student), "HEAD:refs/heads/main"});
  return commit;
}

std::vector<PushRecord> ForgeCourse::stored(const std::string& student) const {
  const Course course = load_course(m_local.config());
  return Store(store_file(course, course.assignment("hw1"))).pushes().of(student);
}

std::string ForgeCourse::shown(const std::string& commit) const {
  const boost::json::value seen = m_forge.control("seen");
  std::string last;
  for (const boost::json::value& run : *array_at(seen, "/checkRuns")) {
    if (text_at(run, "/head_sha") == commit) {
      last = text_at(run, "/conclusion") + ": " + text_at(run, "/output/title");
    }
  }
  for (const boost::json::value& status : *array_at(seen, "/statuses")) {
    if (text_at(status, "/commit") == commit) {
      last = text_at(status, "/state") + ": " + text_at(status, "/description");
    }
  }
  return last;
}

void ForgeCourse::wait_until_shown(const std::string& commit, const std::string& text) const {
  wait_until("the forge shows " + text, [&] { return shown(commit).find(text) != std::string::npos; });
}

Command ForgeCourse::watched(Command command) const {
  command.environment["PATH"] = (m_local.root() / "watchers").string() + ":" + std::getenv("PATH");
  return command;
}

void ForgeCourse::expect_no_secret_in(std::string text) const {
  text += read_file(m_local.root() / "command-lines");
  for (const auto& entry : std::filesystem::recursive_directory_iterator(m_local.store())) {
    if (entry.is_regular_file()) {
      text += read_file(entry.path());
    }
  }
  boost::json::array secrets = m_forge.seen("secrets");
  secrets.insert(secrets.end(), {k_forge_token, k_webhook_secret, "PRIVATE KEY"});
  for (const boost::json::value& entry : secrets) {
    const std::string secret = text_at(entry, "");
    for (const std::string& form : {secret, base64("x-access-token:" + secret), base64("oauth2:" + secret)}) {
      EXPECT_EQ(text.find(form), std::string::npos) << form;
    }
  }
}

}  // namespace twinprint::test
