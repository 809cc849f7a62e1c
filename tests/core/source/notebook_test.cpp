#include "core/source/decode/notebook.hpp"

#include <gmock/gmock.h>

namespace twinprint {
namespace {

TEST(Notebook, JoinsCodeCellsAndKnowsWhereEachBegins) {
  const auto notebook =
      read_notebook(R"json({"nbformat": 4, "metadata": {"kernelspec": {"language": "Python"}}, "cells": [
    {"cell_type": "markdown", "source": ["# Task"]},
    {"cell_type": "code", "source": ["a = 1\r\n", "b = 2"], "outputs": [{"text": "out"}]},
    {"cell_type": "code", "source": []},
    {"cell_type": "code", "source": "print(a)\n"}]})json");
  ASSERT_TRUE(notebook);
  EXPECT_EQ(notebook->language, "python");
  EXPECT_EQ(notebook->code.text, "a = 1\nb = 2\nprint(a)\n");
  EXPECT_THAT(notebook->code.cells, testing::ElementsAre(CellStart{2, 1}, CellStart{4, 3}));
}

TEST(Notebook, TurnsMagicsIntoCommentsButKeepsOperators) {
  const auto notebook = read_notebook(
      R"json({"cells": [{"cell_type": "code", "source": "%%time\n  !pip list\nx = (a\n  % b\n  != c)"}]})json");
  EXPECT_EQ(notebook.value().code.text, "#%time\n  #pip list\nx = (a\n  % b\n  != c)\n");
}

TEST(Notebook, ReadsFormat3) {
  const auto notebook = read_notebook(R"({"worksheets": [{"cells": [{"cell_type": "code", "input": ["x = 1"]}]}]})");
  EXPECT_EQ(notebook.value().code.text, "x = 1\n");
}

TEST(Notebook, PassesOverCellsOfTheWrongShape) {
  const auto notebook =
      read_notebook(R"({"metadata": 1, "cells": [7, null, {"cell_type": "code", "source": [1, "x = 1"]}]})");
  EXPECT_EQ(notebook.value().code, (SourceText{.text = "x = 1\n", .cells = {{3, 1}}}));
}

TEST(Notebook, ReadsJsonThatIsNotStrict) {
  const auto notebook = read_notebook(
      R"({"cells": [{"cell_type": "code", "source": "x = 'NaN \ud83d\ude00'", "outputs": [NaN, -Infinity, 1e-3, "\ud83d", )"
      "\"\x1b[0m \\d\"]}]}");
  EXPECT_EQ(notebook.value().code.text, "x = 'NaN 😀'\n");
}

TEST(Notebook, IsNoneForOtherText) {
  for (const std::string& text : {std::string(), std::string("x = 1"), std::string(R"({"cells": [)"),
                                  std::string(R"({"cells": 1})"), "{\"cells\":" + std::string(100'000, '[')}) {
    EXPECT_FALSE(read_notebook(text));
  }
}

}  // namespace
}  // namespace twinprint
