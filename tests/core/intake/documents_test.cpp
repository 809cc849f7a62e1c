// Code inside other files, and what is said of files that are not read.

#include <random>

#include <gmock/gmock.h>

#include "core/intake/read.hpp"
#include "core/intake/take_in.hpp"
#include "core/model/unread_files.hpp"
#include "core/util/file.hpp"
#include "tests/support/git.hpp"
#include "tests/support/hand_ins.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view k_pasted_program =
    "#include <stdio.h>\nint main(void) {\n\tint n = 2;\n  printf(\"%d größer\\n\", n--);\n  return 0;\n}\n";
constexpr std::string_view k_pasted_sentence = "In this exercise we were asked to count down from a number.\n";

std::string with_curly_quotes(std::string_view text) {
  return replace_all(replace_all(replace_all(std::string(text), "(\"", "(“"), "\",", "”,"), "--", "—");
}

std::string as_xml_paragraphs(std::string_view text, const std::string& open, const std::string& close) {
  const std::string escaped = replace_all(with_curly_quotes(text.substr(0, text.size() - 1)), "<", "&lt;");
  return open + replace_all(escaped, "\n", close + open) + close;
}

std::string as_docx(std::string_view text) {
  const std::string body = as_xml_paragraphs(text, "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>",
                                             "</w:t></w:r><w:del><w:delText>gone</w:delText></w:del></w:p>");
  return pack(
      {{"[Content_Types].xml", "<Types/>"},
       {"word/document.xml", "<w:document>" + replace_all(body, "\t", "</w:t><w:tab/><w:t>") + "</w:document>"}});
}

std::string as_odt(std::string_view text) {
  const std::string body = replace_all(as_xml_paragraphs(text, "<text:p>", "</text:p>"), "  ", "<text:s text:c='2'/>");
  return Packer(".zip")
      .add("mimetype", "application/vnd.oasis.opendocument.text")
      .add("content.xml", "<office:text>" + replace_all(body, "\t", "<text:tab/>") + "</office:text>")
      .finish();
}

std::string as_rtf(std::string_view text) {
  std::string body = with_curly_quotes(text);
  const std::vector<std::pair<std::string, std::string>> escapes{
      {"\\", "\\\\"}, {"{", "\\{"},     {"}", "\\}"},          {"\n", "\\par\r\n"},   {"\t", "\\tab "},
      {"ö", "\\'f6"}, {"ß", "\\u223?"}, {"“", "\\ldblquote "}, {"”", "\\u8221\\'94"}, {"—", "\\emdash "}};
  for (const auto& [plain, escaped] : escapes) {
    body = replace_all(body, plain, escaped);
  }
  return R"({\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Courier;}}{\*\generator Pad;}{\v hidden}\f0\fs24 )" + body + "}";
}

/// The parameter says whether the files are read from a commit or from a folder.
class Documents : public testing::TestWithParam<bool> {
 protected:
  Snapshot take(const Files& files, const ReadOptions& options = {}) {
    const TempDir folder;
    write_files(folder / "work", files);
    if (GetParam()) {
      commit_files(folder / "work", files);
    }
    Snapshot snapshot;
    read_path(folder / "work", options, History::head,
              [&](const RawTree& tree, const Origin& /*origin*/) { snapshot = take_in(tree, options, *library); });
    return snapshot;
  }

  /// The language and the text that is compared, which the file's bytes must also give again.
  std::string code_of(const std::string& path, const std::string& bytes, const ReadOptions& options = {}) {
    const Snapshot snapshot = take({{path, bytes}}, options);
    if (snapshot.files.empty()) {
      return snapshot.skipped.back().message;
    }
    const std::shared_ptr<const Document> document = library->document(snapshot.files[0].key);
    EXPECT_EQ(std::get<Document>(remake_document(bytes, snapshot.files[0].key)), *document);
    return document->language + ": " + document->source.text;
  }

  std::shared_ptr<Library> library = make_memory_library();
  const std::string program{k_pasted_program};
  const std::string sentence{k_pasted_sentence};
};

INSTANTIATE_TEST_SUITE_P(Intake, Documents, testing::Bool());

TEST_P(Documents, ChunksKeepTheirLines) {
  EXPECT_EQ(code_of("a.Rmd", "---\ntitle: x\n---\n```{r one, echo=FALSE}\na <- 1\n```\nIt's\n```\nout\n```\n```{r}\nb"),
            "r: \n\n\n\na <- 1\n\n\n\n\n\n\nb");
  EXPECT_EQ(code_of("a.qmd", "```{mermaid}\nflowchart LR\n```\n```{python}\n%time\na = 1\n```\n"),
            "python: \n\n\n\n#time\na = 1\n");
  EXPECT_EQ(code_of("a.Rnw", "\\begin{document}\n<<one>>=\na <- 1\n@\nSo.\n"), "r: \n\na <- 1\n");
  EXPECT_THAT(code_of("a.Rmd", sentence), HasSubstr("--language text reads it"));
  EXPECT_THAT(code_of("a.Rmd", "```{r}\na\n```\n", {.language = "java"}), HasSubstr("--language r reads it"));
}

TEST_P(Documents, AProgramThatQuotesAChunkIsReadWhole) {
  const std::string text = "'''\n```{python}\na = 1\n```\n'''\nb = 2\n";
  EXPECT_EQ(code_of("a.py", text), "python: " + text);
}

TEST_P(Documents, CodeIsReadAsItWasTyped) {
  for (const auto save : {as_rtf, as_docx, as_odt}) {
    for (const char* name : {"main.c", "main.c.docx", "answer.docx", "answer.txt", "answer"}) {
      EXPECT_EQ(code_of(name, save(program)), "c: " + program) << name;
    }
    EXPECT_EQ(code_of("a.odt", save("Ann Lee\n" + sentence + program)), "c: \n\n" + program);
  }
}

TEST_P(Documents, AReportIsNoCodeEvenIfItQuotesSome) {
  const std::string report = repeated(sentence, 4) + program + sentence;
  for (const auto save : {as_rtf, as_docx, as_odt}) {
    EXPECT_THAT(code_of("report.docx", save(report)), HasSubstr("--language text reads it"));
    EXPECT_THAT(code_of("report.docx", save(report), {.language = "c"}), HasSubstr("--language text reads it"));
    EXPECT_THAT(code_of("Lee.A.R.docx", save(report)), HasSubstr("--language text reads it"));
    EXPECT_EQ(code_of("report.docx", save(report), {.language = "text"}), "text: " + report);
  }
}

TEST_P(Documents, TheLanguageThatIsAskedForBeatsTheGuess) {
  EXPECT_EQ(code_of("a.docx", as_docx(sentence + program), {.language = "kotlin"}), "kotlin: \n" + program);
  const std::string unmarked = "(define (twice n)\n(* n 2))\n";
  EXPECT_EQ(code_of("a.docx", as_docx(unmarked), {.language = "lisp"}), "lisp: " + unmarked);
}

TEST_P(Documents, ALiveScriptGivesItsCode) {
  const auto paragraph = [](const std::string& style, const std::string& text) {
    return "<w:p><w:pPr><w:pStyle w:val='" + style + "'/></w:pPr><w:r><w:t><![CDATA[" + text + "]]></w:t></w:r></w:p>";
  };
  const std::string body = paragraph("code", "a = 1;\nb = a < 2;") + paragraph("text", "So") + paragraph("code", "b'");
  EXPECT_EQ(code_of("a.mlx", pack({{"matlab/document.xml", "<w:document>" + body + "</w:document>"}})),
            "matlab: a = 1;\nb = a < 2;\nb'\n");
}

TEST_P(Documents, OnlyTheirTextCountsAsTheFilesSize) {
  const std::string padded = "{\\rtf1{\\pict " + std::string(5000, '0') + "}" + as_rtf(program) + "}";
  EXPECT_EQ(code_of("a.c", padded, {.limits = {.file_bytes = 200}}), "c: " + program);
  EXPECT_THAT(code_of("a.c", as_rtf(repeated(program, 3)), {.limits = {.file_bytes = 200}}), HasSubstr("file_bytes"));
}

TEST_P(Documents, ADamagedOneIsNamed) {
  const std::string entities = "<!DOCTYPE a [<!ENTITY b 'c'>]><w:p><w:t>&b;</w:t></w:p>";
  EXPECT_THAT(reasons_in(take({{"a.docx", as_docx(program).substr(0, 200)},
                               {"b.docx", pack({{"word/document.xml", entities}})},
                               {"c.c", program}})
                             .skipped),
              ElementsAre("a.docx: unreadable", "b.docx: unreadable"));
}

TEST_P(Documents, TheOptionThatIsNamedReadsTheFile) {
  const Files files{{"a.circ", "wire 1"}, {"b.circ", "wire 2"},
                    {"c.md", sentence},   {"d.docx", as_docx(sentence)},
                    {"e", "wire 3"},      {"f.pdf", "%PDF-1.4"},
                    {"g.png", "picture"}, {"h.odd", std::string(99, '\1')},
                    {"i.c", program},     {"j.hw", pack({{"k.c", program}})}};
  const Snapshot snapshot = take(files);
  EXPECT_EQ(snapshot.files.size(), 2);
  EXPECT_EQ(unread_endings(snapshot.skipped, false),
            "Not compared, by ending: .circ (2), no ending (1), which --language generic reads; .docx (1), .md (1), "
            "which --language text reads; .odd (1), .pdf (1), which no option reads.");
  for (const char* language : {"generic", "text"}) {
    const std::string after = unread_endings(take(files, {.language = language}).skipped, false);
    EXPECT_THAT(after, testing::Not(HasSubstr(std::string("--language ") + language)));
  }
  EXPECT_THAT(take({{"a.circ", "wire"}}).skipped.at(0).message,
              testing::AllOf(HasSubstr(".circ (1), which --language generic"), testing::Not(HasSubstr("include"))));
}

TEST(StoredFile, GivesADocumentWhateverItsBytesAre) {
  std::mt19937 random(1);
  for (const std::string& whole : {as_rtf(k_pasted_program), as_docx(k_pasted_program), std::string("{\\rtf1}")}) {
    for (int round = 0; round < 100; ++round) {
      std::string bytes = whole.substr(0, round % 2 == 0 ? whole.size() : 1 + (random() % whole.size()));
      bytes[random() % bytes.size()] = static_cast<char>(random());
      EXPECT_TRUE(std::holds_alternative<Document>(remake_document(bytes, {ContentId::of(bytes), "generic"})));
    }
  }
}

}  // namespace
}  // namespace twinprint::test
