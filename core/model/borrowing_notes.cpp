#include "core/model/borrowing_notes.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <ranges>
#include <set>

#include <fmt/format.h>

#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// What is listed with the students who have it.
using NamesByItem = std::map<std::string_view, std::vector<std::string>>;

std::string held_text(const HeldFile& file) { return join_path(file.submission, file.path); }

std::optional<std::string> match_note(const Report& report) {
  constexpr std::size_t most_matches = 10;
  std::vector<std::string> items;
  for (const BorrowedMatch& match : report.borrowed_matches) {
    std::vector<std::string> left_out(match.left_out.size());
    std::ranges::transform(match.left_out, left_out.begin(), held_text);
    items.push_back(fmt::format("{} (like {})", first_few(left_out), held_text(match.own)));
  }
  if (items.empty()) {
    return std::nullopt;
  }
  return fmt::format(
      "Left out as borrowed, but much like another submission's own work: {}. Read them: each may be a library that "
      "the "
      "other has too, or a copy. An include pattern has them compared.",
      first_few(items, most_matches));
}

std::vector<std::string> widespread_items(const Report& report, bool counts) {
  std::vector<std::string> items;
  for (const WidespreadFile& file : report.widespread_files) {
    if (file.counts == counts) {
      std::vector<std::string> names(file.holders.size());
      std::ranges::transform(file.holders, names.begin(), &HeldFile::submission);
      items.push_back(fmt::format("{} ({})", usual_name(file), first_few(names)));
    }
  }
  return items;
}

std::optional<std::string> doubtful_note(const Report& report) {
  const std::vector<std::string> items = widespread_items(report, true);
  if (items.empty()) {
    return std::nullopt;
  }
  return fmt::format(
      "These files may be borrowed, or copied: {}. Their holders have them nearly unchanged. They count towards "
      "scores, but alone they warn nobody.",
      first_few(items));
}

std::optional<std::string> widespread_note(const Report& report) {
  const std::vector<std::string> items = widespread_items(report, false);
  if (items.empty()) {
    return std::nullopt;
  }
  return fmt::format(
      "May students use these files? Several hold each nearly unchanged beside work of their own, so they count "
      "towards "
      "no score: {}. If so, allow them or give them as starter code. If not, --count-widespread has them compared.",
      first_few(items));
}

/// A large borrowed folder is not searched to its end, so an answer could lie in it.
std::optional<std::string> nothing_else_note(const Report& report) {
  const auto is_student = [](const SubmissionSummary& one) { return one.standing == Standing::student; };
  std::set<std::string_view> too_small;
  for (const SubmissionSummary& submission : report.submissions | std::views::filter(is_student)) {
    if (submission.too_small) {
      too_small.insert(submission.name);
    }
  }
  if (2 * std::ssize(too_small) > std::ranges::count_if(report.submissions, is_student)) {
    return std::nullopt;
  }
  NamesByItem paths;
  for (const auto& [submission, skipped] : report.skipped) {
    if (skipped.borrowed && too_small.contains(submission)) {
      paths[submission].push_back(skipped.path);
    }
  }
  std::vector<std::string> items;
  for (const auto& [submission, left_out] : paths) {
    items.push_back(fmt::format("{} ({})", submission, first_few(left_out, 3)));
  }
  if (items.empty()) {
    return std::nullopt;
  }
  constexpr std::size_t most_students = 10;
  return fmt::format(
      "These have next to no code but what was left out as borrowed: {}. See whether their answer is in it.",
      first_few(items, most_students));
}

std::optional<std::string> left_out_note(const Report& report) {
  NamesByItem holders;
  for (const auto& [submission, skipped] : report.skipped) {
    if (skipped.borrowed) {
      holders[skipped.path].push_back(submission);
    }
  }
  // The fewer have it, the more it is worth a look.
  std::vector<std::pair<std::string_view, std::vector<std::string>>> rarest(holders.begin(), holders.end());
  std::ranges::stable_sort(rarest, {}, [](const auto& item) { return item.second.size(); });
  std::vector<std::string> items;
  items.reserve(rarest.size());
  for (const auto& [path, names] : rarest) {
    items.push_back(fmt::format("{} ({})", path, first_few(names, 3)));
  }
  if (items.empty()) {
    return std::nullopt;
  }
  return fmt::format("Left out as libraries or tools' output: {}.", first_few(items));
}

}  // namespace

std::vector<std::string> borrowing_notes(const Report& report) {
  std::vector<std::string> notes;
  for (const auto write : {match_note, nothing_else_note, widespread_note, doubtful_note, left_out_note}) {
    if (std::optional<std::string> note = write(report)) {
      notes.push_back(std::move(*note));
    }
  }
  return notes;
}

std::string usual_name(const WidespreadFile& file) {
  std::map<std::string_view, std::size_t> uses;
  for (const HeldFile& holder : file.holders) {
    ++uses[base_name(holder.path)];
  }
  return std::string(std::ranges::max_element(uses, {}, [](const auto& use) { return use.second; })->first);
}

}  // namespace twinprint
