#include "hook/hook_script.hpp"

#include <algorithm>
#include <cctype>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>

#include "config/repositories/name_pattern.hpp"
#include "hook/client/receive.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_script_mark = "#!/bin/sh\n# Written by `twinprint install` for the course ";
constexpr std::string_view k_made_folder_mark = "# It also made this folder.\n";

std::string shell_word(std::string_view text) {
  return "'" + boost::replace_all_copy(std::string(text), "'", R"('\'')") + "'";
}

/// How many parts of a repository's path the course's patterns need to tell whose it is.
std::size_t name_depth(const Course& course) {
  std::size_t depth = 1;
  for (const Assignment& assignment : course.assignments) {
    std::string_view pattern = assignment.repos.pattern;
    pattern.remove_suffix(pattern.ends_with("/.git") ? std::string_view("/.git").size() : 0);
    depth = std::max(depth, count_parts(pattern.substr(std::min(find_placeholder(pattern), pattern.size()))));
  }
  return depth;
}

std::string daemon_arguments(const Course& course) {
  const HookConfig& hook = course.hook;
  if (hook.url.empty()) {
    return "--socket " + shell_word(course.socket.string());
  }
  std::string words = fmt::format("--url {} --name-depth {}", shell_word(hook.url), name_depth(course));
  if (hook.token) {
    words += hook.token->file().empty() ? " --token-env " + shell_word(hook.token->variable())
                                        : " --token-file " + shell_word(hook.token->file().string());
  }
  return hook.ca_file.empty() ? words : words + " --ca-file " + shell_word(hook.ca_file.string());
}

std::string client_call(const Course& course, const HookScript& script) {
  std::uint64_t file_bytes = 1;
  for (const Assignment& assignment : course.assignments) {
    file_bytes = std::max(file_bytes, assignment.read.limits.file_bytes);
  }
  return fmt::format("{} {} --spool \"$spool\" \\\n    {} \\\n    --deadline-ms {} --file-bytes {} --body-bytes {}{}",
                     shell_word(script.program.string()), script.hook, daemon_arguments(course),
                     course.hook.deadline.count(), file_bytes, course.server.body_bytes,
                     course.hook.send_objects ? " --send-objects" : "");
}

/// Leaves a notice of the landing when the program cannot. A daemon on another host could not read the repository.
std::string spooling_by_shell(const Course& course) {
  if (!course.hook.url.empty()) {
    return "";
  }
  return fmt::format(R"( || (
    umask {}
    time=$(date +%s%N)
    name=$time-$$.post-receive
    {{
      printf 'twinprint-notice 1\nevent post-receive\ntime %s\nrepository ' "$time"
      pwd -P | sed 's/%/%25/g'
      printf 'name %s\n\n' "${{GL_PROJECT_PATH-}}"
      cat
      echo
    }} >"$spool/.$name" && mv "$spool/.$name" "$spool/$name"
  ))",
                     course.server.socket_group.empty() ? "077" : "027");
}

}  // namespace

std::string HookScript::text(const Course& course) const {
  const bool decides = hook == "pre-receive";
  std::string script = fmt::format(
      "{}{}\n# Installing again overwrites it, and `twinprint install --undo` removes it.\n{}"
      "spool={}\nrun_twinprint() {{\n  {}{}\n}} 2>/dev/null\n",
      k_script_mark, course_tag(course), made_folder ? k_made_folder_mark : "", shell_word(course.hook.spool.string()),
      client_call(course, *this), decides ? "" : spooling_by_shell(course));

  const std::string feed = earlier_hook.empty() ? "" : R"(printf '%s\n' "$updates" | )";
  script += fmt::format("{}{}run_twinprint\n", earlier_hook.empty() ? "" : "updates=$(cat)\n", feed);
  if (decides) {
    script +=
        fmt::format("# Only this status refuses the push, so no fault of twinprint's does.\n[ $? -ne {} ] || exit 1\n",
                    client::k_refusal_status);
  }
  if (earlier_hook.empty()) {
    return script + "exit 0\n";
  }
  return script + fmt::format("earlier={}{}\n[ -x \"$earlier\" ] || exit 0\n{}\"$earlier\" \"$@\"\n",
                              earlier_hook.is_relative() ? "${0%/*}/" : "", shell_word(earlier_hook.string()), feed);
}

std::optional<std::string> course_of_script(std::string_view text) {
  if (!text.starts_with(k_script_mark)) {
    return std::nullopt;
  }
  text.remove_prefix(k_script_mark.size());
  return std::string(text.substr(0, text.find('\n')));
}

bool script_made_folder(std::string_view text) { return text.find(k_made_folder_mark) != std::string_view::npos; }

std::string course_tag(const Course& course) {
  std::string tag = course.name;
  std::ranges::replace_if(
      tag, [](unsigned char byte) { return byte == '/' || byte == ' ' || std::iscntrl(byte) != 0; }, '-');
  return tag;
}

}  // namespace twinprint
