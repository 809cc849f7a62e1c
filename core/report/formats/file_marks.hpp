#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/report/writer.hpp"

namespace twinprint {

/// A place as other tools see it. They cannot point into a notebook, which is therefore marked at its start.
struct MarkedPlace {
  std::string file;
  Position first;
  Position last;
};

struct MarkRule {
  std::string_view id;
  std::string_view title;
  std::string_view description;
};

constexpr MarkRule k_similar_code_rule{"similar-code", "Similar code", "This code is similar to another submission's."};
constexpr MarkRule k_repeated_code_rule{"repeated-code", "Repeated code", "This code is repeated in one submission."};

/// A remark on some lines: what SARIF, workflow commands and Code Quality have in common.
struct FileMark {
  MarkRule rule;
  bool warning = false;  ///< Else it is for information.
  MarkedPlace place;
  MarkedPlace counterpart;
  std::string message;
  std::string fingerprint;  ///< Unique in the report, and the same in the next while the code merely moves.
};

/// A mark for each student's side of each match, best finding first, and then for each clone within a submission.
/// Pairs that staff dismissed or allowed get none.
std::vector<FileMark> file_marks(const Report& report, const WriteOptions& options);

}  // namespace twinprint
