#include "ci/forge/paced_client.hpp"

#include <utility>

#include <unistd.h>

#include "ci/forge/forge_error.hpp"
#include "ci/waiting.hpp"

namespace twinprint {
namespace {

/// In place, as the lock belongs to this very file.
void save_pace(const Pace& pace, const Descriptor& file) {
  const std::string text = pace.saved();
  if (::pwrite(file.get(), text.data(), text.size(), 0) != std::ssize(text) ||
      ::ftruncate(file.get(), std::ssize(text)) != 0) {
    throw Error("cannot note the forge's rate limits: {}. Check that the store's disk has room.", system_error_text());
  }
}

}  // namespace

PacedClient::PacedClient(const ForgeSettings& settings, ForgeOptions options)
    : m_limits(settings.limits),
      m_options(std::move(options)),
      m_http(settings.ca_file, std::chrono::seconds(m_limits.request_seconds), m_options.stop) {}

HttpReply PacedClient::send(const HttpRequest& request, RequestCost cost) {
  const std::filesystem::path path = m_options.store / "forge.pace";
  const Timestamp give_up = now() + m_options.patience;
  Timestamp turn;
  do {
    // Somebody else's request may be under way.
    const Descriptor file = lock_until(path, give_up + std::chrono::seconds(m_limits.request_seconds), m_options.stop);
    if (!file) {
      break;
    }
    Pace pace(m_limits, read_file(path), now());
    if (pace.earliest(cost) <= now()) {
      HttpReply reply = send_and_note(request, cost, pace, file);
      if (!is_rate_limited(reply)) {
        return reply;
      }
    }
    turn = pace.earliest(cost);
  } while (turn <= give_up && sleep_until(turn, m_options.stop));

  turn = std::max(turn, now());
  throw ForgeError(
      ForgeError::Cause::limited,
      fmt::format("the forge's rate limit allows no request before {}. Try again then.", format_time(turn)), turn);
}

HttpReply PacedClient::send_and_note(const HttpRequest& request, RequestCost cost, Pace& pace, const Descriptor& file) {
  const auto note_end = [&] {
    if (cost == RequestCost::write) {
      pace.note_write(now());
    }
    save_pace(pace, file);
  };
  HttpReply reply;
  try {
    const Lock lock(m_mutex);
    reply = m_http.send(request);
  } catch (const ForgeError&) {
    note_end();
    throw;
  }
  pace.note_reply(reply, cost, now());
  note_end();
  return reply;
}

}  // namespace twinprint
