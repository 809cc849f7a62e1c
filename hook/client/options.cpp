#include "hook/client/options.hpp"

#include <array>
#include <utility>

#include "hook/client/io.hpp"

namespace twinprint::client {
namespace {

constexpr std::array<std::pair<std::string_view, std::string Options::*>, 6> k_text_options{{
    {"--socket", &Options::socket},
    {"--url", &Options::url},
    {"--spool", &Options::spool},
    {"--ca-file", &Options::ca_file},
    {"--token-file", &Options::token_file},
    {"--token-env", &Options::token_variable},
}};

constexpr std::array<std::pair<std::string_view, std::uint64_t Options::*>, 4> k_number_options{{
    {"--deadline-ms", &Options::deadline_milliseconds},
    {"--file-bytes", &Options::file_bytes},
    {"--body-bytes", &Options::body_bytes},
    {"--name-depth", &Options::name_depth},
}};

bool set_option(Options& options, std::string_view name, std::string_view value) {
  for (const auto& [known, member] : k_text_options) {
    if (name == known) {
      options.*member = value;
      return true;
    }
  }
  for (const auto& [known, member] : k_number_options) {
    if (name == known) {
      options.*member = to_number(value).value_or(0);
      return options.*member > 0;
    }
  }
  return false;
}

}  // namespace

std::optional<Options> parse_options(std::span<char* const> arguments) {
  if (arguments.empty()) {
    return std::nullopt;
  }
  Options options{.command = arguments[0]};
  for (std::size_t index = 1; index < arguments.size(); ++index) {
    const std::string_view name = arguments[index];
    if (name == "--send-objects") {
      options.send_objects = true;
      continue;
    }
    ++index;
    if (index == arguments.size() || !set_option(options, name, arguments[index])) {
      return std::nullopt;
    }
  }
  const bool known =
      options.command == "pre-receive" || options.command == "post-receive" || options.command == "flush";
  if (!known || options.spool.empty() || options.socket.empty() == options.url.empty()) {
    return std::nullopt;
  }
  return options;
}

std::string_view usage() {
  return R"(Hands a Git push to the twinprint daemon. `twinprint install` writes the hooks that run it.
Usage: twinprint-hook pre-receive|post-receive|flush --socket PATH|--url URL --spool FOLDER [OPTIONS]

  pre-receive        Prints the daemon's answer. Exits with 77 to refuse the push, and else with 0
  post-receive       Records that the push has landed
  flush              Sends what waits in the spool. Exits with 1 if anything still waits

  --deadline-ms N    The longest that a push is held up [3000]
  --send-objects     Send the pushed files without being asked for them
  --file-bytes N     Send no larger file, but for notebooks, documents and archives [2097152]
  --body-bytes N     The longest request that the daemon takes [67108864]
  --token-file FILE  Holds the token for --url
  --token-env NAME   The same, as an environment variable
  --ca-file FILE     Vouches for the certificate at --url
  --name-depth N     How many of its path's last parts name the repository at --url [1]

Example:
  twinprint-hook flush --url https://twinprint.example.edu --token-file /etc/twinprint/token --spool /var/spool/cs101
)";
}

}  // namespace twinprint::client
