#pragma once

#include <string>
#include <string_view>

namespace twinprint {

/// Whether the text has every one of `phrases`, which have `|` between them.
bool has_all(std::string_view text, std::string_view phrases);
/// Likewise, for at least one of them.
bool has_any(std::string_view text, std::string_view phrases);

/// The comments that a file opens with, in whatever language.
class Banner {
 public:
  explicit Banner(std::string_view bytes);

  /// In lower case, on one line with single spaces, and without the marks that begin the lines of a comment.
  const std::string& text() const { return m_text; }

  /// Whether a comment is marked for minifiers to keep, by `/*!`, `@license` or `@preserve`. Beside `@author`,
  /// `@license` is only a field of a documentation comment, such as students write.
  bool is_preserved() const;
  bool claims_copyright() const;
  /// Whether it names or quotes a licence under which libraries are published.
  bool grants_licence() const;
  /// Whether it has a version such as "v1.2" or "1.2.3". That of a licence does not count.
  bool gives_version() const;
  /// Whether it has a web address. That of a licence does not count.
  bool gives_address() const;
  /// Whether it speaks of a course, an assignment or the like.
  bool mentions_coursework() const;

 private:
  void append(std::string_view line);

  std::string m_text;
  bool m_has_bang = false;
};

}  // namespace twinprint
