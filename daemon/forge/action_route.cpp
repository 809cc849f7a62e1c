#include <array>
#include <limits>
#include <map>
#include <memory>
#include <utility>

#include <boost/json/serialize.hpp>
#include <spdlog/spdlog.h>

#include "config/repositories/repositories.hpp"
#include "core/check/ref_change.hpp"
#include "core/report/student_text.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/web/json_fields.hpp"
#include "daemon/forge/job_token.hpp"
#include "daemon/forge/routes.hpp"
#include "daemon/http/credential.hpp"
#include "daemon/http/rate_limiter.hpp"
#include "daemon/runtime/try_each.hpp"

namespace twinprint {
namespace {

constexpr MetricName k_action_checks{"twinprint_action_checks_total", "Commits that the Action has had checked."};

Response action_is_off() {
  return error_response(404,
                        "this daemon takes no calls from the Action. Staff can set forge.oidc in the course file.");
}

Response action_answer(const StudentView& view) {
  boost::json::object answer = parse_or_null(view.to_json()).as_object();
  answer["annotations"] = student_workflow_commands(view);
  answer["summary"] = student_markdown(view);
  return {.content_type = "application/json", .body = boost::json::serialize(answer)};
}

/// A pull request's token names the test merge, "refs/pull/N/merge", and the commit to check is the head in it.
bool is_test_merge(const JobIdentity& job) { return job.event == "pull_request" && job.ref.ends_with("/merge"); }

/// Every object was checked against its id, so the token vouches for all that its commit leads to.
bool is_commit_of(const JobIdentity& job, const std::string& commit, const Repository& sent) {
  if (!sent.contains(job.commit) || !sent.contains(commit)) {
    return false;
  }
  return sent.peel_to_commit(job.commit) == sent.peel_to_commit(commit) ||
         (job.event == "pull_request" && sent.is_ancestor(commit, job.commit));
}

std::variant<RefChange, Response> read_upload(const Request& request, const JobIdentity& job,
                                              const Assignment& assignment) {
  try {
    const Repository sent = Repository::from_sent_objects(request.body);
    const std::string asked = request.query.contains("commit") ? request.query.get("commit") : job.commit;
    const std::string ref = is_test_merge(job) ? job.ref.substr(0, job.ref.rfind('/')) + "/head" : job.ref;
    auto change = is_commit_of(job, asked, sent) ? read_ref(sent, ref, asked, assignment.read) : std::nullopt;
    if (!change) {
      return error_response(403, "the commit is not the one that the token names. Send the job's own commit.");
    }
    // A push is stored once, so whatever was held back now would be hidden from the sweep too.
    if (change->tree.lacks_objects) {
      return error_response(422, "some of the commit's files were left out. Send all of its objects.");
    }
    return std::move(*change);
  } catch (const Error& error) {
    return error_response(400, error.what());
  }
}

/// A repository stays with the student whose it first was, so that renaming it passes no work off as another's.
Author author_of(const Course& course, const JobIdentity& job, const Ownership& by_name, const Store& store) {
  State first_names = store.state("repository ids");
  if (const auto first_name = first_names.get(job.repository_id)) {
    const auto first = in_assignment(course, identify_name(course, *first_name), *by_name.assignment);
    return first ? first->author : by_name.author;
  }
  first_names.put(
      std::array{StateEntry{.key = job.repository_id, .value = job.repository, .student = by_name.author.name}});
  return by_name.author;
}

class ActionRoute {
 public:
  explicit ActionRoute(Services& services) : m_services(services) {}

  std::optional<Response> screen(const Request& request) {
    const auto course = m_services.live.course();
    if (!course->forge || !course->forge->oidc) {
      return action_is_off();
    }
    return screen_job_token(offered_token(request), *course->forge, m_keys, now());
  }

  Response handle(const Request& request) {
    const auto course = m_services.live.course();
    if (!course->forge || !course->forge->oidc) {
      return action_is_off();
    }
    const auto verified = verify_job_token(offered_token(request), *course->forge, m_keys, now());
    if (const auto* refusal = std::get_if<Response>(&verified)) {
      return *refusal;
    }
    const auto& job = std::get<JobIdentity>(verified);
    if (const auto wait =
            m_limiter.take(job.repository_id, static_cast<unsigned>(course->server.requests_per_minute))) {
      return too_many_requests(*wait);
    }
    const auto owner = identify_name(*course, job.repository);
    if (!owner) {
      return error_response(404,
                            "the repository belongs to no assignment. Staff can check `repos` in the course file.");
    }
    // The starter repository's own workflow runs too.
    if (!owner->is_student()) {
      return action_answer({});
    }
    return check(request, *course, job, in_each_assignment(*course, *owner));
  }

 private:
  Response check(const Request& request, const Course& course, const JobIdentity& job,
                 std::span<const Ownership> owners) {
    std::map<const Assignment*, RefChange> changes;
    for (const Ownership& owner : owners) {
      auto upload = read_upload(request, job, *owner.assignment);
      if (const auto* refusal = std::get_if<Response>(&upload)) {
        spdlog::warn("{}: turned down the Action's upload: {}", printable(job.repository), printable(refusal->body));
        return *refusal;
      }
      changes.emplace(owner.assignment, std::get<RefChange>(std::move(upload)));
    }

    StudentView whole;
    const std::exception_ptr fault = try_each(owners, [&](const Ownership& owner) {
      const std::string& assignment = owner.assignment->name;
      const std::shared_ptr<Checker> checker = m_services.live.checker(assignment);
      if (!checker) {
        return;  // A reload has just removed it.
      }
      Push push{.author = author_of(course, job, owner, checker->store()),
                .pusher = job.actor,
                .repository = job.repository,
                .source = PushSource::action,
                .received = request.received};
      push.refs.push_back(std::move(changes.at(owner.assignment)));
      const StudentView view = check_landed_push(m_services, *checker, push);
      m_services.metrics.count(k_action_checks,
                               {{"assignment", assignment}, {"verdict", std::string(name_of(view.verdict()))}});
      whole.add(view);
    });
    if (fault && whole.verdict() == Verdict::clear) {
      std::rethrow_exception(fault);
    }
    return action_answer(whole);
  }

  Services& m_services;
  IssuerKeys m_keys;
  RateLimiter m_limiter;
};

}  // namespace

void add_action_route(Services& services) {
  const auto route = std::make_shared<ActionRoute>(services);
  services.router.add({.method = "POST",
                       .pattern = "/v1/action/check",
                       .priority = Priority::push,
                       .body_bytes = std::numeric_limits<std::uint64_t>::max(),
                       .guard = [route](const Request& request) { return route->screen(request); },
                       .handler = [route](const Request& request) { return route->handle(request); }});
}

}  // namespace twinprint
