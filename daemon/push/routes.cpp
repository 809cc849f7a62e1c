#include "daemon/push/routes.hpp"

#include <algorithm>
#include <limits>
#include <memory>
#include <system_error>

#include <spdlog/spdlog.h>

#include "config/open.hpp"
#include "core/report/student_text.hpp"
#include "core/util/printable.hpp"
#include "daemon/http/credential.hpp"
#include "daemon/http/rate_limiter.hpp"
#include "daemon/push/backlog.hpp"
#include "daemon/push/current_course.hpp"
#include "daemon/push/pushed_code.hpp"
#include "daemon/push/receipt.hpp"
#include "daemon/push/recording.hpp"
#include "daemon/runtime/try_each.hpp"

namespace twinprint {
namespace {

constexpr MetricName k_checked_metric{"twinprint_pushes_total", "Pushes that were checked while their hook waited."};

/// The hook has stopped waiting. It spools the push, so the work is not lost.
class TooLate : public Error {
 public:
  TooLate() : Error("the daemon could not answer in time.") {}
};

Response hook_reply(const Outcomes& outcomes = {}) {
  StudentView view;
  for (const auto& [assignment, outcome] : outcomes) {
    view.add(outcome.view);
  }
  const Verdict verdict = view.verdict();
  return {.body = fmt::format("twinprint {}\n{}\n{}", verdict == Verdict::refused ? "refuse" : "accept",
                              verdict == Verdict::clear ? "" : "receipt " + receipt_for(verdict, outcomes) + "\n",
                              student_text(view))};
}

Notice notice_in(const Request& request) {
  Notice notice = parse_notice(request.body);
  if (request.channel != Channel::socket && !(notice.repository.empty() && notice.quarantine.empty())) {
    throw BadNotice("paths on disk are not accepted over the network. Name the repository and send its objects.");
  }
  return notice;
}

/// Once the hook has ended, Git moves or deletes the quarantine, so what was read from it may have gaps.
void require_hook_waiting(const Notice& notice, Timestamp deadline) {
  std::error_code unreadable;
  const bool reads_quarantine = notice.objects.empty() && !notice.quarantine.empty();
  if (now() >= deadline || (reads_quarantine && !std::filesystem::exists(notice.quarantine, unreadable))) {
    throw TooLate();
  }
}

Outcome check_code(const Repository& repository, const Notice& notice, const Ownership& owner, Checker& checker,
                   Timestamp deadline) {
  const std::vector<RefUpdate> branches = branches_beside_new_refs(notice);
  require_hook_waiting(notice, deadline);  // Or the branches may hold this very push.
  record_unseen_work(notice, owner, checker, branches);

  Push push = push_of(notice, owner, Fate::pending);
  push.answer_may_be_lost = true;
  Outcome whole;
  read_pushed_code(repository, notice.updates, *owner.assignment, push, [&](const Push& part) {
    require_hook_waiting(notice, deadline);
    const Outcome outcome = checker.check(part);
    whole.refs.insert(whole.refs.end(), outcome.refs.begin(), outcome.refs.end());
    if (outcome.view.verdict() > whole.view.verdict()) {
      whole.view = outcome.view;
    }
  });
  return whole;
}

class HookRoutes {
 public:
  explicit HookRoutes(Services& services) : m_services(services), m_backlog(services) {}

  Backlog& backlog() { return m_backlog; }

  Response check(const Request& request, const Course& course, const Notice& notice,
                 std::span<const Ownership> owners) {
    if (notice.event != Notice::Event::pre_receive) {
      return error_response(400, "this route takes only a pre-receive. Send other notices to /v1/hook/record.");
    }
    if (std::ranges::all_of(notice.updates, &std::string::empty, &RefUpdate::new_id)) {
      return hook_reply();
    }
    const std::string& first_assignment = owners.front().assignment->name;
    const bool local = request.channel == Channel::socket;
    const Repository repository = open_pushed_objects(notice);
    if (const auto wait = m_limiter.take(first_assignment + "/" + owners.front().author.name,
                                         local ? 0 : static_cast<unsigned>(course.server.requests_per_minute))) {
      return too_many_requests(*wait);
    }
    const Timestamp deadline = (local ? notice.time : request.received) + notice.wait;
    if (!m_backlog.catch_up(first_assignment, deadline)) {
      throw TooLate();
    }
    Outcomes outcomes;
    bool has_news = false;
    const std::exception_ptr fault = try_each(owners, [&](const Ownership& owner) {
      const std::shared_ptr<Checker> checker = m_services.live.checker(owner.assignment->name);
      if (!checker) {
        throw TooLate();
      }
      take_in_starters(*checker);
      Outcome outcome = check_code(repository, notice, owner, *checker, deadline);
      note_checked(request, notice, owner, outcome);
      has_news = has_news || outcome.view.verdict() != Verdict::clear;
      outcomes.emplace(owner.assignment->name, std::move(outcome));
    });
    // An assignment that missed the push gets it once it has landed.
    if (fault && !has_news) {
      std::rethrow_exception(fault);
    }
    return hook_reply(outcomes);
  }

  Response record(const Request& request, const Course& course, const Notice& notice,
                  std::span<const Ownership> owners) {
    if (!m_backlog.catch_up(owners.front().assignment->name, request.received + course.server.request_time)) {
      throw TooLate();
    }
    m_backlog.record(notice, owners);
    return hook_reply();
  }

  /// What both routes do around their own step.
  Response handle(const Request& request, decltype(&HookRoutes::check) step) {
    Notice notice;
    try {
      notice = notice_in(request);
    } catch (const BadNotice& error) {
      return error_response(400, error.what());
    }
    const std::shared_ptr<const Course> course = course_for(notice, m_services.live);
    const std::vector<Ownership> owners = student_behind(*course, notice);
    if (owners.empty()) {
      spdlog::debug("no student's repository: {} {}", printable(notice.repository.string()), printable(notice.name));
      return hook_reply();
    }
    const auto fail = [&](unsigned status, const Error& error) {
      spdlog::warn("{}: a push of {}: {}", owners.front().assignment->name, printable(owners.front().author.name),
                   printable(error.what()));
      return error_response(status, error.what());
    };
    try {
      return (this->*step)(request, *course, notice, owners);
    } catch (const TooLate& error) {
      return fail(503, error);
    } catch (const BadNotice& error) {
      const bool can_send = step == &HookRoutes::check && notice.objects.empty();
      return can_send ? error_response(428, fmt::format("send the objects: {}", error.what())) : fail(422, error);
    }
  }

 private:
  void note_checked(const Request& request, const Notice& notice, const Ownership& owner, const Outcome& outcome) {
    if (owner.assignment->is_part_of_repositories &&
        std::ranges::count(outcome.refs, 0, &RefOutcome::push) == std::ssize(outcome.refs)) {
      return;
    }
    const std::string& assignment = owner.assignment->name;
    const std::string verdict(name_of(outcome.view.verdict()));
    m_services.metrics.count(k_checked_metric, {{"assignment", assignment}, {"verdict", verdict}});
    spdlog::info("{}: checked the push of {} to {} in {} ms: {}", assignment, printable(owner.author.name),
                 printable(notice.updates.front().ref), (now() - request.received).count(), verdict);
  }

  Services& m_services;
  Backlog m_backlog;
  RateLimiter m_limiter;
};

}  // namespace

void add_hook_routes(Services& services) {
  const auto routes = std::make_shared<HookRoutes>(services);
  const auto add = [&](const char* pattern, decltype(&HookRoutes::check) step) {
    services.router.add({.method = "POST",
                         .pattern = pattern,
                         .priority = Priority::push,
                         .body_bytes = std::numeric_limits<std::uint64_t>::max(),
                         .guard =
                             [&services](const Request& request) {
                               return require_socket_or_token(request, services.live.course()->hook.token,
                                                              "hook.token");
                             },
                         .handler = [routes, step](const Request& request) { return routes->handle(request, step); }});
  };
  add("/v1/hook/check", &HookRoutes::check);
  add("/v1/hook/record", &HookRoutes::record);
  // It returns only when stopped, or after a fault.
  services.jobs.every("spool", std::chrono::seconds(5),
                      [routes](const std::stop_token& stop) { routes->backlog().follow(stop); });
}

}  // namespace twinprint
