#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "config/repositories/repositories.hpp"
#include "core/util/clock.hpp"
#include "core/util/error.hpp"

namespace twinprint {

/// The fault is in a notice or in the objects that it names, not in the store, so trying again will not help.
class BadNotice : public Error {
 public:
  using Error::Error;
};

struct RefUpdate {
  std::string old_id;  ///< Empty for a new ref.
  std::string new_id;  ///< Empty for a deletion.
  std::string ref;

  bool operator==(const RefUpdate&) const = default;
};

/// What twinprint-hook says, in a request or a file of the spool. docs/http.md gives the format.
struct Notice {
  enum class Event : std::uint8_t { pre_receive, post_receive, told };

  Event event = Event::pre_receive;
  Timestamp time;                    ///< When the hook started; never in the future.
  std::chrono::milliseconds wait{};  ///< How long it waits for an answer.
  std::filesystem::path repository;  ///< Empty from another host.
  std::filesystem::path quarantine;
  std::string name;  ///< What the server calls the repository; may be empty.
  std::string pusher;
  std::string receipt;
  std::set<std::string, std::less<>> lost;  ///< Commits that no ref reaches any more, if the hook looked.
  std::vector<RefUpdate> updates;
  std::string objects;  ///< As Repository::from_sent_objects() takes them; empty if none were sent.
};

/// Throws BadNotice.
Notice parse_notice(std::string_view text);

/// The student or team whose repository it is, in each assignment that has it. Empty for one outside the course, and
/// for staff's or starter code, which must not be taken from a push that the server may yet refuse.
std::vector<Ownership> student_behind(const Course& course, const Notice& notice);

}  // namespace twinprint
