#include <algorithm>
#include <random>

#include <gmock/gmock.h>

#include "core/source/decode/decode.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint {
namespace {

TEST(CodePage, IsToldFromOneComment) {
  const std::vector<std::pair<const char*, std::string>> comments{
      {"windows-950", "計算成功"},
      {"windows-950", "允許"},
      {"GBK", "排序"},
      {"GBK", "冒泡排序算法"},
      {"EUC-JP", "合計を表示する"},
      {"windows-949", "합계"},
      {"windows-1251", "Введите число"},
      {"KOI8-R", "Введите число"},
      {"windows-1250", "Podaj liczbę większą"},
      {"windows-1254", "Bir sayı giriniz, değer"},
      {"windows-1253", "Δώσε έναν αριθμό"},
      {"windows-1252", "OPÇÃO CONDIÇÃO FUNÇÃO"},
      {"windows-1252", "Þórður Guðmundsson"},
  };
  for (const auto& [encoding, words] : comments) {
    const std::string text = "int a; // " + words + "\nint b;\n";
    EXPECT_EQ(decode(test::saved_as(text, encoding)).text, text) << encoding;
  }
}

TEST(CodePage, NeverLetsACommentSwallowTheNextLine) {
  std::mt19937 random(1);
  const auto high_byte = [&] { return static_cast<char>(0x81 + (random() % 0x7E)); };
  for (int round = 0; round < 500; ++round) {
    std::string bytes = round % 2 == 0 ? "// " : "// čćžšđ čćžšđ čćžšđ ";
    for (std::size_t count = random() % 6; count > 0; --count) {
      bytes += high_byte();
    }
    bytes += high_byte();
    bytes += round % 3 == 0 ? "" : "\\";
    if (is_valid_utf8(bytes)) {
      continue;  // Then the backslash is one.
    }
    const std::string text = decode(bytes + "\r\nint kept;\n").text;
    EXPECT_THAT(text, testing::EndsWith("\nint kept;\n"));
    EXPECT_EQ(text.find("\\\n"), std::string::npos) << text;
  }
}

TEST(CodePage, KeepsABackslashThatIsOne) {
  const std::string text = "#define A \"café\\n\" \\\n  \"größer\"\n";
  EXPECT_EQ(decode(test::saved_as(text, "windows-1252")).text, text);
}

}  // namespace
}  // namespace twinprint
