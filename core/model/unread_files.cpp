#include "core/model/unread_files.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/lang/file_name.hpp"
#include "core/lang/languages.hpp"
#include "core/model/snapshot.hpp"
#include "core/source/kinds/endings.hpp"
#include "core/source/kinds/file_kind.hpp"
#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

// A store keeps no more of a skipped file than its message, so the option is read back from that.
constexpr std::string_view k_option_start = " --language ";
constexpr std::string_view k_option_end = " reads it.";

constexpr std::string_view k_unread_note_start = "Not compared, by ending: ";

/// Empty if no option reads it.
std::string language_that_reads(const Skipped& skipped) {
  const std::string message = with_remedy(skipped).message;
  const std::size_t start = message.rfind(k_option_start);
  if (start == std::string::npos || !message.ends_with(k_option_end)) {
    return {};
  }
  const std::size_t begin = start + k_option_start.size();
  return message.substr(begin, message.size() - k_option_end.size() - begin);
}

bool could_be_an_answer(const Skipped& skipped) {
  const std::string name = lower_case(base_name(skipped.path));
  const EndingKind kind = ending_kind(name);
  return kind != EndingKind::data && kind != EndingKind::any_data && skipped.message != k_compiled_program &&
         kind != EndingKind::program && !name.starts_with('.') && !name.starts_with("~$") &&
         !has_word("license licence copying", name.substr(0, name.find('.')));
}

/// What follows a dot can be anything, such as a student's name.
std::string ending_label(std::string_view path) {
  constexpr std::size_t longest_ending = 12;
  const std::string ending = ending_of(path);
  if (ending.empty()) {
    return "no ending";
  }
  return ending.size() <= longest_ending && ending.find(' ') == std::string::npos ? ending : "a long ending";
}

}  // namespace

Skipped read_only_as(std::string_view language, std::string_view why) {
  return {.reason = Skipped::Reason::not_source,
          .message = fmt::format("{}{}{}{}", why, k_option_start, language, k_option_end)};
}

Skipped with_remedy(Skipped skipped) {
  if (skipped.message != k_not_source_by_name) {
    return skipped;
  }
  const FileName name = read_file_name(skipped.path);
  std::string_view language = has_word(k_prose_extensions, name.extension) ? k_text_language : k_generic_language;
  language = name.language != nullptr ? name.language->name : language;
  if (could_be_source(skipped.path, language)) {
    skipped.message = read_only_as(language, skipped.message).message;
  }
  return skipped;
}

std::string unread_endings(const std::vector<Skipped>& skipped, bool all) {
  std::map<std::string, std::map<std::string, std::size_t>> counts;  // By language, then by ending.
  bool has_unlisted = false;
  for (const Skipped& item : skipped) {
    if (item.reason == Skipped::Reason::not_source && item.path.empty()) {
      has_unlisted = true;
    } else if (item.reason == Skipped::Reason::not_source && (all || could_be_an_answer(item))) {
      ++counts[language_that_reads(item)][ending_label(item.path)];
    }
  }
  std::vector<std::string> parts;
  for (const auto& [language, by_ending] : counts) {
    std::vector<std::pair<std::string, std::size_t>> endings(by_ending.begin(), by_ending.end());
    std::ranges::stable_sort(endings, std::greater(), [](const auto& ending) { return ending.second; });
    std::vector<std::string> items;
    items.reserve(endings.size());
    for (const auto& [ending, count] : endings) {
      items.push_back(fmt::format("{} ({})", ending, count));
    }
    constexpr std::size_t most_endings = 40;
    const std::string reader = language.empty() ? "no option" : "--language " + language;
    parts.push_back(fmt::format("{}, which {} reads", first_few(items, most_endings), reader));
  }
  if (parts.empty()) {
    return {};
  }
  std::ranges::rotate(parts, parts.begin() + (counts.contains("") ? 1 : 0));
  return fmt::format("{}{}.{}", k_unread_note_start, fmt::join(parts, "; "),
                     has_unlisted ? " There are more, too many to list." : "");
}

void note_unread_endings(Report& report) {
  std::erase_if(report.notes, [](const std::string& note) { return note.starts_with(k_unread_note_start); });
  std::vector<Skipped> skipped;
  for (const SkippedItem& item : report.skipped) {
    if (item.skipped.reason == Skipped::Reason::not_source && !item.submission.starts_with(k_starter_prefix)) {
      skipped.push_back(item.skipped);
    }
  }
  if (std::string note = unread_endings(skipped, false); !note.empty()) {
    report.notes.push_back(std::move(note));
  }
}

}  // namespace twinprint
