#include "ci/outbox/status_job.hpp"

#include <boost/json/serialize.hpp>

#include "core/util/error.hpp"
#include "core/util/text.hpp"
#include "core/web/json_fields.hpp"

namespace twinprint {

std::string StatusJob::key() const { return lower_case(status.repository) + "@" + status.commit; }

std::string StatusJob::payload() const {
  boost::json::object json{{"push", push},
                           {"repository", status.repository},
                           {"commit", status.commit},
                           {"ref", status.ref},
                           {"view", parse_or_null(status.view.to_json())}};
  if (!status.assignment.empty()) {
    json["assignment"] = status.assignment;
  }
  return boost::json::serialize(json);
}

StatusJob StatusJob::from_payload(std::string_view payload) {
  const boost::json::value json = parse_or_null(payload);
  const auto push = number_at(json, "/push");
  if (!push || !json.get_object().contains("view")) {
    throw Error("an entry of the outbox cannot be read. Run `twinprint doctor` to check the store.");
  }
  return {.push = *push,
          .status = {.repository = text_at(json, "/repository"),
                     .commit = text_at(json, "/commit"),
                     .ref = text_at(json, "/ref"),
                     .view = StudentView::from_json(boost::json::serialize(json.at("view"))),
                     .assignment = text_at(json, "/assignment")}};
}

std::filesystem::path outbox_lock_file(const Store& store, std::string_view purpose) {
  return fmt::format("{}-{}.lock", store.file().string(), purpose);
}

}  // namespace twinprint
