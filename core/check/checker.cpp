#include "core/check/checker.hpp"

#include <algorithm>
#include <set>

#include "core/check/code_to_tell.hpp"
#include "core/check/decisions.hpp"
#include "core/check/deliveries.hpp"
#include "core/check/stale_dismissal.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

/// Bounds how long a bulk write keeps a waiting push out of the store, and the memory that it takes.
constexpr std::size_t k_pushes_per_transaction = 200;

/// Runs `work`, and again if it failed while another process was forgetting files that it had counted on.
auto despite_erasures(const Store& store, const auto& work) {
  while (true) {
    const std::int64_t epoch = store.pushes().mark().epoch;
    try {
      return work();
    } catch (const Error&) {
      if (store.pushes().mark().epoch == epoch) {
        throw;
      }
    }
  }
}

Review review_for_push(const Finding& finding, Decision decision, const Checker& checker) {
  if (review_of(finding, decision).state == Review::State::reopened) {
    const NewVersions stored = versions_to_compare(checker.store(), {}, checker.rules(), [&](const PushRecord& push) {
      return report_name(push.author) == decision.a || report_name(push.author) == decision.b;
    });
    renew_stale_dismissal(decision, stored.versions, checker.rules().settings, checker.store().library());
  }
  return review_of(finding, decision);
}

/// Compares a stored push with the class, and notes for staff on whom a warning would rest.
CodeToTell code_to_tell(std::int64_t push, Checker& checker) {
  const Store& store = checker.store();
  CodeToTell code;
  if (push == 0 || !checker.rules().may_tell_students()) {
    return code;
  }
  for (Finding& finding : despite_erasures(store, [&] { return checker.findings_of(push); })) {
    if (const std::vector<Decision> made = store.decisions().on(finding.a.name, finding.b.name); !made.empty()) {
      give_review(finding, review_for_push(finding, made.back(), checker));
    }
    code.add(finding, checker.rules());
  }
  if (code.view(checker.rules()).verdict() != Verdict::clear) {
    store.pushes().propose_grounds(push, code.grounds());
  }
  return code;
}

Rules validated(Rules rules) {
  validate(rules.settings);
  return rules;
}

}  // namespace

Checker::Checker(const std::filesystem::path& store_file, Rules rules, Store::Opening opening)
    : m_rules(validated(std::move(rules))), m_store(store_file, opening) {}

void Checker::refresh() {
  despite_erasures(m_store, [this] { catch_up(); });
  m_store.library()->save_derived();
}

Outcome Checker::check(const Push& push) {
  Outcome outcome = std::move(record({&push, 1}).front());
  if (push.author.standing != Standing::student) {
    return outcome;
  }
  CodeToTell in_any_ref;
  for (RefOutcome& ref : outcome.refs) {
    const CodeToTell code = code_to_tell(ref.push, *this);
    ref.view = code.view(m_rules);
    in_any_ref.add(code);
  }
  outcome.view = in_any_ref.view(m_rules);

  // Git turns away all of a push or none of it.
  const bool refused = outcome.view.verdict() == Verdict::refused;
  const std::optional<Fate> fate =
      push.fate == Fate::pending ? std::optional(refused ? Fate::refused : Fate::pending) : std::nullopt;
  const bool is_told = !push.answer_may_be_lost || outcome.view.verdict() == Verdict::clear;
  for (const RefOutcome& ref : outcome.refs) {
    if (is_told && ref.push != 0) {
      m_store.pushes().answer(ref.push, ref.view, fate);
    }
  }
  m_store.library()->save_derived();
  return outcome;
}

void Checker::delivered(std::int64_t push, const StudentView& view, bool refused) {
  m_store.pushes().answer(push, view, refused ? std::optional(Fate::refused) : std::nullopt);
}

std::vector<Outcome> Checker::record(std::span<const Push> pushes) {
  std::vector<Outcome> outcomes;
  while (outcomes.size() < pushes.size()) {
    const auto rest = pushes.subspan(outcomes.size());
    const auto part = rest.first(std::min(rest.size(), k_pushes_per_transaction));
    std::ranges::move(
        despite_erasures(m_store, [&] { return deliver(m_store, m_rules, part, TreeHandling::taken_in); }),
        std::back_inserter(outcomes));
  }
  return outcomes;
}

std::vector<std::size_t> Checker::settle(const Push& push) {
  std::vector<std::size_t> unknown;
  if (!m_rules.leaves_out(push.author)) {
    const Outcome outcome = std::move(deliver(m_store, m_rules, {&push, 1}, TreeHandling::ignored).front());
    for (std::size_t i = 0; i < outcome.refs.size(); ++i) {
      if (outcome.refs[i].push == 0) {
        unknown.push_back(i);
      }
    }
  }
  return unknown;
}

StudentView Checker::tell(std::int64_t push) {
  StudentView view = code_to_tell(push, *this).view(m_rules);
  m_store.pushes().answer(push, view);
  return view;
}

std::vector<PushRecord> Checker::touched_by_decisions_after(std::int64_t number) const {
  std::set<std::string> names;
  for (const Decision& decision : m_store.decisions().after(number)) {
    names.insert({decision.a, decision.b});
  }
  std::vector<PushRecord> touched;
  for (const std::string& name : names) {
    std::ranges::move(m_store.pushes().tips(name), std::back_inserter(touched));
  }
  return touched;
}

void Checker::decide(std::string_view a, std::string_view b, const Review& review, const ReportScope& scope) {
  m_store.decisions().add(despite_erasures(m_store, [&] {
    return prepare_decision({.a = std::string(a), .b = std::string(b), .review = review}, *this, scope);
  }));
}

std::shared_ptr<const Reporter> Checker::reporter(const ReportScope& scope) const {
  return despite_erasures(m_store, [&] { return std::make_shared<const Reporter>(m_store, m_rules, scope); });
}

}  // namespace twinprint
