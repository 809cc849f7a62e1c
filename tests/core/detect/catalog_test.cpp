#include "core/detect/catalog.hpp"

#include <limits>

#include <gmock/gmock.h>

#include "core/detect/detector.hpp"
#include "core/util/error.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;

std::string refusal(const DetectorChoice& choice) {
  try {
    make_detector(choice);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Catalog, FillsInDefaults) {
  const DetectorInfo info{"toy", "", {{"k", 3, 1, 9}, {"share", 0.5, 0, 1, false}}};
  EXPECT_EQ(complete_parameters(info, {{"share", 0.25}}), (Parameters{{"k", 3}, {"share", 0.25}}));
}

TEST(Catalog, NamesTheValidChoices) {
  EXPECT_THAT(refusal({"moss"}), HasSubstr("auto, winnow, ngram, syntax, runs, clones, tiling, semantic"));
  EXPECT_THAT(refusal({"syntax", {{"window", 3}}}), HasSubstr("it takes k, w"));
  EXPECT_THAT(refusal({"ngram", {{"ngram-size", 11}}}), HasSubstr("a whole number from 1 to 10"));
  EXPECT_THAT(refusal({"ngram", {{"min-window", 2.5}}}), HasSubstr("a whole number from 0 to 20"));
  EXPECT_THAT(refusal({"ngram", {{"threshold", std::numeric_limits<double>::quiet_NaN()}}}),
              HasSubstr("a number from 0 to 1"));
}

TEST(Catalog, OnlySemanticNeverFlags) {
  for (const DetectorInfo& info : all_detectors()) {
    EXPECT_EQ(make_detector({std::string(info.name)})->flag_threshold().has_value(), info.name != "semantic");
  }
}

}  // namespace
}  // namespace twinprint::test
