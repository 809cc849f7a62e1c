#include "core/check/survey.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "core/check/joint_library.hpp"
#include "core/check/reviews.hpp"
#include "core/check/versions.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// A tag on a commit that was pushed before is no new version, and must not pass for the latest.
void drop_repeating_tags(std::vector<HandIn>& hand_ins) {
  std::set<std::pair<std::string, std::string>> landed;
  std::erase_if(hand_ins, [&](const HandIn& hand_in) {
    const Origin& origin = hand_in.snapshot->origin;
    const bool repeats = origin.fate == Fate::landed && !landed.emplace(hand_in.author.name, origin.commit).second;
    return repeats && origin.ref.starts_with("refs/tags/");
  });
}

/// A push that nobody saw arrive is taken at its word.
bool is_late(const HandIn& hand_in, Timestamp deadline) {
  const Origin& origin = hand_in.snapshot->origin;
  return hand_in.author.standing == Standing::student &&
         (origin.received ? origin.received : origin.claimed) > deadline;
}

}  // namespace

struct Survey::Parts {
  Parts(const Store& own, const Rules& rules)
      : store(own),
        title(rules.assignment),
        library(std::make_shared<JointLibrary>(own.library())),
        cohort(rules.settings, library) {}

  std::vector<HandIn> read(const Store& source, const Rules& rules) {
    NewVersions versions = versions_to_compare(source.pushes(), {}, rules);
    marks.emplace_back(source, versions.mark);
    drop_repeating_tags(versions.hand_ins);
    return std::move(versions.hand_ins);
  }

  void drop_late(std::vector<HandIn>& hand_ins, Timestamp deadline) {
    std::map<std::string, bool> in_time;
    for (const HandIn& hand_in : hand_ins) {
      in_time[hand_in.author.name] |= !is_late(hand_in, deadline);
    }
    const std::size_t late = std::erase_if(hand_ins, [&](const HandIn& hand_in) { return is_late(hand_in, deadline); });
    if (late > 0) {
      notes.push_back(
          fmt::format("Pushes after the deadline, {}, are left out: {} in all.", format_time(deadline), late));
    }
    for (const auto& [name, any] : in_time) {
      if (!any) {
        skipped.push_back({name, {.reason = Skipped::Reason::empty, .message = "every push came after the deadline"}});
      }
    }
  }

  /// Its starter code comes too, as students carry that along with their own.
  void borrow(const OtherAssignment& other, const Rules& rules, std::vector<HandIn>& hand_ins) {
    if (!std::filesystem::exists(other.store_file)) {
      notes.push_back(
          fmt::format("Nothing is stored for {} yet, so there was nothing of it to compare with.", other.name));
      return;
    }
    const Store lender(other.store_file, Store::Opening::existing);
    for (auto& [author, snapshot] : read(lender, rules)) {
      if (author.standing == Standing::archive) {
        continue;
      }
      library->borrow(*snapshot, lender.library());
      auto borrowed = std::make_shared<Snapshot>(*snapshot);
      borrowed->origin.push = 0;  // Its number means nothing in this store.
      hand_ins.push_back({{.name = other.name + "/" + author.name,
                           .standing = author.standing == Standing::student ? Standing::archive : Standing::starter,
                           .people = author.people.empty() ? std::vector{author.name} : author.people},
                          std::move(borrowed)});
    }
  }

  /// Only a dismissed pair of which one has pushed since needs a new look.
  Review review_now(const Decision& decision) const {
    const auto pushed_since = [&](const std::string& name) {
      const auto found = last_pushes.find(name);
      return found != last_pushes.end() && found->second > decision.last_push;
    };
    if (decision.review.state == Review::State::dismissed && (pushed_since(decision.a) || pushed_since(decision.b))) {
      if (const std::optional<Finding> finding = cohort.compare(decision.a, decision.b)) {
        return review_of(*finding, decision);
      }
    }
    return decision.review;
  }

  Store store;
  std::string title;
  std::shared_ptr<JointLibrary> library;
  Cohort cohort;
  std::vector<std::pair<Store, StoreMark>> marks;
  std::map<std::string, std::int64_t> last_pushes;  ///< By student.
  std::vector<std::string> notes;
  std::vector<SkippedItem> skipped;
};

Survey::Survey(const Store& store, const Rules& rules, const SurveyOptions& options)
    : m_parts(std::make_unique<Parts>(store, rules)) {
  std::vector<HandIn> hand_ins = m_parts->read(store, rules);
  if (options.deadline) {
    m_parts->drop_late(hand_ins, *options.deadline);
  }
  for (const HandIn& hand_in : hand_ins) {
    std::int64_t& last = m_parts->last_pushes[hand_in.author.name];
    last = std::max(last, hand_in.snapshot->origin.push);
  }
  for (const OtherAssignment& other : options.others) {
    m_parts->borrow(other, rules, hand_ins);
  }
  m_parts->cohort.add(hand_ins);
  store.library()->save_derived();
}

Survey::~Survey() = default;

Report Survey::report(const ReportOptions& options) const {
  ReportOptions with_decisions = options;
  std::map<std::pair<std::string, std::string>, Review> reviews;
  for (const Decision& decision : m_parts->store.decisions().current()) {
    const auto reviewed = reviews.emplace(std::pair(decision.a, decision.b), m_parts->review_now(decision)).first;
    if (is_cleared(reviewed->second)) {
      with_decisions.cleared.insert(reviewed->first);
    }
  }

  Report report = m_parts->cohort.report(with_decisions);
  report.title = m_parts->title;
  report.notes.insert(report.notes.end(), m_parts->notes.begin(), m_parts->notes.end());
  report.skipped.insert(report.skipped.end(), m_parts->skipped.begin(), m_parts->skipped.end());
  for (Finding& finding : report.findings) {
    if (const auto found = reviews.find(std::minmax(finding.a.name, finding.b.name)); found != reviews.end()) {
      finding.review = found->second;
    }
  }
  return report;
}

std::optional<Finding> Survey::compare(std::string_view a, std::string_view b) const {
  std::optional<Finding> finding = m_parts->cohort.compare(a, b);
  if (finding) {
    apply_decisions(m_parts->store.decisions(), *finding);
  }
  return finding;
}

std::shared_ptr<const Library> Survey::library() const { return m_parts->library; }

bool Survey::is_current() const {
  return std::ranges::all_of(m_parts->marks,
                             [](const auto& read) { return read.first.pushes().mark() == read.second; });
}

Error no_such_pair(std::string_view a, std::string_view b) {
  return Error(
      "{} and {} are no pair: one has handed in nothing, or they are one team. `twinprint review list` shows "
      "the names",
      printable(a), printable(b));
}

}  // namespace twinprint
