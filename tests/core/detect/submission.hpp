#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "core/detect/catalog.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"

namespace twinprint::test {

/// Parsed files of one language, all of them the author's own until marked otherwise.
class Submission {
 public:
  Submission(std::string_view language, const std::vector<std::string>& texts);
  Submission(const Submission&) = delete;
  Submission& operator=(const Submission&) = delete;

  Side side() const { return m_files; }
  const Document& document(std::uint32_t file = 0) const { return m_documents[file]; }
  TokenSpan whole(std::uint32_t file = 0) const;
  void mark(const TokenSpan& span, TokenMark mark);

 private:
  std::vector<Document> m_documents;
  std::vector<std::vector<TokenMark>> m_marks;
  std::vector<ComparedFile> m_files;
};

/// The text of samples/LANGUAGE/NAME, whatever its extension.
std::string sample(std::string_view language, std::string_view name);

/// Compares two single files.
Comparison compare_texts(const DetectorChoice& choice, std::string_view language, const std::string& a,
                         const std::string& b);

std::vector<std::uint32_t> random_codes(std::mt19937& random, std::size_t size, std::uint32_t alphabet);

/// All detectors but `auto`, which needs a class.
inline std::span<const DetectorInfo> pairwise_detectors() { return all_detectors().subspan(1); }

std::shared_ptr<const PairwiseDetector> make_pairwise(const DetectorChoice& choice);

}  // namespace twinprint::test
