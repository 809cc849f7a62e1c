#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/util/clock.hpp"

namespace twinprint {

// Code that may be nobody's own work, as reports tell staff of it.

/// A file of one submission.
struct HeldFile {
  std::string submission;
  std::string path;

  auto operator<=>(const HeldFile&) const = default;
};

/// A file that several students hold nearly unchanged, beside work of their own.
struct WidespreadFile {
  std::vector<HeldFile> holders;  ///< Ascending; one for each submission.
  std::uint32_t lines = 0;        ///< Of the first holder's.
  bool counts = false;            ///< Towards scores. It does until enough holders have an answer beside it.
};

/// Files that were left out as borrowed, though another submission has much the same code as its own work. Either the
/// other holds the same library, or they are copies in hiding.
struct BorrowedMatch {
  std::vector<HeldFile> left_out;  ///< Ascending.
  HeldFile own;
};

/// Who said something, when and why.
struct Signature {
  std::string reviewer;
  std::string note;
  Timestamp time;
};

/// A file or passage that staff allowed for everybody. It counts as starter code until it is taken back.
struct AllowedCode {
  std::int64_t number = 0;  ///< Ascending from 1; given by the store.
  std::string name;         ///< Such as "GraphView.java" or "main.c:3-9".
  Signature allowed;
  std::optional<Signature> taken_back;
};

}  // namespace twinprint
