#include "core/intake/layouts/layout.hpp"
#include "core/intake/layouts/records.hpp"

namespace twinprint {
namespace {

std::vector<Layout> make_platform_layouts() {
  constexpr Form::Of record = Form::Of::record;
  // Blackboard translates the word. Its `id` has the assignment's title before it, until the records are read.
  const std::string blackboard_attempt =
      R"((?<id>.+?)_(?:attempt|poging|versuch|intento|tentative|tentativa|tentativo|forsøg|forsøk|försök))"
      R"(_(?<attempt>\d{4}(?:-\d\d){5}))";
  // Brightspace writes the time as the instructor's language does.
  const std::string brightspace_time = R"((?:(?! - ).)*(?<!\d)20\d\d(?!\d)(?:(?! - ).)*\d(?:(?! - ).)*)";
  const std::string address = R"((?<id>[^@ ]+@[^@_ ]+))";
  return {
      // From lib/content_zipper.rb of canvas-lms. A name may end in digits, so long numbers are tried first.
      {.name = "canvas",
       .title = "a Canvas download",
       .sign = Layout::Sign::numbers,
       .forms = {Form(R"((?:late_)?anon_(?<number>[a-z\d]{5})_(?:text|link)\.html)", record),
                 Form(R"((?:late_)?anon_(?<number>[a-z\d]{5})_(?<upload>\d+)_(?<file>.+))"),
                 Form(R"((?<name>.+?)_?(?<number>\d+)_question_\d+_(?<upload>\d+)_(?<file>.+))"),
                 Form(R"((?<name>.+?)(?:_late)?_(?<number>\d{3,})_(?<upload>\d{3,})_(?<file>.+))"),
                 Form(R"((?<name>.+?)(?:_late)?_(?<number>\d+)_(?:text|link)\.html)", record),
                 Form(R"((?<name>.+?)(?:_late)?_(?<number>\d+)_(?<upload>\d+)_(?<file>.+))")}},
      // From mod/assign/classes/downloader.php. The default team has no number.
      {.name = "moodle",
       .title = "a Moodle download",
       .forms = {Form(R"((?<name>.+?)(?:_(?<number>\d+))?_assignsubmission_(?:onlinetext|comments).*)", record),
                 Form(R"((?<name>.+?)(?:_(?<number>\d+))?_assignsubmission_[a-z\d]+_?(?<file>.+)?)")},
       .team_before_name = true},
      {.name = "blackboard",
       .title = "a Blackboard download",
       .forms = {Form(blackboard_attempt + R"(\.txt)", record), Form(blackboard_attempt + R"((?:_(?<file>.+))?)")},
       .read_records = read_blackboard_receipts},
      {.name = "brightspace",
       .title = "a Brightspace download",
       .forms = {Form(R"((?<number>\d+)-\d+ - (?<name>.+?)(?: - (?<member>.+?))?? - (?<attempt>)" + brightspace_time +
                      R"()(?: - (?<file>.+))?)")},
       .index = "index.html"},
      {.name = "gradescope",
       .title = "a Gradescope export",
       .sign = Layout::Sign::index,
       .forms = {Form(R"(submission_(?<number>\d+))")},
       .index = "submission_metadata.yml",
       .read_records = read_gradescope_metadata},
      // From download_filename() in submissions_controller.rb, which puts the address before the last two words.
      {.name = "autolab",
       .title = "an Autolab download",
       .forms = {Form("annotated_" + address + R"(_\d+_.+)", record),
                 Form(address + R"(_\d+_(?:.+_)?autograde\.txt)", record),
                 Form(address + R"((?:_\k<id>)?_(?<attempt>\d+)_(?<file>.+))"),
                 Form(R"((?<attempt>\d+)_)" + address + R"(_(?<file>[^_]+_[^_]+))")}},
      // From app/helpers/export_helper.rb. The forms are for an export without its index.
      {.name = "dodona",
       .title = "a Dodona export",
       .sign = Layout::Sign::index,
       .forms = {Form(R"((?<task>.+)/(?<name>.+)/(?<attempt>\d+))"), Form(R"((?<task>.+)/(?<name>.+))")},
       .index = "info.csv",
       .read_records = read_dodona_info},
  };
}

}  // namespace

std::span<const Layout> platform_layouts() {
  static const std::vector<Layout> layouts = make_platform_layouts();
  return layouts;
}

}  // namespace twinprint
