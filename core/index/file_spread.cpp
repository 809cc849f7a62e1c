#include "core/index/file_spread.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/source/borrowed/hints.hpp"
#include "core/source/names.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

/// Two students' work is related from this share of the smaller one's fingerprints on.
constexpr double k_related_work = 0.6;
/// Enough to find unrelated ones, at a cost that does not grow with the class.
constexpr std::size_t k_most_judged_holders = 24;

const SnapshotFile& file_of(const SubmissionTable& table, const FileHolder& holder) {
  return table.versions()[holder.version].snapshot->files[holder.file];
}

/// A student's work is judged by this one, as their latest may be a side branch with next to nothing.
const IndexedVersion& largest_of(const FingerprintIndex& index, SubmissionId submission) {
  return index.table().versions()[index.largest_version(submission)];
}

double median_of(std::vector<double> values) {
  if (values.empty()) {
    return 0;
  }
  const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// A holder's work without the files that may have spread.
struct OwnWork {
  SubmissionId submission = 0;
  std::vector<std::uint64_t> hashes;
};

bool are_related(const SubmissionTable& table, const OwnWork& a, const OwnWork& b) {
  const std::vector<std::string>& people = table.submissions()[a.submission].people;
  const auto smaller = static_cast<double>(std::min(a.hashes.size(), b.hashes.size()));
  return std::ranges::find_first_of(people, table.submissions()[b.submission].people) != people.end() ||
         (smaller > 0 && static_cast<double>(count_common(a.hashes, b.hashes)) >= k_related_work * smaller);
}

/// Whether the work of any of `others` is unrelated to that of `one`.
bool any_unrelated(const SubmissionTable& table, const OwnWork& one, std::span<const OwnWork> others) {
  return std::ranges::any_of(others, [&](const OwnWork& other) { return !are_related(table, one, other); });
}

}  // namespace

FileSpread::FileSpread(const FingerprintIndex& index, const Library& library, std::span<const Version> starters)
    : m_index(index),
      m_table(index.table()),
      m_library(library),
      m_starters(starters),
      m_holders(index),
      m_own_files_have_signs(std::async(std::launch::deferred, [this] { return own_files_have_signs(); })),
      m_holdings([this](DocumentId id) { return find_holding(id); }),
      m_spreads([this](DocumentId id) { return judge(id); }) {}

std::vector<FileHolder> FileSpread::holders(DocumentId document) const {
  return m_holders.holders_among(document, m_holders.likely_holders(document), m_table.submissions().size());
}

FileSpread::Holding FileSpread::find_holding(DocumentId document) const {
  const std::vector<SubmissionId> likely = m_holders.likely_holders(document);
  const auto has_several_files = [&](SubmissionId id) { return largest_of(m_index, id).documents.size() > 1; };
  if (likely.size() < 2 || std::ranges::none_of(likely, has_several_files)) {
    return {};
  }
  std::vector<FileHolder> found = m_holders.holders_among(document, likely, k_most_judged_holders);
  if (found.size() < 2) {
    return {};
  }

  std::vector<SubmissionId> others;
  std::vector<double> sizes;
  for (SubmissionId id = 0; id < m_table.submissions().size(); ++id) {
    if (m_table.submissions()[id].standing == Standing::student && m_index.largest_size(id) >= k_smallest_held_file &&
        !std::ranges::binary_search(likely, id)) {
      others.push_back(id);
      sizes.push_back(static_cast<double>(m_index.largest_size(id)));
    }
  }
  // Every holder's must have the sign, or a copier could put a banner on a classmate's file.
  const bool looks_borrowed = std::ranges::all_of(found, [&](const FileHolder& holder) { return has_sign(holder); }) &&
                              !m_own_files_have_signs.get();
  if (!looks_borrowed && is_asked_for(found, others)) {
    return {};
  }
  // Half of what classmates hand in. Before there are any, more than a few lines that call the file.
  constexpr double a_page_of_code = 100;
  const auto size = static_cast<double>(m_index.profile(document).fingerprints.size());
  return {.holders = std::move(found),
          .smallest_answer = std::max(median_of(std::move(sizes)) / 2, std::min(size / 4, a_page_of_code)),
          .looks_borrowed = looks_borrowed};
}

/// Whether the task asks for this file: a third of the other students, and at least two, each wrote another one under
/// its name.
bool FileSpread::is_asked_for(std::span<const FileHolder> holders, std::span<const SubmissionId> others) const {
  std::set<std::string_view> names;
  for (const FileHolder& holder : holders) {
    names.insert(base_name(file_of(m_table, holder).path));
  }
  const std::size_t enough = std::max<std::size_t>(2, (others.size() + 2) / 3);
  std::set<DocumentId> written;
  for (const SubmissionId submission : others) {
    const IndexedVersion& version = largest_of(m_index, submission);
    for (std::size_t file = 0; file < version.documents.size(); ++file) {
      if (names.contains(base_name(version.snapshot->files[file].path)) &&
          m_index.profile(version.documents[file]).fingerprints.size() >= k_smallest_held_file) {
        written.insert(version.documents[file]);
        break;
      }
    }
    if (written.size() == enough) {
      return true;
    }
  }
  return false;
}

/// Whether the starter code has a file of that name.
bool FileSpread::is_handed_out(const FileHolder& holder) const {
  const auto has_its_name = [&](const SnapshotFile& file) {
    return base_name(file.path) == base_name(file_of(m_table, holder).path);
  };
  return std::ranges::any_of(
      m_starters, [&](const Version& starter) { return std::ranges::any_of(starter.snapshot->files, has_its_name); });
}

bool FileSpread::has_sign(const FileHolder& holder) const {
  const SnapshotFile& file = file_of(m_table, holder);
  return hints_at_borrowing(file.path, m_library.document(file.key)->source.text);
}

/// Signs say nothing where the course requires a copyright header, or the language keeps code in lib/. It goes by one
/// file that nobody else has from each of a few students.
bool FileSpread::own_files_have_signs() const {
  constexpr std::size_t sampled = 15;
  std::vector<SubmissionId> submissions(m_table.submissions().size());
  std::iota(submissions.begin(), submissions.end(), 0);
  std::erase_if(submissions, [&](SubmissionId id) { return m_table.submissions()[id].standing != Standing::student; });
  const auto end = submissions.begin() + static_cast<std::ptrdiff_t>(std::min(sampled, submissions.size()));
  std::ranges::partial_sort(submissions, end,
                            [&](SubmissionId a, SubmissionId b) { return m_table.sorts_before(a, b); });

  int signed_over_others = 0;
  for (const SubmissionId submission : std::span(submissions.begin(), end)) {
    const std::vector<DocumentId>& documents = largest_of(m_index, submission).documents;
    FileHolder largest{.version = m_index.largest_version(submission)};
    std::size_t largest_size = 0;
    for (std::uint32_t file = 0; file < documents.size(); ++file) {
      const std::size_t size = m_index.profile(documents[file]).fingerprints.size();
      if (size > largest_size &&
          m_holders.holders_among(documents[file], m_holders.likely_holders(documents[file]), 2).size() == 1) {
        largest.file = file;
        largest_size = size;
      }
    }
    if (largest_size > 0) {
      signed_over_others += has_sign(largest) ? 1 : -1;
    }
  }
  return signed_over_others > 0;
}

std::vector<DocumentId> FileSpread::rest_of(SubmissionId submission) const {
  std::vector<DocumentId> rest;
  std::ranges::copy_if(largest_of(m_index, submission).documents, std::back_inserter(rest),
                       [&](DocumentId document) { return m_holdings[document].holders.empty(); });
  return rest;
}

Spread FileSpread::judge(DocumentId document) const {
  constexpr std::size_t several = 3;
  const Holding& holding = m_holdings[document];
  std::vector<OwnWork> answers;
  std::vector<OwnWork> beginnings;
  bool answers_differ = false;
  for (const FileHolder& holder : holding.holders) {
    const SubmissionId submission = m_table.versions()[holder.version].submission;
    const std::vector<DocumentId> rest = rest_of(submission);
    OwnWork work{submission, m_index.hashes_of(rest)};
    if (static_cast<double>(m_index.count_fingerprints(rest)) < holding.smallest_answer) {
      beginnings.push_back(std::move(work));
      continue;
    }
    answers_differ = answers_differ || any_unrelated(m_table, work, answers);
    answers.push_back(std::move(work));
    if (answers_differ && holding.holders.size() >= several) {
      return Spread::widespread;
    }
  }
  const bool is_beside_an_answer = answers_differ || std::ranges::any_of(answers, [&](const OwnWork& answer) {
                                     return any_unrelated(m_table, answer, beginnings);
                                   });
  if (is_beside_an_answer && holding.looks_borrowed) {
    return Spread::widespread;
  }
  // Students often push a library before they begin. Without a sign, one who has nothing else may as well have copied
  // it.
  const auto has_begun = [&](const OwnWork& work) { return largest_of(m_index, work.submission).documents.size() > 1; };
  const bool is_in_doubt = answers_differ || (is_beside_an_answer && std::ranges::all_of(beginnings, has_begun));
  const auto is_to_be_filled_in = [&](const FileHolder& holder) { return is_handed_out(holder); };
  return holding.looks_borrowed || (is_in_doubt && std::ranges::none_of(holding.holders, is_to_be_filled_in))
             ? Spread::doubtful
             : Spread::own;
}

CountedDocuments::CountedDocuments(const SubmissionTable& table, const FileSpread& spread, std::optional<Spread> limit)
    : m_table(table), m_spread(spread), m_limit(limit) {}

std::vector<DocumentId> CountedDocuments::of(VersionId version) const {
  std::vector<DocumentId> documents = m_table.versions()[version].documents;
  std::erase_if(documents, [&](DocumentId document) { return !has(document); });
  return documents;
}

}  // namespace twinprint
