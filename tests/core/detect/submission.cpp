#include "tests/core/detect/submission.hpp"

#include <algorithm>
#include <filesystem>

#include "core/lang/parser/parse.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

Submission::Submission(std::string_view language, const std::vector<std::string>& texts) {
  const Limits patient{.parse_milliseconds = 300'000};
  for (const std::string& text : texts) {
    m_documents.push_back(std::get<Document>(parse({.text = text}, language, patient)));
    m_marks.emplace_back(m_documents.back().tokens.size(), TokenMark::own);
  }
  for (std::size_t file = 0; file < texts.size(); ++file) {
    m_files.push_back({.document = &m_documents[file], .marks = m_marks[file]});
  }
}

TokenSpan Submission::whole(std::uint32_t file) const {
  return {file, 0, static_cast<std::uint32_t>(document(file).tokens.size())};
}

void Submission::mark(const TokenSpan& span, TokenMark mark) {
  std::fill_n(m_marks[span.file].begin() + span.first, span.size(), mark);
}

std::string sample(std::string_view language, std::string_view name) {
  for (const auto& entry : std::filesystem::directory_iterator(source_path("tests/core/detect/samples") / language)) {
    if (entry.path().stem() == name) {
      return read_file(entry.path());
    }
  }
  throw Error("there is no {} sample named {}", language, name);
}

Comparison compare_texts(const DetectorChoice& choice, std::string_view language, const std::string& a,
                         const std::string& b) {
  return make_pairwise(choice)->compare(Submission(language, {a}).side(), Submission(language, {b}).side());
}

std::vector<std::uint32_t> random_codes(std::mt19937& random, std::size_t size, std::uint32_t alphabet) {
  std::vector<std::uint32_t> codes(size);
  std::ranges::generate(codes, [&] { return static_cast<std::uint32_t>(random() % alphabet); });
  return codes;
}

std::shared_ptr<const PairwiseDetector> make_pairwise(const DetectorChoice& choice) {
  return std::dynamic_pointer_cast<PairwiseDetector>(std::shared_ptr(make_detector(choice)));
}

}  // namespace twinprint::test
