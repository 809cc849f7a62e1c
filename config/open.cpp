#include "config/open.hpp"

#include "config/name_pattern.hpp"
#include "config/owners.hpp"
#include "core/source/content_id.hpp"

namespace twinprint {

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
  const auto roster = std::make_shared<const Roster>(course.roster);
  return {.assignment = assignment.name,
          .settings = assignment.settings,
          .policy = assignment.policy,
          .disclose = assignment.disclose,
          .reject_threshold = assignment.reject_threshold,
          .read = assignment.read,
          .is_staff = [roster](std::string_view name) { return roster->is_staff(name); },
          .people_of = [roster, assignment](
                           const Author& stored) { return student_author(*roster, assignment, stored.name).people; }};
}

SurveyOptions survey_options(const Course& course, const Assignment& assignment) {
  SurveyOptions options{.deadline = assignment.deadline};
  for (const std::string& name : assignment.compare_with) {
    options.others.push_back({.name = name, .store_file = store_file(course, course.assignment(name))});
  }
  return options;
}

std::shared_ptr<Checker> open_assignment(const Course& course, const Assignment& assignment) {
  auto checker = std::make_shared<Checker>(store_file(course, assignment), rules_of(course, assignment));
  take_in_references(course, assignment, *checker);
  return checker;
}

}  // namespace twinprint
