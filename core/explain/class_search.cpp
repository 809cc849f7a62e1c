#include "core/explain/class_search.hpp"

#include <algorithm>
#include <numeric>

#include "core/explain/passage.hpp"
#include "core/explain/text_pieces.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

/// Finds the passages that are shorter than k_run_of_a_match.
constexpr std::size_t k_short_search_run = 7;

std::vector<std::uint64_t> search_keys_of(const Document& document) {
  std::vector<std::uint64_t> keys = run_keys(document.tokens);
  for (const auto& more : {run_keys(document.tokens, k_short_search_run), spelling_keys(document, document.tokens),
                           word_keys(document.source.text)}) {
    keys.insert(keys.end(), more.begin(), more.end());
  }
  return keys;
}

std::vector<std::uint64_t> without_repeats(std::vector<std::uint64_t> keys) {
  sort_unique(keys);
  return keys;
}

}  // namespace

ClassSearch::ClassSearch(const CohortIndex& cohort)
    : m_cohort(cohort),
      m_holders(cohort.table().documents().size()),
      m_postings(m_holders.size(), [&](DocumentId id) { return search_keys_of(*cohort.load(id)); }),
      m_by_name(cohort.table().submissions().size()) {
  for (const IndexedVersion& version : cohort.table().versions()) {
    for (const DocumentId document : version.documents) {
      m_holders[document].push_back(version.submission);
    }
  }
  std::ranges::for_each(m_holders, sort_unique<SubmissionId>);
  std::iota(m_by_name.begin(), m_by_name.end(), 0);
  std::ranges::sort(m_by_name, {},
                    [&](SubmissionId id) { return std::string_view(cohort.table().submissions()[id].name); });
}

void ClassSearch::find_passage(const Region& region, FoundHolders& found) const {
  const std::shared_ptr<const Document> document = m_cohort.library()->document(region.key);
  const auto tokens = std::span(document->tokens).subspan(region.first_token, region.end_token - region.first_token);
  const Passage passage(*document, tokens);

  // Not among those with its runs: in another language or beside a syntax error, a name can be read as a keyword.
  examine(
      m_postings.with_all(without_repeats(spelling_keys(*document, tokens))), Holder::Likeness::as_spelled,
      [&](const Document& other) { return passage.is_spelled_in(other); }, found);

  const auto has_all = [&](const Document& other) { return passage.is_in(other); };
  if (passage.runs().empty()) {
    examine(m_postings.with_all(run_keys(tokens, k_short_search_run)), Holder::Likeness::renamed, has_all, found);
    return;
  }
  std::vector<RunCoverage> coverage(m_holders.size());
  for (std::uint32_t first = 0; first < passage.runs().size(); ++first) {
    for (const DocumentId id : m_postings.with(passage.runs()[first])) {
      coverage[id].add(first);
    }
  }
  std::vector<DocumentId> with_all;
  std::vector<DocumentId> with_most;
  for (DocumentId id = 0; id < coverage.size(); ++id) {
    if (coverage[id].tokens() == tokens.size()) {
      with_all.push_back(id);
    }
    if (coverage[id].is_most_of(tokens.size())) {
      with_most.push_back(id);
    }
  }
  examine(with_all, Holder::Likeness::renamed, has_all, found);
  examine(with_most, Holder::Likeness::most, [&](const Document& other) { return passage.is_mostly_in(other); }, found);
}

void ClassSearch::find_text(std::string_view text, FoundHolders& found) const {
  const std::vector<DocumentId> documents = m_postings.with_all(without_repeats(word_keys(text)));
  examine(
      documents, Holder::Likeness::as_spelled,
      [&](const Document& other) { return has_text_as_spelled(other.source.text, text); }, found);
  examine(
      documents, Holder::Likeness::respaced,
      [&](const Document& other) { return has_text_however_spaced(other.source.text, text); }, found);
}

std::vector<Holder> ClassSearch::name_holders(const FoundHolders& found) const {
  using enum Holder::Likeness;
  std::vector<Holder> holders;
  for (const Holder::Likeness likeness : {as_spelled, renamed, respaced, most}) {
    for (const SubmissionId id : m_by_name) {
      if (found[id] == likeness && holders.size() < k_most_named_holders) {
        holders.push_back({m_cohort.table().submissions()[id].name, likeness});
      }
    }
  }
  return holders;
}

void ClassSearch::examine(std::span<const DocumentId> documents, Holder::Likeness likeness,
                          const std::function<bool(const Document&)>& has, FoundHolders& found) const {
  const auto is_known = [&](SubmissionId holder) { return found[holder] && found[holder] <= likeness; };
  for (const DocumentId id : documents) {
    if (std::ranges::all_of(m_holders[id], is_known) || !has(*m_cohort.load(id))) {
      continue;
    }
    for (const SubmissionId holder : m_holders[id]) {
      if (!is_known(holder)) {
        found[holder] = likeness;
      }
    }
  }
}

}  // namespace twinprint
