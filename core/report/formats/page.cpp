#include "core/report/formats/page.hpp"

#include <array>

#include <fmt/core.h>
#include <openssl/evp.h>

#include "core/util/hash.hpp"

namespace twinprint {
namespace {

std::string policy_hash(std::string_view source) {
  constexpr std::size_t base64_size = 44;
  const std::string hash = digest(DigestKind::sha256, {source});
  std::array<unsigned char, base64_size + 1> base64{};
  EVP_EncodeBlock(base64.data(), reinterpret_cast<const unsigned char*>(hash.data()), static_cast<int>(hash.size()));
  return fmt::format("'sha256-{}'", std::string(base64.begin(), base64.end() - 1));
}

}  // namespace

std::string page_policy(bool live) {
  return fmt::format(
      "default-src 'none'; script-src {} {}; style-src {}; img-src data:; connect-src {}; base-uri 'none'; "
      "form-action 'none'; require-trusted-types-for 'script'",
      policy_hash(page_libraries()), policy_hash(page_script()), policy_hash(page_styles()),
      live ? "'self'" : "'none'");
}

std::string html_page(std::string_view data) {
  return fmt::format(fmt::runtime(page_markup()), fmt::arg("policy", page_policy(data.empty())),
                     fmt::arg("styles", fmt::format("<style>{}</style>", page_styles())), fmt::arg("data", data),
                     fmt::arg("scripts", fmt::format("<script>{}</script>\n<script type=\"module\">{}</script>",
                                                     page_libraries(), page_script())));
}

}  // namespace twinprint
