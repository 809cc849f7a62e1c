#include "core/index/file_spread.hpp"

#include <algorithm>
#include <ranges>
#include <set>

#include "core/source/borrowed/hints.hpp"
#include "core/source/names.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

/// About 40 tokens. Shorter files are alike by chance, and weigh little in a score.
constexpr std::size_t k_smallest_file = 15;
/// A share of the larger of two files' fingerprints.
constexpr double k_nearly_unchanged = 0.7;
/// Two students' work is related from this share of the smaller one's fingerprints on.
constexpr double k_related_work = 0.6;
/// Enough to find three unrelated ones, at a cost that does not grow with the class.
constexpr std::size_t k_most_judged_holders = 24;

const SnapshotFile& file_of(const SubmissionTable& table, const FileHolder& holder) {
  return table.versions()[holder.version].snapshot->files[holder.file];
}

std::span<const DocumentId> latest_documents(const SubmissionTable& table, SubmissionId submission) {
  return table.versions()[table.submissions()[submission].latest].documents;
}

double median_of(std::vector<double> values) {
  if (values.empty()) {
    return 0;
  }
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// A holder's work without the files that may have spread.
struct OwnAnswer {
  SubmissionId submission = 0;
  std::vector<std::uint64_t> hashes;
};

bool are_related(const SubmissionTable& table, const OwnAnswer& a, const OwnAnswer& b) {
  const std::vector<std::string>& people = table.submissions()[a.submission].people;
  return std::ranges::find_first_of(people, table.submissions()[b.submission].people) != people.end() ||
         static_cast<double>(count_common(a.hashes, b.hashes)) >=
             k_related_work * static_cast<double>(std::min(a.hashes.size(), b.hashes.size()));
}

}  // namespace

FileSpread::FileSpread(const FingerprintIndex& index, const Library& library)
    : m_index(index),
      m_table(index.table()),
      m_library(library),
      m_hashes([this](DocumentId id) { return m_index.hashes_of(std::span(&id, 1)); }),
      m_holdings([this](DocumentId id) { return find_holding(id); }),
      m_spreads([this](DocumentId id) { return judge(id); }) {}

std::vector<FileHolder> FileSpread::holders(DocumentId document) const {
  return holders_among(document, likely_holders(document), m_table.submissions().size());
}

/// Those who have half of a small sample of its fingerprints; ascending. That is all that most files cost.
std::vector<SubmissionId> FileSpread::likely_holders(DocumentId document) const {
  constexpr std::size_t sampled = 16;
  // The lowest hashes are a fair sample, and nearly the same one for every holder.
  std::vector<std::uint64_t> sample;
  for (const Fingerprint& print : m_index.profile(document).fingerprints) {
    if (sample.size() < sampled || print.hash < sample.back()) {
      if (const auto place = std::ranges::lower_bound(sample, print.hash);
          place == sample.end() || *place != print.hash) {
        sample.insert(place, print.hash);
        sample.resize(std::min(sample.size(), sampled));
      }
    }
  }
  if (sample.size() < k_smallest_file) {
    return {};
  }
  // Whoever has half of the sample has one of its rarer half, so the longest lists need not be read.
  std::ranges::stable_sort(sample, {}, [&](std::uint64_t hash) { return m_index.holders(hash).size(); });
  std::vector<SubmissionId> likely;
  for (const std::uint64_t hash : sample | std::views::take(sample.size() / 2 + 1)) {
    std::ranges::copy(m_index.holders(hash), std::back_inserter(likely));
  }
  sort_unique(likely);
  std::erase_if(likely, [&](SubmissionId submission) {
    std::size_t lacking = 0;
    return std::ranges::any_of(sample, [&](std::uint64_t hash) {
      return m_index.find_fingerprint(submission, hash) == nullptr && 2 * ++lacking > sample.size();
    });
  });
  return likely;
}

std::vector<FileHolder> FileSpread::holders_among(DocumentId document, std::vector<SubmissionId> likely,
                                                  std::size_t most) const {
  const auto holder_in = [&](SubmissionId submission) -> std::optional<FileHolder> {
    std::set<DocumentId> tried;
    for (const VersionId version : m_table.submissions()[submission].versions | std::views::reverse) {
      const std::vector<DocumentId>& documents = m_table.versions()[version].documents;
      for (std::uint32_t file = 0; file < documents.size(); ++file) {
        if (tried.insert(documents[file]).second && likeness(document, documents[file]) >= k_nearly_unchanged) {
          return FileHolder{version, file};
        }
      }
    }
    return std::nullopt;
  };
  std::ranges::sort(likely, [&](SubmissionId a, SubmissionId b) { return m_table.sorts_before(a, b); });
  std::vector<FileHolder> found;
  for (auto next = likely.begin(); next != likely.end() && found.size() < most; ++next) {
    if (const std::optional<FileHolder> holder = holder_in(*next)) {
      found.push_back(*holder);
    }
  }
  return found;
}

FileSpread::Holding FileSpread::find_holding(DocumentId document) const {
  const std::vector<SubmissionId> likely = likely_holders(document);
  const auto has_several_files = [&](SubmissionId id) { return latest_documents(m_table, id).size() > 1; };
  if (std::ranges::count_if(likely, has_several_files) < 2) {
    return {};
  }
  std::vector<FileHolder> found = holders_among(document, likely, k_most_judged_holders);
  if (found.size() < 2) {
    return {};
  }
  std::vector<SubmissionId> others;
  std::vector<double> sizes;
  for (SubmissionId id = 0; id < m_table.submissions().size(); ++id) {
    const double size = size_of(latest_documents(m_table, id));
    if (m_table.submissions()[id].standing == Standing::student && size >= k_smallest_file &&
        !std::ranges::binary_search(likely, id)) {
      others.push_back(id);
      sizes.push_back(size);
    }
  }
  if (is_asked_for(found, others)) {
    return {};
  }
  // Half of what classmates hand in. Before there are any, more than a few lines that call the file.
  constexpr double a_page_of_code = 100;
  const double smallest_answer =
      std::max(median_of(std::move(sizes)) / 2, std::min(size_of(std::span(&document, 1)) / 4, a_page_of_code));
  return {.holders = std::move(found), .smallest_answer = smallest_answer};
}

/// Whether the task asks for this file: a third of the other students wrote one of their own under its name.
bool FileSpread::is_asked_for(std::span<const FileHolder> holders, std::span<const SubmissionId> others) const {
  std::set<std::string_view> names;
  for (const FileHolder& holder : holders) {
    names.insert(base_name(file_of(m_table, holder).path));
  }
  const auto wrote_one = [&](SubmissionId submission) {
    const IndexedVersion& version = m_table.versions()[m_table.submissions()[submission].latest];
    for (std::size_t file = 0; file < version.documents.size(); ++file) {
      const DocumentId other = version.documents[file];
      if (names.contains(base_name(version.snapshot->files[file].path)) &&
          m_index.profile(other).fingerprints.size() >= k_smallest_file) {
        return true;
      }
    }
    return false;
  };
  return !others.empty() && 3 * std::ranges::count_if(others, wrote_one) >= std::ssize(others);
}

std::vector<DocumentId> FileSpread::rest_of(SubmissionId submission) const {
  std::vector<DocumentId> rest;
  std::ranges::copy_if(latest_documents(m_table, submission), std::back_inserter(rest),
                       [&](DocumentId document) { return m_holdings[document].holders.empty(); });
  return rest;
}

Spread FileSpread::judge(DocumentId document) const {
  constexpr std::size_t several = 3;
  const Holding& holding = m_holdings[document];
  std::vector<OwnAnswer> unrelated;
  for (const FileHolder& holder : holding.holders) {
    const SubmissionId submission = m_table.versions()[holder.version].submission;
    const std::vector<DocumentId> rest = rest_of(submission);
    if (size_of(rest) < holding.smallest_answer) {
      continue;
    }
    OwnAnswer answer{submission, m_index.hashes_of(rest)};
    if (std::ranges::none_of(unrelated, [&](const OwnAnswer& other) { return are_related(m_table, answer, other); })) {
      unrelated.push_back(std::move(answer));
    }
    if (unrelated.size() == several) {
      return Spread::widespread;
    }
  }
  if (unrelated.size() < 2) {
    return Spread::own;
  }
  // Every holder's must have the sign, or a copier could put a banner on a classmate's file.
  const bool looks_borrowed = std::ranges::all_of(holding.holders, [&](const FileHolder& holder) {
    const SnapshotFile& file = file_of(m_table, holder);
    return hints_at_borrowing(file.path, m_library.document(file.key)->source.text);
  });
  return looks_borrowed ? Spread::widespread : Spread::doubtful;
}

double FileSpread::likeness(DocumentId a, DocumentId b) const {
  const std::size_t larger = std::max({m_hashes[a].size(), m_hashes[b].size(), std::size_t{1}});
  return static_cast<double>(count_common(m_hashes[a], m_hashes[b])) / static_cast<double>(larger);
}

double FileSpread::size_of(std::span<const DocumentId> documents) const {
  double size = 0;
  for (const DocumentId document : documents) {
    size += static_cast<double>(m_index.profile(document).fingerprints.size());
  }
  return size;
}

CountedDocuments::CountedDocuments(const SubmissionTable& table, const FileSpread& spread, std::optional<Spread> limit)
    : m_table(table), m_spread(spread), m_limit(limit) {}

std::vector<DocumentId> CountedDocuments::of(VersionId version) const {
  std::vector<DocumentId> documents = m_table.versions()[version].documents;
  std::erase_if(documents, [&](DocumentId document) { return !has(document); });
  return documents;
}

}  // namespace twinprint
