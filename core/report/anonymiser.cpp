#include "core/report/anonymiser.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include "core/lang/document.hpp"
#include "core/lang/languages.hpp"
#include "core/model/borrowing_notes.hpp"
#include "core/model/snapshot.hpp"
#include "core/report/names_in_notes.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

/// A file name without the ending that says what kind of file it is.
std::string_view without_file_ending(std::string_view name) {
  if (is_compressed_folder(name)) {
    return without_compression_ending(name);
  }
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos) {
    return name;
  }
  const std::string_view ending = name.substr(dot);
  const bool known = ending == ".git" || std::ranges::any_of(languages(), [&](const LanguageInfo& language) {
                       return std::ranges::count(language.extensions, ending) > 0;
                     });
  return known ? name.substr(0, dot) : name;
}

std::string_view bare_name(std::string_view name) {
  return without_file_ending(name.starts_with(k_archive_prefix) ? name.substr(k_archive_prefix.size()) : name);
}

/// Aliases follow the scores: in the order of names, anyone with a class list could undo them.
std::vector<SubmissionSummary> in_alias_order(std::vector<SubmissionSummary> submissions) {
  std::ranges::sort(submissions, {}, [](const SubmissionSummary& submission) {
    return std::pair(-submission.best_score, hash_bytes(submission.name));
  });
  return submissions;
}

/// Every name of the class is hidden in comments and strings, but in identifiers only those of `identifiers`:
/// a classmate called Max must not rewrite everybody's code.
Document rewritten_document(Document document, const NameFilter& everybody, const NameFilter& identifiers) {
  const std::string_view original = document.source.text;
  std::string text;
  std::size_t copied = 0;
  for_each_piece(document, [&](Token& next, bool is_comment) {
    const std::size_t begin = std::max<std::size_t>(next.begin, copied);
    text += original.substr(copied, begin - copied);
    copied = std::max<std::size_t>(next.end, begin);
    const std::string_view spelt = original.substr(begin, copied - begin);
    next.begin = static_cast<std::uint32_t>(text.size());
    if (is_comment) {
      text += everybody.apply(without_signatures(spelt));
    } else if (next.kind == TokenKind::string) {
      text += everybody.apply(without_addresses(spelt));
    } else if (next.kind == TokenKind::name || next.kind == TokenKind::number) {
      text += identifiers.apply(spelt);
    } else {
      text += spelt;
    }
    next.end = static_cast<std::uint32_t>(text.size());
  });
  text += original.substr(copied);
  document.line_starts = find_line_starts(text);
  document.source.text = std::move(text);
  return document;
}

/// For an entry without source, whose name the class's filter does not know.
std::string without_name_of(const std::string& owner, std::string_view path) {
  NameFilter filter;
  filter.add(words_of_name(bare_name(owner)), k_hidden_name);
  const std::size_t name = path.rfind('/') + 1;
  const std::size_t ending = std::min(path.find('.', name), path.size());
  if (path.substr(name, ending - name) == owner) {
    return filter.apply(path.substr(0, name)).append(k_hidden_name).append(path.substr(ending));
  }
  return filter.apply(path);
}

}  // namespace

Anonymiser::Anonymiser(const Report& whole_class, const decltype(WriteOptions::people_of)& people_of)
    : m_originals(whole_class.library) {
  const std::size_t size = whole_class.submissions.size();
  std::map<Standing, std::size_t> numbers;
  std::map<std::string, std::size_t> holders;
  for (const SubmissionSummary& submission : in_alias_order(whole_class.submissions)) {
    Identity& identity = m_identities[submission.name];
    identity.alias = fmt::format("{}-{:0{}}", submission.standing == Standing::archive ? "archive" : "student",
                                 ++numbers[submission.standing], std::to_string(size).size());
    identity.words = words_of_name(bare_name(submission.name));
    for (const std::string& person : people_of ? people_of(submission.name) : std::vector<std::string>{}) {
      identity.words.merge(words_of_name(person));
    }
    for (const std::string& word : identity.words) {
      ++holders[word];
    }
    m_names_by_alias[identity.alias] = submission.name;
  }
  for (auto& [name, identity] : m_identities) {
    // What most names share, such as "hw1", is nobody's name.
    std::erase_if(identity.words,
                  [&](const std::string& word) { return holders[word] > 2 && 2 * holders[word] > size; });
    m_filter.add(identity.words, identity.alias);
  }
}

Report Anonymiser::anonymised(Report report) {
  for (const std::string& note : borrowing_notes(report)) {
    std::erase(report.notes, note);
  }
  report.title = m_filter.apply(report.title);
  for (SubmissionSummary& submission : report.submissions) {
    submission.name = alias_of(submission.name);
  }
  std::ranges::sort(report.submissions, {}, &SubmissionSummary::name);
  // All of them first: a file is rewritten once, and may stand in several pairs.
  for (const Finding& finding : report.findings) {
    note_paired_names(finding);
  }
  for (Finding& finding : report.findings) {
    rewrite(finding);
  }
  for (Cluster& cluster : report.clusters) {
    for (std::string& member : cluster.members) {
      member = alias_of(member);
    }
    std::ranges::sort(cluster.members);
  }
  for (CloneGroup& group : report.groups) {
    for (Fragment& fragment : group.fragments) {
      fragment.region.path = path_of(fragment.submission, fragment.region.path);
      fragment.submission = alias_of(fragment.submission);
    }
  }
  for (auto& [submission, skipped] : report.skipped) {
    skipped.path = path_of(submission, skipped.path);
    if (!submission.empty() && !m_identities.contains(submission) && !submission.starts_with(k_starter_prefix)) {
      skipped.path = without_name_of(submission, skipped.path);
    }
    skipped.message = m_filter.apply(skipped.message);
    submission = submission.starts_with(k_starter_prefix) ? "starter" : alias_of(submission);
  }
  std::ranges::stable_sort(report.skipped, {}, &SkippedItem::submission);
  for (std::vector<ReferenceSummary>* references : {&report.starters, &report.archives}) {
    for (ReferenceSummary& reference : *references) {
      const std::string as_submission = report_name({.name = reference.name, .standing = Standing::archive});
      reference.name = m_identities.contains(as_submission) ? alias_of(as_submission) : m_filter.apply(reference.name);
    }
    std::ranges::stable_sort(*references, {}, &ReferenceSummary::name);
  }
  for (std::string& note : report.notes) {
    note = note_with_aliases(note, m_filter, [&](const std::string& name) { return alias_of(name); });
  }
  rewrite_borrowed_code(report);
  std::ranges::move(borrowing_notes(report), std::back_inserter(report.notes));
  report.notes.emplace_back(
      "Names are replaced by aliases. A name that twinprint does not know may remain in the code.");
  report.library = m_rewritten;
  return report;
}

PairLookup Anonymiser::through_aliases(PairLookup compare) {
  if (!compare) {
    return compare;
  }
  return [this, compare = std::move(compare)](std::string_view a, std::string_view b) {
    const auto name_a = m_names_by_alias.find(a);
    const auto name_b = m_names_by_alias.find(b);
    std::optional<Finding> finding;
    if (name_a != m_names_by_alias.end() && name_b != m_names_by_alias.end()) {
      finding = compare(name_a->second, name_b->second);
    }
    if (finding) {
      note_paired_names(*finding);
      rewrite(*finding);
    }
    return finding;
  };
}

std::string Anonymiser::alias_of(const std::string& name) const {
  const auto identity = m_identities.find(name);
  if (identity != m_identities.end()) {
    return identity->second.alias;
  }
  return name.empty() ? name : std::string(k_hidden_name);
}

std::string Anonymiser::path_of(const std::string& owner, std::string_view path) const {
  // Filtering would miss an owner's name that is too short to look for in text, such as "s1".
  const std::string_view bare = bare_name(owner);
  const std::string_view own_name = bare.substr(bare.rfind('/') + 1);
  std::string result;
  for (std::size_t begin = 0; begin < path.size();) {
    const std::string_view part = path.substr(begin, path.find('/', begin) - begin);
    const std::string_view stem = without_file_ending(part);
    result += begin == 0 ? "" : "/";
    result += stem == own_name ? alias_of(owner) : m_filter.apply(stem);
    result += part.substr(stem.size());
    begin += part.size() + 1;
  }
  return result;
}

void Anonymiser::note_paired_names(const Finding& finding) {
  for (const FindingSide* side : {&finding.a, &finding.b}) {
    for (const SnapshotFile& file : side->files) {
      m_paired_names[file.key].insert({finding.a.name, finding.b.name});
    }
  }
}

NameFilter Anonymiser::identifiers_in(const DocumentKey& key) const {
  NameFilter filter;
  for (const std::string& name : m_paired_names.at(key)) {
    if (const auto identity = m_identities.find(name); identity != m_identities.end()) {
      filter.add(identity->second.words, identity->second.alias);
    }
  }
  return filter;
}

void Anonymiser::rewrite(Finding& finding) {
  for (Match& match : finding.matches) {
    match.a.path = path_of(finding.a.name, match.a.path);
    match.b.path = path_of(finding.b.name, match.b.path);
    rewrite(match.holders);
  }
  for (IdenticalFile& file : finding.identical_files) {
    file = {path_of(finding.a.name, file.a), path_of(finding.b.name, file.b)};
  }
  for (RareText& rare : finding.rare_texts) {
    rare.text = m_filter.apply(without_signatures(rare.text));
    rewrite(rare.holders);
  }
  finding.review.note = m_filter.apply(without_addresses(finding.review.note));
  rewrite(finding.a);
  rewrite(finding.b);
}

void Anonymiser::rewrite(std::vector<Holder>& holders) const {
  for (Holder& holder : holders) {
    holder.name = alias_of(holder.name);
  }
  // The order of the real names would give them away.
  std::ranges::sort(holders, {}, [](const Holder& holder) { return std::tie(holder.likeness, holder.name); });
}

void Anonymiser::rewrite(FindingSide& side) {
  for (SnapshotFile& file : side.files) {
    file.path = path_of(side.name, file.path);
    if (!m_rewritten->contains(file.key)) {
      m_rewritten->add(file.key, "",
                       std::make_shared<const Document>(
                           rewritten_document(*m_originals->document(file.key), m_filter, identifiers_in(file.key))));
    }
  }
  for (SetAside& aside : side.set_aside) {
    aside.region.path = path_of(side.name, aside.region.path);
  }
  side.origin.ref = path_of(side.name, side.origin.ref);
  for (TimelineStep& step : side.timeline) {
    step.origin.ref = path_of(side.name, step.origin.ref);
  }
  for (std::optional<Neighbour>* neighbour : {&side.nearest_unflagged, &side.typical}) {
    if (*neighbour) {
      (*neighbour)->name = alias_of((*neighbour)->name);
    }
  }
  side.name = alias_of(side.name);
}

void Anonymiser::rewrite_borrowed_code(Report& report) const {
  const auto hide = [&](HeldFile& file) { file = {alias_of(file.submission), path_of(file.submission, file.path)}; };
  for (WidespreadFile& file : report.widespread_files) {
    std::ranges::for_each(file.holders, hide);
    std::ranges::sort(file.holders);
  }
  for (BorrowedMatch& match : report.borrowed_matches) {
    std::ranges::for_each(match.left_out, hide);
    std::ranges::sort(match.left_out);
    hide(match.own);
  }
  for (AllowedCode& code : report.allowed_code) {
    code.name = m_filter.apply(code.name);
    code.allowed.note = m_filter.apply(without_addresses(code.allowed.note));
  }
}

}  // namespace twinprint
