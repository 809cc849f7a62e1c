#pragma once

#include <string>
#include <vector>

namespace twinprint::test {

// Made-up C programs. Each function is given by a seed: different seeds give unrelated code.

/// How a program is written down. None of it changes what the program does.
struct Style {
  std::string prefix = "v";  ///< Of every name.
  bool while_loops = false;
  bool airy = false;
  int dead_statements = 0;  ///< After each real one.
};

/// A function of about 40 lines.
std::string made_function(int seed, const Style& style = {});

/// The functions, and a `main` that calls each.
std::string made_program(const std::vector<int>& seeds, const Style& style = {});

/// `count` seeds from `first` on.
std::vector<int> seeds_from(int first, int count);

}  // namespace twinprint::test
