#include "tests/forge/action_job.hpp"

#include <sstream>

#include <yaml-cpp/yaml.h>

#include "core/util/error.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

YAML::Node action_file() { return YAML::LoadFile(source_path("action.yml")); }

}  // namespace

ActionJob::ActionJob(const ForgeCourse& course, const std::filesystem::path& workspace)
    : context{{"github.token", k_forge_token}}, environment(git_command({}, {}).environment), m_course(course) {
  for (const auto& input : action_file()["inputs"]) {
    context["inputs." + input.first.Scalar()] = evaluate(input.second["default"].Scalar());
  }
  write_file(m_temp / "summary", "");
  std::filesystem::create_directories(workspace);
  environment.insert({{"GITHUB_ACTION_PATH", source_path(".")},
                      {"GITHUB_ACTOR", "tutor"},
                      {"GITHUB_OUTPUT", m_temp / "outputs"},
                      {"GITHUB_SERVER_URL", course.forge().url()},
                      {"GITHUB_STEP_SUMMARY", m_temp / "summary"},
                      {"GITHUB_WORKSPACE", workspace},
                      {"RUNNER_TEMP", m_temp.path()},
                      // These tests may themselves run in a job, whose real token they must not ask for.
                      {"ACTIONS_ID_TOKEN_REQUEST_URL", ""},
                      {"ACTIONS_ID_TOKEN_REQUEST_TOKEN", ""}});
}

ProcessResult ActionJob::run_step(const std::string& id) {
  for (const auto& step : action_file()["runs"]["steps"]) {
    if (step["id"].as<std::string>("") != id) {
      continue;
    }
    Command command{.arguments = {"bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"].Scalar()},
                    .directory = environment.at("GITHUB_WORKSPACE"),
                    .environment = environment};
    for (const auto& variable : step["env"]) {
      command.environment[variable.first.Scalar()] = evaluate(variable.second.Scalar());
    }
    write_file(m_temp / "outputs", "");
    ProcessResult result = run_process(m_course.watched(command));
    read_outputs(id);
    return result;
  }
  throw Error("action.yml has no step {}", id);
}

std::string ActionJob::evaluate(const std::string& text) {
  const std::string open = "${{ ";
  return text.starts_with(open) ? context.at(text.substr(open.size(), text.rfind(" }}") - open.size())) : text;
}

void ActionJob::read_outputs(const std::string& id) {
  std::istringstream lines(read_file(m_temp / "outputs"));
  for (std::string line; std::getline(lines, line);) {
    const std::size_t arrows = line.find("<<");
    std::string value;
    std::string marker;
    if (arrows == std::string::npos || !std::getline(lines, value) || !std::getline(lines, marker) ||
        marker != line.substr(arrows + 2)) {
      throw Error("a malformed output: {}", line);
    }
    context["steps." + id + ".outputs." + line.substr(0, arrows)] = value;
  }
}

}  // namespace twinprint::test
