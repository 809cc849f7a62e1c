#include "daemon/forget/forgetting.hpp"

#include <algorithm>

#include "ci/forge/forge.hpp"
#include "ci/sweep/report_files.hpp"
#include "config/open.hpp"
#include "core/model/snapshot.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

std::string erased_text(const Erased& erased) {
  std::string text = fmt::format("{}, {}, {}, {}, {}", counted(erased.authors, "submission"),
                                 counted(erased.pushes, "push", "pushes"), counted(erased.files, "file"),
                                 counted(erased.decisions, "decision"), counted(erased.mentions, "other mention"));
  if (erased.shared_files > 0) {
    text += fmt::format(". Kept, as others handed in the same: {}", counted(erased.shared_files, "file"));
  }
  return text;
}

bool may_be_there(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::symlink_status(path, ignored).type() != std::filesystem::file_type::not_found;
}

}  // namespace

Forgetting::Forgetting(const Course& course, const std::optional<std::string>& student, const Assignment* assignment) {
  for (const Assignment& each : course.assignments) {
    if (assignment == nullptr || &each == assignment) {
      add_part(course, each, student);
    } else if (std::ranges::count(each.compare_with, assignment->name) > 0) {
      add_part(course, each, fmt::format("{}{}/{}", k_archive_prefix, assignment->name, student.value_or("")));
    }
  }
  for (const Part& part : m_parts) {
    if (part.erased.empty()) {
      continue;
    }
    add_repositories(course, part);
    for (const Assignment& each : course.assignments) {
      if (each.name == part.assignment || std::ranges::count(each.compare_with, part.assignment) > 0) {
        add_reports(course, each);
      }
    }
  }
  const Spool spool(course.hook.spool);
  for (const Spool& each : {spool, spool.aside()}) {
    add_notices(course, each, student, assignment);
  }
}

void Forgetting::add_part(const Course& course, const Assignment& assignment, const std::optional<std::string>& name) {
  if (const std::filesystem::path file = store_file(course, assignment); may_be_there(file)) {
    const Store store(file, Store::Opening::existing);
    m_parts.push_back(
        {assignment.name, store, name, name ? store.preview_forget(*name) : store.preview_forget_everything()});
  }
}

void Forgetting::add_repositories(const Course& course, const Part& part) {
  for (const Author& author : part.store.pushes().authors()) {
    if (author.standing != Standing::student || author.name != part.name.value_or(author.name)) {
      continue;
    }
    for (const PushRecord& push : part.store.pushes().of(author.name)) {
      // A webhook names a repository as its forge does.
      const auto on_forge = course.forge ? name_under_owner(*course.forge, push.repository) : std::nullopt;
      const std::string url = on_forge ? clone_url(*course.forge, *on_forge) : push.repository;
      if (const std::filesystem::path mirror = mirror_path(course, url); may_be_there(mirror)) {
        m_copies.insert(mirror);
      }
      if (push.repository.starts_with('/') ? may_be_there(push.repository) : !push.repository.empty()) {
        m_repositories.insert(url);
      }
    }
  }
}

void Forgetting::add_notices(const Course& course, const Spool& spool, const std::optional<std::string>& student,
                             const Assignment* assignment) {
  for (const std::string& name : spool.names()) {
    try {
      const std::optional<Notice> notice = spool.load(name);
      const std::vector<Ownership> owners = notice ? student_behind(course, *notice) : std::vector<Ownership>();
      // A push that is another assignment's too must still reach that one.
      const auto is_kept = [&](const Ownership& owner) {
        return (student && owner.author.name != *student) || (assignment != nullptr && owner.assignment != assignment);
      };
      if (owners.empty() || std::ranges::any_of(owners, is_kept)) {
        continue;
      }
      m_notices.emplace_back(spool, name);
      if (may_be_there(notice->repository)) {
        m_repositories.insert(notice->repository);
      }
    } catch (const Error&) {
      m_unreadable.push_back(spool.folder() / name);
    }
  }
}

void Forgetting::add_reports(const Course& course, const Assignment& assignment) {
  for (const std::filesystem::path& report : possible_report_files(course, assignment)) {
    if (may_be_there(report)) {
      m_copies.insert(report);
    }
  }
}

bool Forgetting::finds_nothing() const {
  return m_notices.empty() && std::ranges::all_of(m_parts, [](const Part& part) { return part.erased.empty(); });
}

std::string Forgetting::plan() const {
  std::string text;
  for (const Part& part : m_parts) {
    if (!part.erased.empty()) {
      text += fmt::format("  {}: {}.\n", part.assignment, erased_text(part.erased));
    }
  }
  if (!m_copies.empty()) {
    text += fmt::format("  The sweep's reports and mirrors that hold this work: {} in all.\n", m_copies.size());
  }
  if (!m_notices.empty()) {
    text += fmt::format("  The hooks' spool: {} of pushes.\n", counted(m_notices.size(), "notice"));
  }
  if (!m_unreadable.empty()) {
    text += fmt::format("These cannot be read, and stay. Delete them if they may hold this work:\n  {}\n",
                        printable(first_few(m_unreadable)));
  }
  return text;
}

void Forgetting::carry_out() const {
  // Before the stores, or a running daemon would bring the work back from here.
  for (const auto& [spool, name] : m_notices) {
    spool.remove(name);
  }
  // These go before them too, since only the stores tell which they are.
  for (const std::filesystem::path& copy : m_copies) {
    std::error_code failure;
    if (std::filesystem::remove_all(copy, failure); failure) {
      throw Error("cannot remove {}: {}. Run as its owner.", printable(copy.string()), failure.message());
    }
  }
  for (const Part& part : m_parts) {
    part.name ? part.store.forget(*part.name) : part.store.forget_everything();
  }
}

std::string Forgetting::outlook() const {
  if (m_repositories.empty()) {
    return "";
  }
  const std::size_t more = m_repositories.size() - 1;
  return fmt::format(
      "No repository was touched. The next sweep or push takes the work in again, without its history of\n"
      "pushes or its decisions, unless you remove it or take it out of the course file:\n  {}{}\n",
      printable(*m_repositories.begin()), more > 0 ? fmt::format(" and {} more", more) : "");
}

}  // namespace twinprint
