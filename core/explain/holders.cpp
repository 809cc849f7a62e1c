#include "core/explain/holders.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/explain/text_pieces.hpp"
#include "core/index/profile.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

constexpr std::uint32_t k_most_others_with_rare_text = 2;
constexpr std::size_t k_most_rare_texts = 10;

/// Runs searches that look at everybody but one pair.
class OthersSearch {
 public:
  OthersSearch(const SubmissionTable& table, const Finding& finding)
      : m_submissions(table.submissions().size()),
        m_own{table.find_submission(finding.a.name).value(), table.find_submission(finding.b.name).value()} {
    // A student's own earlier term is nobody else.
    for (const SubmissionId side : std::array{m_own[0], m_own[1]}) {
      for (SubmissionId id = 0; id < m_submissions && table.submissions()[side].standing == Standing::student; ++id) {
        if (table.submissions()[id].standing == Standing::archive && !table.may_pair(side, id)) {
          m_own.push_back(id);
        }
      }
    }
  }

  FoundHolders run(const auto& search) const {
    FoundHolders found(m_submissions);
    // As if found already, so that their own files are not read.
    for (const SubmissionId id : m_own) {
      found[id] = Holder::Likeness::as_spelled;
    }
    search(found);
    for (const SubmissionId id : m_own) {
      found[id].reset();
    }
    return found;
  }

 private:
  std::size_t m_submissions;
  std::vector<SubmissionId> m_own;
};

std::uint32_t count_with(const FoundHolders& found, Holder::Likeness likeness) {
  return static_cast<std::uint32_t>(std::ranges::count(found, std::optional(likeness)));
}

void add_match_holders(const ClassSearch& search, const OthersSearch& beside_pair, Match& match) {
  const FoundHolders others = beside_pair.run([&](FoundHolders& found) {
    search.find_passage(match.a, found);
    search.find_passage(match.b, found);
  });
  match.holders_as_spelled = count_with(others, Holder::Likeness::as_spelled);
  match.other_holders = match.holders_as_spelled + count_with(others, Holder::Likeness::renamed);
  match.holders_of_most = count_with(others, Holder::Likeness::most);
  match.holders = search.name_holders(others);
}

/// A comment or literal as each side spells it.
struct SharedText {
  RareText::Kind kind;
  std::string of_a;
  std::string of_b;
  std::uint32_t indexed_others;  ///< Those who have it as a whole comment or literal. A search may find more.
};

/// The texts that both sides have, the starter code lacks and the index takes for rare, rarest and longest first.
std::vector<SharedText> rare_in_index(const CohortIndex& cohort, const Finding& finding, std::uint32_t most_others) {
  const auto for_each_text = [&](const FindingSide& side, const auto& visit) {
    for (const SnapshotFile& file : side.files) {
      if (std::ranges::any_of(side.set_aside, [&](const SetAside& aside) {
            return aside.mark == TokenMark::widespread && aside.region.path == file.path;
          })) {
        continue;
      }
      const std::shared_ptr<const Document> document = cohort.library()->document(file.key);
      for (const LongText& text : long_texts(*document)) {
        const std::uint32_t holders = cohort.detectors().front().index.holders_of_text(text.hash);
        if (holders >= 2 && holders - 2 <= most_others) {
          visit(text, holders - 2);
        }
      }
    }
  };
  std::map<std::uint32_t, std::string> unclaimed;
  for_each_text(finding.b, [&](const LongText& text, std::uint32_t) { unclaimed.emplace(text.hash, text.text); });
  std::vector<SharedText> shared;
  for_each_text(finding.a, [&](const LongText& text, std::uint32_t others) {
    const auto of_b = unclaimed.find(text.hash);
    if (of_b != unclaimed.end() && has_text_however_spaced(of_b->second, text.text)) {
      shared.push_back({text.kind, std::string(text.text), std::move(of_b->second), others});
      unclaimed.erase(of_b);
    }
  });
  std::ranges::stable_sort(
      shared, {}, [](const SharedText& text) { return std::pair(text.indexed_others, -std::ssize(text.of_a)); });
  return shared;
}

std::vector<RareText> find_rare_texts(const CohortIndex& cohort, const ClassSearch& search,
                                      const OthersSearch& beside_pair, const Finding& finding) {
  // In a small class, a few others are most of it.
  const std::uint32_t most_others =
      std::min(k_most_others_with_rare_text, cohort.detectors().front().index.class_size() / 10);
  std::vector<RareText> rare;
  for (const SharedText& text : rare_in_index(cohort, finding, most_others)) {
    const FoundHolders others = beside_pair.run([&](FoundHolders& found) {
      search.find_text(text.of_a, found);
      if (text.of_b != text.of_a) {
        search.find_text(text.of_b, found);
      }
    });
    const std::uint32_t as_spelled = count_with(others, Holder::Likeness::as_spelled);
    const std::uint32_t all = as_spelled + count_with(others, Holder::Likeness::respaced);
    if (all <= most_others) {
      rare.push_back({.kind = text.kind,
                      .text = text.of_a,
                      .other_holders = all,
                      .holders_as_spelled = as_spelled,
                      .holders = search.name_holders(others)});
    }
    if (rare.size() == k_most_rare_texts) {
      break;
    }
  }
  std::ranges::stable_sort(rare, {},
                           [](const RareText& text) { return std::pair(text.other_holders, -std::ssize(text.text)); });
  return rare;
}

}  // namespace

void add_holders(const CohortIndex& cohort, const ClassSearch& search, Finding& finding) {
  const OthersSearch beside_pair(cohort.table(), finding);
  parallel_for(finding.matches.size(),
               [&](std::size_t i) { add_match_holders(search, beside_pair, finding.matches[i]); });
  finding.rare_texts = find_rare_texts(cohort, search, beside_pair, finding);
}

}  // namespace twinprint
