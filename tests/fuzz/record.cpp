#include "core/lang/canonical.hpp"
#include "core/lang/document_record.hpp"
#include "core/lang/parser/parse.hpp"
#include "core/util/error.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {
namespace {

/// Whatever is accepted must be safe to use.
void use_record(std::string_view record) try {
  const Document document = decode_document(record);
  for (const Token& token : document.tokens) {
    promise(document.text_of(token).size() == token.end - token.begin);
    document.position_of(token.begin);
  }
  for (const CanonicalToken& token : canonical_form(document).tokens) {
    promise(token.origin < document.tokens.size());
  }
} catch (const Error&) {
  return;
}

/// Each three bytes of `changes` give a place and its new value. Random bytes alone would seldom pass the first check.
std::string damaged_record(std::string_view changes) {
  static const std::string sound = encode_document(std::get<Document>(parse(
      {.text = "int f(int n) {\n  int a = 1, b;  // Why\n  for (; n > 0; n--) a *= (n);\n  return g(a);\n}\n"}, "c")));
  std::string record = sound;
  for (; changes.size() >= 3; changes.remove_prefix(3)) {
    const auto place = static_cast<unsigned char>(changes[0]) << 8U | static_cast<unsigned char>(changes[1]);
    record[place % record.size()] = changes[2];
  }
  return record;
}

}  // namespace

void fuzz_record(std::string_view input) {
  use_record(input);
  use_record(damaged_record(input));
}

}  // namespace twinprint
