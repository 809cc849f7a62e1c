#include "daemon/server/serve.hpp"

#include <filesystem>
#include <memory>
#include <string>

#include <CLI/CLI.hpp>

#include "cli/common_options.hpp"
#include "cli/exit_code.hpp"

namespace twinprint {
namespace {

struct ServeArguments {
  std::filesystem::path config;
  std::string log_level = "info";
};

}  // namespace

void add_serve_command(CLI::App& app, ExitCode& /*exit_code*/) {
  CLI::App* command = app.add_subcommand("serve", "Run the daemon that checks pushes");
  const auto arguments = std::make_shared<ServeArguments>();
  add_config_option(*command, arguments->config);
  command->add_option("--log-level", arguments->log_level, "The least severe messages to log")
      ->type_name("LEVEL")
      ->check(CLI::IsMember({"debug", "info", "warning", "error"}))
      ->default_str(arguments->log_level);
  command->footer(
      "It stays in the foreground and logs to standard error. SIGHUP reloads the course file; SIGTERM stops it.\n\n"
      "Example:\n  twinprint serve --config /srv/cs101/course.yml");
  command->callback([arguments] { serve(arguments->config, arguments->log_level); });
}

}  // namespace twinprint
