#include "core/source/decode/decode.hpp"

#include <algorithm>
#include <random>

#include <gtest/gtest.h>

#include "core/source/content_id.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint {
namespace {

using namespace std::string_literals;
using test::saved_as;

std::string program_with(const std::string& words) {
  return "#include <stdio.h>\n// " + words + "\nint main(void) {\n  puts(\"" + words + "\");\n}\n";
}

TEST(Decode, ReadsUnicodeWithAndWithoutAMark) {
  const std::string text = program_with("größer 上下 😀");
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
    EXPECT_EQ(decode(saved_as(text, encoding)).text, text) << encoding;
  }
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    EXPECT_EQ(decode(saved_as("\uFEFF" + text, encoding)).text, text) << encoding;
  }
}

TEST(Decode, ReadsUnmarkedUtf16ThatIsMostlyChinese) {
  const std::string text = "# 这个程序读入一组整数然后计算它们的平均值并且输出结果\nx = 1\n";
  EXPECT_EQ(decode(saved_as(text, "UTF-16LE")).text, text);
  EXPECT_EQ(decode(saved_as(text, "UTF-16BE")).text, text);
}

TEST(Decode, ReadsWindows1252) {
  for (const char* words : {"é", "größer als", "don’t", "“quoted” – 5 €", "ação e atenção", "élève déjà créé",
                            "¿Cuál año?", "ÄÖÜ", "INFORMAÇÃO", "x² ± ½", "‘a’", "päättää"}) {
    EXPECT_EQ(decode(saved_as(program_with(words), "windows-1252")).text, program_with(words));
  }
}

TEST(Decode, ReadsShiftJisWhoseSecondByteCanBeABackslash) {
  for (const char* words : {"表", "合計を表示する", "ソート", "入力可能", "iの値"}) {
    EXPECT_EQ(decode(saved_as(program_with(words), "windows-31j")).text, program_with(words));
  }
}

TEST(Decode, ReadsGbk) {
  for (const char* words : {"和", "请输入一个整数：", "计算平均值", "变量i的值", "輸入數字"}) {
    EXPECT_EQ(decode(saved_as(program_with(words), "GBK")).text, program_with(words));
  }
}

TEST(Decode, NeverTakesValidUtf8ForSomethingElse) {
  for (const char* words : {"é", "Ã©", "表", "čćž", "привет"}) {
    EXPECT_EQ(decode(program_with(words)).text, program_with(words));
  }
}

TEST(Decode, KeepsUtf8WithOneStrayByte) { EXPECT_EQ(decode("// čćžš \xC4\n").text, "// čćžš Ä\n"); }

TEST(Decode, KeepsLineNumbersForEveryLineEnd) {
  EXPECT_EQ(decode("a\r\nb\rc\n\r\nd\r").text, "a\nb\nc\n\nd\n");
  EXPECT_EQ(decode(saved_as("\uFEFFa\r\nb\r\n", "UTF-16LE")).text, "a\nb\n");
}

TEST(Decode, ReadsANulAsASpace) {
  const SourceText source = decode("int a; /* x\0y */ int b;\n"s);
  EXPECT_EQ(source.text, "int a; /* x y */ int b;\n");
  EXPECT_FALSE(looks_binary(source.text));
}

TEST(Decode, IsNotMisledByACommentThatLooksLikeUtf16) {
  const std::string code = program_with("one") + program_with("two");
  const std::string text = decode("/*" + saved_as(std::string(2000, 'x'), "UTF-16LE") + "*/\n" + code).text;
  EXPECT_TRUE(text.ends_with(code));
}

TEST(Decode, GivesCleanUtf8ForAnyBytesAndKnowsThemForBinary) {
  std::mt19937 random(1);
  for (int round = 0; round < 100; ++round) {
    std::string bytes(2000, '\0');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
    const std::string text = decode(bytes).text;
    EXPECT_TRUE(is_valid_utf8(text));
    EXPECT_EQ(text.find_first_of("\r\0"s), std::string::npos);
    EXPECT_TRUE(looks_binary(text));
  }
}

TEST(ContentId, IsTheSha256) {
  EXPECT_EQ(ContentId::of("abc").hex(), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

}  // namespace
}  // namespace twinprint
