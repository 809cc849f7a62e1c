#include "core/lang/listing.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/lang/file_name.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

enum class LineLook { unclear, code, comment, prose };

/// In the case in which code has them, which at the start of a line is not that of a sentence.
constexpr Words k_statement_words =
    "if elif else for while def class try except finally with return import from end break continue pass function "
    "public private begin SELECT FROM WHERE GROUP ORDER HAVING JOIN INSERT CREATE select where Dim End Sub";

/// Phrases are separated by `|`. Of two languages with as many, the first wins.
constexpr auto k_usual_phrases = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"c", "#include|printf(|scanf(|int main(|malloc(|void |return 0;|int |struct |char "},
    {"cpp",
     "#include|printf(|int main(|void |return 0;|int |struct |char |std::|cout|cin >>|<iostream>|using namespace|"
     "vector<|public:"},
    {"java",
     "void |int |char |public |private |class |System.out|import java|String[]|String |boolean |new |"
     "@Override"},
    {"csharp", "void |int |char |public |private |class |Console.|using System|string[]|string |bool |new |foreach ("},
    {"python", "def |):\n|elif |else:|import |print(|self.| in range(|input(|True|None|len("},
    {"javascript", "function |const |let |console.log|=> |===|document.|var |new "},
    {"r", " <- |function(|library(|c(|data.frame|%>%|TRUE|print("},
    {"matlab", "\nend\n|function |disp(|fprintf(|zeros(|.*|elseif |plot(|~="},
    {"sql", "SELECT |FROM |WHERE |GROUP BY|ORDER BY| JOIN |CREATE TABLE|INSERT INTO|select |where |group by|order by"},
    {"vb", "Dim | As |End Sub|End If| Then\n|End Function|Console."},
    {"go", "func |:= |fmt.|package main|range |err != nil"},
    {"rust", "fn |let |let mut |println!|impl |&self|Vec<"},
    {"pascal", "begin\n|end;|:= |writeln|procedure |end.\n"},
});

std::string_view trimmed_line(std::string_view line) {
  const std::size_t first = line.find_first_not_of(" \t");
  return first == std::string_view::npos ? "" : line.substr(first, line.find_last_not_of(" \t") + 1 - first);
}

/// The line up to its comment, without what stands between quotes.
std::string bare_code(std::string_view line) {
  std::string bare;
  char quote = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view rest = line.substr(at);
    if (quote != 0) {
      quote = rest[0] == quote ? '\0' : quote;
    } else if (rest[0] == '"' || (rest[0] == '\'' && (at == 0 || !is_word_byte(line[at - 1])))) {
      quote = rest[0];
    } else if (rest.starts_with(" //") || rest.starts_with(" /*") || rest.starts_with(" #") ||
               rest.starts_with("; %")) {
      return rest[0] == ';' ? bare + ';' : bare;
    } else {
      bare += rest[0];
    }
  }
  return bare;
}

/// Whether it has a row of plain words, or is mostly in a script that code does not use.
bool reads_as_sentence(std::string_view bare) {
  constexpr std::size_t fewest_words = 6;
  std::size_t row = 0;
  for (std::string_view word : split_at(bare, ' ')) {
    word = word.substr(0, word.find_last_not_of(".,:;?!") + 1);
    const auto is_plain = [](char byte) {
      return (is_letter_byte(byte) && byte != '_') || byte == '\'' || byte == '-';
    };
    row = !word.empty() && std::ranges::all_of(word, is_plain) ? row + 1 : 0;
    if (row >= fewest_words) {
      return true;
    }
  }
  return 2 * std::ranges::count_if(bare, is_ascii_byte) < std::ssize(bare);
}

bool has_call(std::string_view bare) {
  return std::ranges::adjacent_find(bare, [](char left, char right) { return is_word_byte(left) && right == '('; }) !=
         bare.end();
}

LineLook look_of(std::string_view line) {
  if (line.starts_with("#include") || line.starts_with("#define")) {
    return LineLook::code;
  }
  if (line.starts_with("//") || line.starts_with("--") || line.find_first_of("#%'") == 0) {
    return LineLook::comment;
  }
  const std::string whole = bare_code(line);
  const std::string_view bare = trimmed_line(whole);
  if (bare.empty()) {
    return LineLook::unclear;
  }
  const bool is_statement =
      has_word(k_statement_words, {bare.begin(), std::ranges::find_if_not(bare, is_word_byte)}) && !bare.ends_with('.');
  if (is_statement || bare.ends_with('{') || bare.ends_with(");")) {
    return LineLook::code;
  }
  if (reads_as_sentence(bare)) {
    return LineLook::prose;
  }
  const bool has_marks = bare.find_first_of("=;{}") != std::string_view::npos || bare.find("<-") != std::string::npos;
  return has_marks || has_call(bare) ? LineLook::code : LineLook::unclear;
}

struct JudgedLine {
  std::string_view text;
  LineLook look;
};

std::vector<JudgedLine> judge_lines(std::string_view text) {
  std::vector<JudgedLine> lines;
  std::string_view closer;  // Of the block comment or docstring that is open.
  while (!text.empty()) {
    const std::string_view whole = take_until(text, '\n');
    std::string_view line = trimmed_line(whole);
    if (closer.empty() && (line.starts_with("/*") || line.starts_with(R"(""")") || line.starts_with("'''"))) {
      closer = line[0] == '/' ? "*/" : line.substr(0, 3);
      line.remove_prefix(closer.size());
    }
    lines.push_back({.text = whole, .look = closer.empty() ? look_of(line) : LineLook::comment});
    closer = line.find(closer) != std::string_view::npos ? "" : closer;
  }
  return lines;
}

/// Lines of no clear look are code between two lines of code, unless they read as a heading does.
void settle_unclear_lines(std::vector<JudgedLine>& lines) {
  const auto is_clear = [](const JudgedLine& line) { return line.look != LineLook::unclear; };
  for (auto at = std::ranges::find_if(lines, is_clear); at != lines.end();) {
    const auto next = std::find_if(at + 1, lines.end(), is_clear);
    const bool is_amid_code = at->look != LineLook::prose && next != lines.end() && next->look != LineLook::prose;
    for (++at; at != next; ++at) {
      const bool is_indented = at->text.starts_with(' ') || at->text.starts_with('\t');
      const bool is_heading = !at->text.empty() && at->text[0] != lower_byte(at->text[0]);
      const bool closes = at->text.find_first_of(")]") == 0;
      at->look = (is_amid_code && (is_indented || !is_heading)) || closes ? LineLook::comment : LineLook::unclear;
    }
  }
}

}  // namespace

CodeListing find_listing(std::string_view text) {
  std::vector<JudgedLine> lines = judge_lines(text);
  std::size_t code = 0;
  std::size_t prose = 0;
  std::size_t unclear = 0;
  for (const JudgedLine& line : lines) {
    const std::size_t size = trimmed_line(line.text).size();
    code += line.look == LineLook::code ? size : 0;
    prose += line.look == LineLook::prose ? size : 0;
    unclear += line.look == LineLook::unclear ? size : 0;
  }
  CodeListing listing{.is_mostly_code = code > prose + unclear, .is_mostly_prose = prose > code + unclear};
  settle_unclear_lines(lines);
  for (const JudgedLine& line : lines) {
    listing.code += line.look == LineLook::code || line.look == LineLook::comment ? line.text : "";
    listing.code += '\n';
  }
  return listing;
}

std::optional<std::string_view> guess_language(std::string_view code) {
  std::optional<std::string_view> best;
  std::ptrdiff_t most = 1;
  for (const auto& [language, phrases] : k_usual_phrases) {
    const std::ptrdiff_t found = std::ranges::count_if(
        split_at(phrases, '|'), [&](std::string_view phrase) { return code.find(phrase) != std::string_view::npos; });
    if (found > most) {
      best = language;
      most = found;
    }
  }
  return best;
}

}  // namespace twinprint
