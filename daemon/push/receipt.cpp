#include "daemon/push/receipt.hpp"

#include "core/util/text.hpp"
#include "core/web/encodings.hpp"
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

std::string receipt_for(Verdict verdict, const Outcomes& outcomes) {
  std::string receipt = fmt::format("verdict={}", name_of(verdict));
  for (const auto& [assignment, outcome] : outcomes) {
    for (const RefOutcome& ref : outcome.refs) {
      receipt += fmt::format("&{}:{}={}", assignment, ref.push, url_escape(ref.view.to_json()));
    }
  }
  return receipt;
}

void redeem_receipt(std::string_view receipt, Checker& checker) {
  const Fields fields = parse_form(receipt);
  const bool refused = fields.get("verdict") == name_of(Verdict::refused);
  for (const auto& [name, json] : fields) {
    // An earlier release's receipt, which may wait in the spool, has bare numbers.
    const std::string own = checker.rules().assignment + ':';
    if (const auto push =
            whole_text_as<std::int64_t>(std::string_view(name).substr(name.starts_with(own) ? own.size() : 0))) {
      checker.delivered(*push, view_in_receipt(json), refused);
    }
  }
}

}  // namespace twinprint
