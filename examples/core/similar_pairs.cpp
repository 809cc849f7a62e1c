// Prints the flagged pairs in a folder of submissions.
#include <exception>
#include <iostream>

#include "core/intake/scan.hpp"

int main(int argc, char** argv) try {
  if (argc < 2) {
    std::cerr << "usage: similar_pairs FOLDER [STARTER]...\n";
    return 2;
  }
  const twinprint::ScanResult result = twinprint::scan({.submissions = argv[1], .starters = {argv + 2, argv + argc}});
  for (const twinprint::Finding& finding : result.report.findings) {
    std::cout << finding.a.name << ' ' << finding.b.name << ' ' << finding.score << '\n';
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << "similar_pairs: " << error.what() << '\n';
  return 2;
}
