#pragma once

#include <cstdint>
#include <future>
#include <optional>
#include <span>
#include <vector>

#include "core/index/file_holders.hpp"
#include "core/index/lazy_table.hpp"
#include "core/model/library.hpp"

namespace twinprint {

/// How far a file has got round the class.
enum class Spread : std::uint8_t {
  own,
  /// It may be a copy, or a library whose other holders have not handed in yet. Staff are asked; no student is told.
  doubtful,
  /// It counts towards no score.
  widespread,
};

/// Finds the files that no rule knows as borrowed, but that students hold nearly unchanged while the rest of their work
/// is unrelated. docs/borrowed-code.md gives the method. Thread-safe; it must not be used after the index has changed.
class FileSpread {
 public:
  /// The arguments must outlive it.
  FileSpread(const FingerprintIndex& index, const Library& library, std::span<const Version> starters);

  Spread of(DocumentId document) const { return m_table.has_projects() ? m_spreads[document] : Spread::own; }
  /// One for each submission, in an order that does not depend on that of arrival.
  std::vector<FileHolder> holders(DocumentId document) const;

 private:
  /// What the class shows of a document that may have spread.
  struct Holding {
    std::vector<FileHolder> holders;  ///< The first few; none if it is plainly somebody's answer.
    double smallest_answer = 0;  ///< The fingerprints that a holder needs beside it to have an answer of their own.
    bool looks_borrowed = false;
  };

  Holding find_holding(DocumentId document) const;
  bool is_asked_for(std::span<const FileHolder> holders, std::span<const SubmissionId> others) const;
  bool is_handed_out(const FileHolder& holder) const;
  bool has_sign(const FileHolder& holder) const;
  bool own_files_have_signs() const;
  std::vector<DocumentId> rest_of(SubmissionId submission) const;
  Spread judge(DocumentId document) const;

  const FingerprintIndex& m_index;
  const SubmissionTable& m_table;
  const Library& m_library;
  std::span<const Version> m_starters;
  FileHolders m_holders;
  std::shared_future<bool> m_own_files_have_signs;  ///< Made at first use.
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
