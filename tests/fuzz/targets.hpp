#pragma once

#include <cstdlib>
#include <string_view>

namespace twinprint {

// Each takes any bytes. A crash, a sanitizer's report, an unexpected exception or a broken promise is a fault.

void fuzz_decode(std::string_view input);
void fuzz_notebook(std::string_view input);
void fuzz_tokenizer(std::string_view input);
void fuzz_record(std::string_view input);
void fuzz_objects(std::string_view input);
void fuzz_hook_input(std::string_view input);
void fuzz_request(std::string_view input);

inline void promise(bool kept) {
  if (!kept) {
    std::abort();
  }
}

}  // namespace twinprint
