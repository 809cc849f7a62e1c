#include "cli/terminal.hpp"

#include <cstdio>
#include <cstdlib>

#include <sys/ioctl.h>
#include <unistd.h>

#include "core/report/escape.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {
namespace {

std::string_view terminal_variable(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

bool is_interactive(int descriptor) { return ::isatty(descriptor) == 1 && terminal_variable("TERM") != "dumb"; }

Terminal terminal_on(int descriptor) {
  Terminal terminal{.colour = is_interactive(descriptor) && terminal_variable("NO_COLOR").empty()};
  if (winsize size{}; ::ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
    terminal.width = size.ws_col;
  }
  return terminal;
}

void write_standard_output(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw Error("cannot write to standard output: {}. Check that where it leads has room.", system_error_text());
  }
}

void warn(std::string_view message) { std::fputs(("twinprint: " + log_text(message) + "\n").c_str(), stderr); }

}  // namespace twinprint
