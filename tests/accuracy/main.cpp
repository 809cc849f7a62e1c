// accuracy CORPORA [PART...]: the figures of docs/accuracy.md. run.sh describes the parts.
#include <algorithm>
#include <cstdio>
#include <exception>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "core/detect/catalog.hpp"
#include "tests/accuracy/tables.hpp"

int main(int argc, char** argv) try {
  using namespace twinprint::accuracy;
  const std::vector<std::string_view> arguments(argv + 1, argv + argc);
  const auto is_asked = [&](std::string_view part) {
    return arguments.size() == 1 || std::ranges::find(arguments.begin() + 1, arguments.end(), part) != arguments.end();
  };
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
  const std::vector<Task> tasks = read_corpora(arguments.at(0));
  if (is_asked("fit") || is_asked("replay")) {
    const FoldConstants folds = print_fit(tasks);
    if (is_asked("replay")) {
      print_replays(tasks, folds);
    }
  }
  if (is_asked("detectors")) {
    print_detectors(tasks, twinprint::all_detectors());
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "accuracy: %s\n", error.what());
  return 2;
}
