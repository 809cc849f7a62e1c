#include "daemon/push/receipt.hpp"

#include <charconv>

#include "daemon/http/message.hpp"
#include "daemon/push/notice.hpp"

namespace twinprint {
namespace {

StudentView view_in_receipt(std::string_view json) try {
  return StudentView::from_json(json);
} catch (const Error& error) {
  throw BadNotice("the receipt is damaged: {}", error.what());
}

}  // namespace

std::string receipt_for(const Outcome& outcome) {
  std::string receipt = fmt::format("verdict={}", name_of(outcome.view.verdict()));
  for (const RefOutcome& ref : outcome.refs) {
    receipt += fmt::format("&{}={}", ref.push, percent_encode(ref.view.to_json()));
  }
  return receipt;
}

void redeem_receipt(std::string_view receipt, Checker& checker) {
  const Fields fields = parse_form(receipt);
  const bool refused = fields.get("verdict") == name_of(Verdict::refused);
  for (const auto& [name, json] : fields) {
    std::int64_t push = 0;
    if (std::from_chars(name.data(), name.data() + name.size(), push).ec == std::errc()) {
      checker.delivered(push, view_in_receipt(json), refused);
    }
  }
}

}  // namespace twinprint
