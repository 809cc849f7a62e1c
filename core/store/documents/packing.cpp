#include "core/store/documents/packing.hpp"

#include <algorithm>

#include <zstd.h>

#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"

namespace twinprint {

std::string pack(std::string_view bytes) {
  constexpr int fastest_level = 1;
  thread_local const CHandle<ZSTD_CCtx, ZSTD_freeCCtx> context(ZSTD_createCCtx());
  std::string frame(ZSTD_compressBound(bytes.size()), '\0');
  const std::size_t size =
      ZSTD_compressCCtx(context.get(), frame.data(), frame.size(), bytes.data(), bytes.size(), fastest_level);
  if (ZSTD_isError(size) != 0) {
    throw Error("cannot compress a file for the store: {}", ZSTD_getErrorName(size));
  }
  frame.resize(size);
  frame.shrink_to_fit();
  return frame;
}

std::optional<std::string> unpack(std::string_view frame) {
  constexpr unsigned long long most_trusted_size = 1U << 20U;
  thread_local const CHandle<ZSTD_DCtx, ZSTD_freeDCtx> context(ZSTD_createDCtx());
  ZSTD_DCtx_reset(context.get(), ZSTD_reset_session_only);

  std::string bytes(std::min(ZSTD_getFrameContentSize(frame.data(), frame.size()), most_trusted_size), '\0');
  ZSTD_inBuffer in{frame.data(), frame.size(), 0};
  std::size_t filled = 0;
  while (true) {
    ZSTD_outBuffer out{bytes.data(), bytes.size(), filled};
    const std::size_t left = ZSTD_decompressStream(context.get(), &out, &in);
    filled = out.pos;
    if (left == 0) {
      bytes.resize(filled);
      return in.pos == in.size ? std::optional(std::move(bytes)) : std::nullopt;
    }
    const bool cut_short = filled < bytes.size();
    if (ZSTD_isError(left) != 0 || cut_short) {
      return std::nullopt;
    }
    bytes.resize(2 * bytes.size() + 1);
  }
}

}  // namespace twinprint
