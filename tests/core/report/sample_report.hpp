#pragma once

#include <string>

#include "core/report/writer.hpp"

namespace twinprint::test {

/// Builds a report by hand, from really parsed files, so that tests can expect exact values.
class SampleReport {
 public:
  SampleReport();

  /// A submission of one C file.
  FindingSide submit(const std::string& name, const std::string& path, const std::string& code);
  /// A flagged pair whose two files match as a whole.
  Finding& pair(const FindingSide& a, const FindingSide& b, double score);
  Region whole_file(const FindingSide& side) const;

  std::string written(Format format, const WriteOptions& options = {}) const;

  Report report;

 private:
  std::shared_ptr<Library> m_library = make_memory_library();
};

/// alice and bob are a flagged pair; carol is alice's nearest unflagged answer.
SampleReport small_class();

}  // namespace twinprint::test
