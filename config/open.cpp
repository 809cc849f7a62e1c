#include "config/open.hpp"

#include "config/repositories/name_pattern.hpp"
#include "config/repositories/owners.hpp"
#include "core/source/content_id.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {

namespace {

template <typename AuthorOf>
std::vector<Reference> references_at(const Course& course, const std::vector<std::string>& locations,
                                     const AuthorOf& author_of) {
  std::vector<Reference> references;
  references.reserve(locations.size());
  for (const std::string& location : locations) {
    references.push_back({.location = location,
                          .path = reference_path(course, location),
                          .absent_text = std::string(absent_reference_text(location)),
                          .author_of = std::bind_front(author_of, location),
                          .name = reference_label(course, location)});
  }
  return references;
}

}  // namespace

std::filesystem::path store_file(const Course& course, const Assignment& assignment) {
  return course.store / (assignment.name + ".sqlite");
}

std::filesystem::path mirrors_folder(const Course& course) { return course.store / "mirrors"; }

std::filesystem::path mirror_path(const Course& course, std::string_view url) {
  constexpr std::size_t digits = 32;
  return mirrors_folder(course) / (ContentId::of(url).hex().substr(0, digits) + ".git");
}

std::filesystem::path reference_path(const Course& course, const std::string& location) {
  return is_url(location) ? mirror_path(course, location) : std::filesystem::path(location);
}

std::string_view absent_reference_text(std::string_view location) {
  return is_url(location) ? "it has not been fetched. Run `twinprint sweep`."
                          : "it is not there. Create it, or correct the course file.";
}

Rules rules_of(const Course& course, const Assignment& assignment) {
  const auto kept = std::make_shared<const Course>(course);  // A copy, as the rules may outlive `course`.
  const auto of_starter = [](const std::string& location, const Entry& /*entry*/) { return starter_author(location); };
  const auto of_archive = [kept, assignment](const std::string& location, const Entry& entry) {
    return archive_author(*kept, assignment, location, entry);
  };
  return {
      .assignment = assignment.name,
      .settings = assignment.settings,
      .policy = assignment.policy,
      .disclose = assignment.disclose,
      .warn_threshold = assignment.warn_threshold,
      .reject_threshold = assignment.reject_threshold,
      .read = assignment.read,
      .starters = references_at(course, assignment.starters, of_starter),
      .archives = references_at(course, assignment.archives, of_archive),
      .is_staff = [kept](std::string_view name) { return kept->roster.is_staff(name); },
      .people_of = [kept, assignment](
                       const Author& stored) { return student_author(kept->roster, assignment, stored.name).people; },
      .is_listed = listed_references(course, assignment),
      .is_part_of_repositories = assignment.is_part_of_repositories};
}

ReportScope report_scope(const Course& course, const Assignment& assignment) {
  ReportScope scope{.deadline = assignment.deadline, .time_zone = zone_or_local(course.time_zone)};
  for (const std::string& name : assignment.compare_with) {
    const Assignment& other = course.assignment(name);
    scope.others.push_back(
        {.name = name, .store_file = store_file(course, other), .is_listed = listed_references(course, other)});
  }
  return scope;
}

std::shared_ptr<Checker> open_assignment(const Course& course, const Assignment& assignment) {
  auto checker = std::make_shared<Checker>(store_file(course, assignment), rules_of(course, assignment));
  take_in_references(*checker);
  return checker;
}

}  // namespace twinprint
