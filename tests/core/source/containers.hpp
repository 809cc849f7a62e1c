#pragma once

#include <gmock/gmock.h>

#include "core/source/folder.hpp"
#include "core/source/gate.hpp"
#include "core/util/file.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint::test {

inline Gate gate_for(const ReadOptions& options) {
  return {options, [](std::string_view path) { return !path.ends_with(".png"); }};
}

inline RawTree through_folder(const std::filesystem::path& folder, const ReadOptions& options = {}) {
  Gate gate = gate_for(options);
  walk_folder(folder, gate);
  return std::move(gate).finish();
}

inline RawTree through_archive(const std::string& bytes, const ReadOptions& options = {}) {
  Gate gate = gate_for(options);
  gate.offer_archive({.load = [&](std::uint64_t /*most*/) { return bytes; }});
  return std::move(gate).finish();
}

/// The parameter is "folder" or an archive's ending: the same files must give the same result.
class AnyContainer : public testing::TestWithParam<std::string> {
 protected:
  static RawTree read(const Files& files, const ReadOptions& options = {}) {
    if (GetParam() != "folder") {
      return through_archive(pack(files, GetParam()), options);
    }
    const TempDir folder;
    write_files(folder.path(), files);
    return through_folder(folder.path(), options);
  }
};

}  // namespace twinprint::test
