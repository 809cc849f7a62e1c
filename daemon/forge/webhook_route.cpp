#include <utility>

#include <spdlog/spdlog.h>

#include "config/open.hpp"
#include "config/repositories/repositories.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "daemon/forge/routes.hpp"
#include "daemon/forge/webhook.hpp"
#include "daemon/http/credential.hpp"
#include "daemon/runtime/try_each.hpp"

namespace twinprint {
namespace {

/// GitHub sends none that is larger.
constexpr std::uint64_t k_webhook_bytes = 25U << 20U;
constexpr MetricName k_webhooks{"twinprint_webhooks_total", "Webhook deliveries whose body was read."};

Response webhook_not_authentic() {
  return unauthorized(
      "the delivery is not from the course's forge. Give the webhook forge.webhook_secret as its secret.");
}

std::optional<Response> screen_webhook(const Course& course, const Request& request) {
  if (!course.forge || !course.forge->webhook_secret) {
    return error_response(404, "this daemon takes no webhooks. Set forge.webhook_secret in the course file.");
  }
  if (webhook_proof(course.forge->kind, request).empty()) {
    return webhook_not_authentic();
  }
  return std::nullopt;
}

/// What has nothing to do with the course is no failure, which would get the webhook switched off. Nor is there a
/// limit on how often the forge may call, as it does not deliver again by itself.
Response receive_webhook(const Course& course, const Request& request, Metrics& metrics, WebhookWorker& worker) {
  const auto counted = [&](const char* result, Response response) {
    metrics.count(k_webhooks, {{"result", result}});
    return response;
  };
  const ForgeSettings& forge = *course.forge;
  if (!is_authentic_webhook(forge.kind, request, forge.webhook_secret->reveal())) {
    return counted("refused", webhook_not_authentic());
  }
  std::optional<PushEvent> event;
  try {
    event = read_push_event(forge.kind, request);
  } catch (const Error& error) {
    return counted("refused", error_response(400, error.what()));
  }
  if (!event) {
    return counted("ignored", {.body = "ignored: no push\n"});
  }
  const auto owner =
      name_under_owner(forge, event->repository) ? identify_name(course, event->repository) : std::nullopt;
  if (!owner || owner->staff) {
    spdlog::info("{}: ignored a webhook, as it is no student's repository", printable(event->repository));
    return counted("ignored", {.body = "ignored: no student's repository\n"});
  }

  const std::string key = ContentId::of(request.body).hex();
  bool is_new = false;
  const std::exception_ptr fault = try_each(in_each_assignment(course, *owner), [&](const Ownership& there) {
    // Not through the Checker, whose opening can take longer than the forge waits.
    Queue queue = webhook_queue(Store(store_file(course, *there.assignment)));
    if (!queue.find(key)) {
      queue.put(key, there.author.name, event->payload());
      is_new = true;
    }
  });
  if (is_new) {
    worker.note_arrival();
  }
  if (fault) {
    std::rethrow_exception(fault);
  }
  if (!is_new) {
    return counted("repeated", {.body = "received before\n"});
  }
  return counted("stored", {.status = 202, .body = "stored\n"});
}

}  // namespace

void add_webhook_route(Services& services, std::shared_ptr<WebhookWorker> worker) {
  services.router.add(
      {.method = "POST",
       .pattern = "/v1/webhooks/push",
       .body_bytes = k_webhook_bytes,
       .guard = [&services](const Request& request) { return screen_webhook(*services.live.course(), request); },
       .handler =
           [&services, worker = std::move(worker)](const Request& request) {
             const auto course = services.live.course();
             auto refusal = screen_webhook(*course, request);
             return refusal ? std::move(*refusal) : receive_webhook(*course, request, services.metrics, *worker);
           }});
}

}  // namespace twinprint
