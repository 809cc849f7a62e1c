#include <csignal>
#include <cstdlib>
#include <span>
#include <string_view>

#include <unistd.h>

#include "hook/client/io.hpp"
#include "hook/client/options.hpp"
#include "hook/client/receive.hpp"

namespace twinprint::client {
namespace {

constexpr int k_usage_status = 2;

int run(std::span<char* const> arguments) {
  const std::string_view first = arguments.empty() ? "" : arguments[0];
  if (first == "--help" || first == "--version") {
    write_all(STDOUT_FILENO, first == "--help" ? usage() : "twinprint-hook " TWINPRINT_VERSION "\n", Deadline::max());
    return EXIT_SUCCESS;
  }
  const std::optional<Options> options = parse_options(arguments);
  if (!options) {
    write_all(STDERR_FILENO, usage(), Deadline::max());
    return k_usage_status;
  }
  if (options->command == "pre-receive") {
    return run_pre_receive(*options);
  }
  return options->command == "post-receive" ? run_post_receive(*options) : run_flush(*options);
}

}  // namespace
}  // namespace twinprint::client

int main(int argc, char** argv) {
  // A closed connection or a full disk should fail a write, not end the process. A server may ignore SIGCHLD, which
  // would hide the children's statuses.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL);
  return twinprint::client::run(std::span(argv, argc).subspan(1));
}
