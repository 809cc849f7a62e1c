#include "core/source/borrowed/banner.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "core/source/decode/decode.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_banner_bytes = 6000;

struct BlockComment {
  std::string_view open;
  std::string_view close;
};

constexpr auto k_block_comments = std::to_array<BlockComment>({{"/*", "*/"},
                                                               {R"(""")", R"(""")"},
                                                               {R"(r""")", R"(""")"},
                                                               {"'''", "'''"},
                                                               {"<#", "#>"},
                                                               {"--[[", "]]"},
                                                               {"(*", "*)"},
                                                               {"{-", "-}"},
                                                               {"=begin", "=end"}});

/// Lines that may stand before or between the comments of a banner.
constexpr std::string_view k_preamble =
    "#!|#include|#import|#pragma|#if|#define|#endif|<?php|@charset|package |import |from |using |'use strict'|\"use "
    "strict\"";
constexpr std::string_view k_line_comments = "//|#|--|;|%";

/// Several times as fast as find() on source code.
bool has_phrase(std::string_view text, std::string_view phrase) {
  return !text.empty() && ::memmem(text.data(), text.size(), phrase.data(), phrase.size()) != nullptr;
}

bool starts_with_any(std::string_view text, std::string_view starts) {
  while (!starts.empty()) {
    if (text.starts_with(take_until(starts, '|'))) {
      return true;
    }
  }
  return false;
}

/// Whether a word such as "v1.2," or "(1.2.3)" is a version. "1.2" is one only after the word "version".
bool is_version(std::string_view word, bool is_announced) {
  word.remove_prefix(std::min(word.find_first_not_of("(["), word.size()));
  if (word.starts_with('v')) {
    is_announced = true;
    word.remove_prefix(1);
  }
  const std::size_t numbers = split_at(word.substr(0, word.find_first_not_of("0123456789.")), '.').size();
  return numbers >= (is_announced ? 2 : 3);
}

}  // namespace

bool has_all(std::string_view text, std::string_view phrases) {
  while (!phrases.empty()) {
    if (!has_phrase(text, take_until(phrases, '|'))) {
      return false;
    }
  }
  return true;
}

bool has_any(std::string_view text, std::string_view phrases) {
  while (!phrases.empty()) {
    if (has_phrase(text, take_until(phrases, '|'))) {
      return true;
    }
  }
  return false;
}

Banner::Banner(std::string_view bytes) {
  // Only ASCII matters here, so the text is decoded only if it is UTF-16 or the like.
  bytes = bytes.substr(bytes.starts_with("\uFEFF") ? 3 : 0, k_banner_bytes);
  const std::string wide = bytes.find('\0') == std::string_view::npos ? "" : decode(bytes).text;
  std::string_view rest = wide.empty() ? bytes : wide;
  while (true) {
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
    const auto* const block =
        std::ranges::find_if(k_block_comments, [&](const BlockComment& one) { return rest.starts_with(one.open); });
    if (block != k_block_comments.end()) {
      m_has_bang = m_has_bang || rest.starts_with("/*!");
      rest.remove_prefix(block->open.size());
      std::string_view comment = rest.substr(0, rest.find(block->close));
      rest.remove_prefix(std::min(comment.size() + block->close.size(), rest.size()));
      while (!comment.empty()) {
        append(take_until(comment, '\n'));
      }
    } else if (starts_with_any(rest, k_preamble)) {
      take_until(rest, '\n');
    } else if (starts_with_any(rest, k_line_comments)) {
      m_has_bang = m_has_bang || rest.starts_with("//!");
      append(take_until(rest, '\n'));
    } else {
      return;
    }
  }
}

void Banner::append(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t/*#!;%-"), line.size()));
  bool follows_blank = true;
  for (const char byte : line) {
    if (!is_blank_byte(byte)) {
      m_text.append(follows_blank ? 1 : 0, ' ').push_back(lower_byte(byte));
    }
    follows_blank = is_blank_byte(byte);
  }
}

bool Banner::is_preserved() const {
  return m_has_bang || has_any(m_text, "@preserve|@licstart") ||
         (has_any(m_text, "@license") && !has_any(m_text, "@author"));
}

bool Banner::claims_copyright() const { return has_any(m_text, "copyright|(c) 19|(c) 20|©|all rights reserved"); }

bool Banner::grants_licence() const {
  return has_any(m_text,
                 "spdx-license-identifier|permission is hereby granted|redistribution and use in source|"
                 "permission to use, copy|provided 'as-is'|public domain|unlicense|general public licen|"
                 "mozilla public licen|eclipse public licen|boost software licen|apache licen|apache-2|apache 2|"
                 " mit licen|(mit)|mit-licen|license mit|license: mit|licence: mit|licenses/mit|bsd licen|bsd-|"
                 " isc licen|zlib licen|licensed under|licenced under|released under|distributed under|mit @license");
}

bool Banner::gives_version() const {
  std::string_view before;
  std::string_view last;
  for (const std::string_view word : split_at(m_text, ' ')) {
    if (!has_any(before, "licen|either") && !has_any(last, "licen") && is_version(word, has_any(last, "version"))) {
      return true;
    }
    before = std::exchange(last, word);
  }
  return false;
}

bool Banner::gives_address() const {
  return std::ranges::any_of(split_at(m_text, ' '), [](std::string_view word) {
    return has_any(word, "http://|https://|www.|github.com/") && !has_any(word, "licen|gnu.org|/mpl|/legal/");
  });
}

bool Banner::mentions_coursework() const {
  return has_any(m_text,
                 "homework|coursework|student|semester|instructor|professor|lecturer|matriculation|due date|"
                 "starter code|problem set| assignment | assignment:| exercise | lab | course:|honor code|academic ");
}

}  // namespace twinprint
