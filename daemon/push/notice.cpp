#include "daemon/push/notice.hpp"

#include <algorithm>
#include <utility>

#include "core/check/ref_change.hpp"
#include "core/util/text.hpp"
#include "core/web/encodings.hpp"
#include "daemon/http/message.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_notice_mark = "twinprint-notice 1";
constexpr std::chrono::milliseconds k_longest_wait = std::chrono::hours(1);

std::int64_t number_field(const Fields& fields, std::string_view name) {
  const std::int64_t number = whole_text_as<std::int64_t>(fields.get(name)).value_or(0);
  if (number <= 0) {
    throw BadNotice("the notice's {} is not a positive number.", name);
  }
  return number;
}

Notice::Event event_named(std::string_view word) {
  if (word == "pre-receive") {
    return Notice::Event::pre_receive;
  }
  if (word == "post-receive") {
    return Notice::Event::post_receive;
  }
  if (word == "told") {
    return Notice::Event::told;
  }
  throw BadNotice("the notice's event is not pre-receive, post-receive or told.");
}

std::string object_id(std::string_view text) {
  if (std::optional<std::string> id = announced_id(text)) {
    return std::move(*id);
  }
  throw BadNotice("an id in the notice is not 40 or 64 hex digits.");
}

RefUpdate parse_update(std::string_view line) {
  RefUpdate update{.old_id = object_id(take_until(line, ' ')), .new_id = object_id(take_until(line, ' '))};
  if (!line.starts_with("refs/")) {
    throw BadNotice("an update in the notice names no ref.");
  }
  update.ref = line;
  return update;
}

/// Cuts off the lines up to an empty one.
std::vector<std::string_view> take_paragraph(std::string_view& text) {
  std::vector<std::string_view> lines;
  while (!text.starts_with('\n')) {
    if (text.empty()) {
      throw BadNotice("the notice is cut short.");
    }
    lines.push_back(take_until(text, '\n'));
  }
  text.remove_prefix(1);
  return lines;
}

}  // namespace

Notice parse_notice(std::string_view text) {
  if (take_until(text, '\n') != k_notice_mark) {
    throw BadNotice("this does not start with \"{}\". Use twinprint-hook of the daemon's release.", k_notice_mark);
  }
  Fields fields;
  for (std::string_view line : take_paragraph(text)) {
    const std::string_view name = take_until(line, ' ');
    fields.emplace(name, url_unescape(line));
  }
  const Timestamp time(
      std::chrono::floor<std::chrono::milliseconds>(std::chrono::nanoseconds(number_field(fields, "time"))));
  Notice notice{.event = event_named(fields.get("event")),
                .time = std::min(time, now()),
                .repository = fields.get("repository"),
                .quarantine = fields.get("quarantine"),
                .name = fields.get("name"),
                .pusher = fields.get("pusher"),
                .receipt = fields.get("receipt")};
  if (notice.event == Notice::Event::pre_receive) {
    notice.wait = std::min(std::chrono::milliseconds(number_field(fields, "wait")), k_longest_wait);
  }
  if (!notice.quarantine.empty()) {
    notice.quarantine = notice.repository / notice.quarantine;
  }
  const std::string lost = fields.get("lost");
  for (std::string_view ids = lost; !ids.empty();) {
    notice.lost.insert(object_id(take_until(ids, '\n')));
  }
  for (const std::string_view line : take_paragraph(text)) {
    notice.updates.push_back(parse_update(line));
  }
  notice.objects = text;
  return notice;
}

std::vector<Ownership> student_behind(const Course& course, const Notice& notice) {
  std::optional<Ownership> owner = notice.repository.empty() ? std::nullopt : identify_path(course, notice.repository);
  if (!owner && !notice.name.empty()) {
    owner = identify_name(course, notice.name);
  }
  return owner && owner->is_student() ? in_each_assignment(course, *owner) : std::vector<Ownership>();
}

}  // namespace twinprint
