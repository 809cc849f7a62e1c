#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/index/fingerprint_index.hpp"
#include "core/index/lazy_table.hpp"
#include "core/model/library.hpp"

namespace twinprint {

/// How far a file has got round the class. Each step takes more holders who have an answer of their own beside it.
enum class Spread : std::uint8_t {
  own,
  /// Two hold it. That may be a copy, or a library that others will hand in too: staff are asked, and no student is
  /// told.
  doubtful,
  /// Three or more hold it, or two with a sign that it is borrowed. It counts towards no score.
  widespread,
};

/// A submission's file that is nearly the same as some document.
struct FileHolder {
  VersionId version = 0;  ///< The last one that has it.
  std::uint32_t file = 0;
};

/// Finds the files that no rule knows as borrowed, but that students hold nearly unchanged while the rest of their work
/// is unrelated. docs/borrowed-code.md gives the method. Thread-safe; it must not be used after the index has changed.
class FileSpread {
 public:
  /// The arguments must outlive it.
  FileSpread(const FingerprintIndex& index, const Library& library);

  Spread of(DocumentId document) const { return m_table.has_projects() ? m_spreads[document] : Spread::own; }
  /// One for each submission, in an order that does not depend on that of arrival.
  std::vector<FileHolder> holders(DocumentId document) const;

 private:
  /// What the class shows of a document that may have spread.
  struct Holding {
    std::vector<FileHolder> holders;  ///< The first few; none if it is plainly somebody's answer.
    double smallest_answer = 0;  ///< The fingerprints that a holder needs beside it to have an answer of their own.
  };

  std::vector<SubmissionId> likely_holders(DocumentId document) const;
  std::vector<FileHolder> holders_among(DocumentId document, std::vector<SubmissionId> likely, std::size_t most) const;
  Holding find_holding(DocumentId document) const;
  bool is_asked_for(std::span<const FileHolder> holders, std::span<const SubmissionId> others) const;
  std::vector<DocumentId> rest_of(SubmissionId submission) const;
  Spread judge(DocumentId document) const;
  double likeness(DocumentId a, DocumentId b) const;
  double size_of(std::span<const DocumentId> documents) const;

  const FingerprintIndex& m_index;
  const SubmissionTable& m_table;
  const Library& m_library;
  LazyTable<std::vector<std::uint64_t>> m_hashes;
  LazyTable<Holding> m_holdings;
  LazyTable<Spread> m_spreads;
};

/// Which documents count towards scores: those that have not spread too far.
class CountedDocuments {
 public:
  /// Sets aside what has spread as far as `limit`. With no limit, all count. `spread` must outlive it.
  CountedDocuments(const SubmissionTable& table, const FileSpread& spread, std::optional<Spread> limit);

  bool has(DocumentId document) const { return !m_limit || m_spread.of(document) < *m_limit; }
  /// Whether it is beyond doubt somebody's own work, so that a copy of this file alone means something.
  bool is_own(DocumentId document) const { return !m_limit || m_spread.of(document) == Spread::own; }
  /// In the order of the version's files.
  std::vector<DocumentId> of(VersionId version) const;

 private:
  const SubmissionTable& m_table;
  const FileSpread& m_spread;
  std::optional<Spread> m_limit;
};

}  // namespace twinprint
