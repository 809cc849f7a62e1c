#include "ci/forge/check_run.hpp"

#include <algorithm>
#include <span>

#include "ci/forge/forge_error.hpp"
#include "core/report/student_text.hpp"
#include "core/source/content_id.hpp"
#include "core/util/printable.hpp"
#include "core/web/encodings.hpp"
#include "core/web/json_fields.hpp"

namespace twinprint {
namespace {

/// Keeps one commit from using up the hour's writes.
constexpr std::size_t k_most_annotations = 1'000;

struct RunSoFar {
  std::int64_t id = 0;
  std::string external_id;
  std::size_t annotations = 0;
};

const char* conclusion_of(Verdict verdict) {
  if (verdict == Verdict::clear) {
    return "success";
  }
  return verdict == Verdict::refused ? "failure" : "neutral";
}

boost::json::object run_output(const StudentView& view, std::span<const OwnLines> annotated) {
  boost::json::array annotations;
  for (const OwnLines& lines : annotated) {
    annotations.push_back({{"path", valid_utf8(lines.path)},
                           {"start_line", lines.annotated_first()},
                           {"end_line", lines.annotated_last()},
                           {"annotation_level", view.verdict() == Verdict::refused ? "failure" : "warning"},
                           {"message", student_annotation(lines)}});
  }
  return {{"title", student_headline(view)}, {"summary", student_markdown(view)}, {"annotations", annotations}};
}

/// A student's own workflow can make a run of the same name, which the App's id keeps out.
RunSoFar newest_run(RestApi& api, const std::string& commit_path, const std::string& name, const std::string& app_id) {
  const std::string path = fmt::format("{}/check-runs?check_name={}&app_id={}&filter=all&per_page=100", commit_path,
                                       url_escape(name), url_escape(app_id));
  RunSoFar newest;
  for (const boost::json::value& run : api.query_pages(path, "/check_runs")) {
    if (const std::int64_t id = number_at(run, "/id").value_or(0); id > newest.id) {
      newest = {.id = id,
                .external_id = text_at(run, "/external_id"),
                .annotations = static_cast<std::size_t>(number_at(run, "/output/annotations_count").value_or(0))};
    }
  }
  return newest;
}

}  // namespace

void post_check_run(RestApi& api, const ForgeSettings& settings, const std::string& app_id,
                    const std::string& repository_path, const CommitStatus& status) {
  const StudentView& view = status.view;
  const std::size_t total = std::min(view.lines().size(), k_most_annotations);
  const auto batch_from = [&](std::size_t first) {
    return std::span(view.lines()).subspan(first, std::min(total - first, settings.limits.annotations_per_request));
  };

  const std::string external_id = ContentId::of(view.to_json()).hex();
  RunSoFar run =
      newest_run(api, repository_path + "/commits/" + url_escape(status.commit), status.name(settings), app_id);
  if (run.external_id != external_id) {
    const auto batch = batch_from(0);
    const boost::json::value made = api.write("POST", repository_path + "/check-runs",
                                              {{"name", status.name(settings)},
                                               {"head_sha", status.commit},
                                               {"external_id", external_id},
                                               {"status", "completed"},
                                               {"conclusion", conclusion_of(view.verdict())},
                                               {"output", run_output(view, batch)}});
    run = {.id = number_at(made, "/id").value_or(0), .annotations = batch.size()};
    if (run.id == 0) {
      throw ForgeError(ForgeError::Cause::unavailable, "the forge's reply names no check run. Check forge.api_url.");
    }
  }
  while (run.annotations < total) {
    const auto batch = batch_from(run.annotations);
    api.write("PATCH", fmt::format("{}/check-runs/{}", repository_path, run.id),
              boost::json::object{{"output", run_output(view, batch)}});
    run.annotations += batch.size();
  }
}

}  // namespace twinprint
