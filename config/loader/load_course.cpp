#include <algorithm>
#include <iterator>

#include "config/calendar.hpp"
#include "config/course.hpp"
#include "config/loader/sections.hpp"

namespace twinprint {

Course load_course(const std::filesystem::path& file) {
  using loader::Key;
  using loader::Value;

  const Value root = Value::load(file);
  Course course{.file = std::filesystem::absolute(file).lexically_normal(), .store = root.path_from("state")};
  loader::Keys keys{
      {"course", [&](const Value& value) { course.name = value.text(); }, Key::Need::required},
      {"store", [&](const Value& value) { course.store = value.path(); }},
      {"socket", [&](const Value& value) { course.socket = value.path(); }},
      {"time_zone",
       [&](const Value& value) {
         course.time_zone = value.text();
         check_time_zone(course.time_zone);
       }},
      {"roster", [&](const Value& value) { course.roster = load_roster(value.path(), course.warnings); }},
      {"staff",
       [&](const Value& value) {
         for (const std::string& id : value.texts()) {
           course.roster.make_staff(id);
         }
       }},
      {"hook", [&](const Value& value) { loader::read_hook(value, course.hook); }},
      {"server", [&](const Value& value) { loader::read_server(value, course.server); }},
      {"forge", [&](const Value& value) { course.forge = loader::read_forge(value); }},
      {"sweep", [&](const Value& value) { loader::read_sweep(value, course.sweep); }},
  };
  Assignment defaults;
  std::ranges::move(loader::inherited_keys(defaults), std::back_inserter(keys));
  keys.push_back({"assignments",
                  [&](const Value& value) { course.assignments = loader::read_assignments(value, course, defaults); },
                  Key::Need::required});
  root.read(keys);

  if (course.socket.empty()) {
    course.socket = course.store / "twinprint.sock";
  }
  if (course.hook.spool.empty()) {
    course.hook.spool = course.store / "spool";
  }
  if (course.sweep.reports.empty()) {
    course.sweep.reports = course.store / "reports";
  }
  return course;
}

}  // namespace twinprint
