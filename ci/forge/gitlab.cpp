#include <memory>

#include <fmt/core.h>

#include "ci/forge/rest_forge.hpp"
#include "core/git/ref_names.hpp"
#include "core/report/student_text.hpp"
#include "core/web/encodings.hpp"

namespace twinprint {
namespace {

/// GitLab wants the short name of a branch or tag, and finds a branch itself when there is none.
std::string short_ref(const std::string& ref) {
  constexpr std::size_t longest_field = 255;
  for (const std::string_view prefix : {k_branch_prefix, k_tag_prefix}) {
    if (ref.starts_with(prefix) && ref.size() - prefix.size() <= longest_field) {
      return ref.substr(prefix.size());
    }
  }
  return "";
}

class GitLab final : public RestForge {
 public:
  GitLab(const ForgeSettings& settings, const ForgeOptions& options)
      : RestForge(settings, options,
                  {.listing = fmt::format("/groups/{}/projects?per_page=100&include_subgroups=true&with_shared=false"
                                          "&simple=true&order_by=id&sort=asc",
                                          url_escape(settings.owner)),
                   .name_at = "/path_with_namespace",
                   .git_user = "oauth2"},
                  configured_token(settings)) {}

  /// Only final states are sent, which GitLab allows after any other.
  void post(const CommitStatus& status) override {
    boost::json::object body{{"state", status.view.verdict() == Verdict::refused ? "failed" : "success"},
                             {"name", status.name(settings())},
                             {"description", student_headline(status.view)}};
    if (const std::string ref = short_ref(status.ref); !ref.empty()) {
      body["ref"] = ref;
    }
    api().write("POST",
                fmt::format("/projects/{}/statuses/{}", url_escape(settings().owner + "/" + status.repository),
                            url_escape(status.commit)),
                body);
  }
};

}  // namespace

std::unique_ptr<Forge> make_gitlab(const ForgeSettings& settings, const ForgeOptions& options) {
  return std::make_unique<GitLab>(settings, options);
}

}  // namespace twinprint
