#include "daemon/staff/routes.hpp"

#include <fmt/format.h>

#include "config/open.hpp"
#include "core/check/allowing.hpp"
#include "core/report/formats/json_values.hpp"
#include "core/report/formats/page.hpp"
#include "core/report/formats/page_data.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"
#include "core/web/json_fields.hpp"
#include "daemon/http/credential.hpp"
#include "daemon/staff/access.hpp"
#include "daemon/staff/reporter_cache.hpp"

namespace twinprint {
namespace {

/// How many of the best pairs show their disguises and precedence in the list. Any pair is explained when opened.
constexpr std::size_t k_staff_explained_pairs = 100;

/// The assignment that a request is about.
struct StaffScope {
  std::shared_ptr<Checker> checker;
  ReportScope options;
  ReporterCache& cache;

  std::shared_ptr<const Reporter> reporter() const { return cache.current(checker, options); }
};

Response staff_json(std::string json) { return staff_response("application/json", std::move(json)); }

Response answer_assignments(const Course& course) {
  const auto name = [](const Assignment& assignment) { return to_json(assignment.name); };
  return staff_json(json_text(boost::json::object{{"assignments", json_array(course.assignments, name)}}));
}

Response answer_overview(const Request& /*request*/, const StaffScope& scope) {
  return staff_json(overview_data(scope.reporter()->report({.explain = k_staff_explained_pairs}), {}));
}

Response answer_pair(const Request& request, const StaffScope& scope) {
  const std::string a = request.query.get("a");
  const std::string b = request.query.get("b");
  const auto reporter = scope.reporter();
  const std::optional<Finding> finding = reporter->compare(a, b);
  if (!finding) {
    return error_response(404, no_such_pair(a, b).what());
  }
  const PairData data = pair_data(*finding);
  std::vector<std::string> files;
  files.reserve(data.files.size());
  for (const auto& [id, key] : data.files) {
    files.push_back(fmt::format(R"("{}":{})", id, file_data(*reporter->library()->document(key))));
  }
  return staff_json(fmt::format(R"({{"finding":{},"files":{{{}}}}})", data.pair, fmt::join(files, ",")));
}

Response answer_decision(const Request& request, const StaffScope& scope) {
  const boost::json::value body = parse_or_null(request.body);
  const std::optional<Review::State> state = value_up_to(Review::State::allowed, text_at(body, "/state"));
  if (!state) {
    return error_response(
        400,
        "this is no decision. Send a JSON object with a, b, note and state (confirmed, dismissed, allowed, open).");
  }
  scope.checker->decide(text_at(body, "/a"), text_at(body, "/b"),
                        {.state = *state, .note = text_at(body, "/note"), .reviewer = offered_user(request)},
                        scope.options);
  return staff_json("{}");
}

/// None unless the body has such a line.
std::optional<Position> line_at(const boost::json::value& body, const std::string& pointer) {
  const auto line = whole_text_as<std::uint32_t>(text_at(body, pointer + "/line"));
  const auto cell = whole_text_as<std::uint32_t>(text_at(body, pointer + "/cell"));
  return line ? std::optional(Position{.cell = cell.value_or(0), .line = *line}) : std::nullopt;
}

Response answer_allowing(const Request& request, const StaffScope& scope) {
  const boost::json::value body = parse_or_null(request.body);
  CodePlace place{
      .submission = text_at(body, "/submission"), .path = text_at(body, "/path"), .sha256 = text_at(body, "/sha256")};
  const std::optional<Position> first = line_at(body, "/first");
  const std::optional<Position> last = line_at(body, "/last");
  if (first && last) {
    place.lines = {*first, *last};
  }
  // Lines that cannot be read must not stand for the whole file.
  if (place.submission.empty() || place.path.empty() ||
      (!place.lines && (body.as_object().contains("first") || body.as_object().contains("last")))) {
    return error_response(400,
                          "this names no code. Send a JSON object with submission and path, and for a passage first "
                          "and last, each as {\"line\": 1}.");
  }
  const AllowedCode code =
      allow_code(*scope.checker, place, {.reviewer = offered_user(request), .note = text_at(body, "/note")});
  return staff_json(json_text(boost::json::object{{"number", code.number}}));
}

Response answer_taking_back(const Request& request, const StaffScope& scope) {
  const boost::json::value body = parse_or_null(request.body);
  const std::optional<std::int64_t> number = number_at(body, "/number");
  if (!number) {
    return error_response(400, "this names no allowed code. Send a JSON object with its number.");
  }
  take_back_code(*scope.checker, *number, {.reviewer = offered_user(request), .note = text_at(body, "/note")});
  return staff_json("{}");
}

/// Staff may see why something failed, which the daemon otherwise only logs.
Handler for_assignment(LiveCourse& live, const std::shared_ptr<ReporterCache>& cache,
                       Response (*answer)(const Request&, const StaffScope&)) {
  return [&live, cache, answer](const Request& request) {
    const std::string name = request.parameters.get("assignment");
    const auto course = live.course();
    const Assignment* assignment = course->find_assignment(name);
    try {
      const auto checker = live.checker(name);
      if (assignment == nullptr || !checker) {
        return error_response(404, fmt::format("the course has no assignment \"{}\". /staff lists them.", name));
      }
      return answer(request, {checker, report_scope(*course, *assignment), *cache});
    } catch (const Error& error) {
      return error_response(409, error.what());
    }
  };
}

}  // namespace

void add_staff_routes(Services& services) {
  LiveCourse& live = services.live;
  // The page holds no data, so a link from another site may open it.
  const Guard staff = [&live, access = std::make_shared<StaffAccess>()](const Request& request) {
    return access->require_token(request, live.course()->server.staff_token);
  };
  services.router.add({.method = "GET", .pattern = "/staff", .guard = staff, .handler = [](const Request&) {
                         return staff_response("text/html; charset=utf-8", html_page());
                       }});

  const auto add = [&](const char* method, const std::string& path, Handler handler) {
    const Guard guard = [staff](const Request& request) {
      const std::optional<Response> refusal = staff(request);
      return refusal ? refusal : require_same_site(request);
    };
    // Reporting on a large class can take longer than a forge waits for its webhook, which it never sends again.
    services.router.add({.method = method,
                         .pattern = "/v1/staff/assignments" + path,
                         .priority = Priority::background,
                         .guard = guard,
                         .handler = std::move(handler)});
  };
  const auto cache = std::make_shared<ReporterCache>();
  add("GET", "", [&live](const Request&) { return answer_assignments(*live.course()); });
  add("GET", "/{assignment}/overview", for_assignment(live, cache, answer_overview));
  add("GET", "/{assignment}/pair", for_assignment(live, cache, answer_pair));
  add("POST", "/{assignment}/decisions", for_assignment(live, cache, answer_decision));
  add("POST", "/{assignment}/allow-code", for_assignment(live, cache, answer_allowing));
  add("POST", "/{assignment}/disallow-code", for_assignment(live, cache, answer_taking_back));
}

}  // namespace twinprint
