#include <cstdio>
#include <cstdlib>

#include "checks.hpp"

void promised::expect(bool holds, const char* claim, const char* file, int line) {
  if (!holds) {
    std::fprintf(stderr, "FAILED: %s:%d: %s\n", file, line, claim);
    std::_Exit(EXIT_FAILURE);
  }
}

int main() try {
  using namespace promised;
  for (const auto use : {use_version, use_error, use_settings, use_languages, use_gate, use_repository, use_read,
                         use_take_in, use_documents, use_cohort, use_scan, use_own_report, use_writer}) {
    use();
  }
  return EXIT_SUCCESS;
} catch (const std::exception& error) {
  std::fprintf(stderr, "FAILED: %s\n", error.what());
  return EXIT_FAILURE;
}
