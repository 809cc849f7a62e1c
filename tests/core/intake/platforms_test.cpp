#include "core/intake/layouts/attempt_time.hpp"
#include "tests/core/intake/listing_fixture.hpp"

namespace twinprint::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Platform = ClassListing;

TEST_F(Platform, CanvasGroupsByTheUsersNumber) {
  Files files = files_named({"leeann_101_5001_main.c", "leeann_101_5002_my_list-1.c", "núñezzoë_LATE_102_5003_main.c",
                             "leeann_103_5004_main.c", "team_2_104_5005_1_2_a.c", "roycy_106_text.html"});
  files["raybo_105_5006_hw.zip"] = pack({{"src/a.c", "int a;"}});
  files["raybo_105_5007_report.pdf"] = "%PDF";
  EXPECT_THAT(listed(files), ElementsAre("leeann (101): main.c my_list-1.c", "leeann (103): main.c", "núñezzoë: main.c",
                                         "raybo: src/a.c", "roycy:", "team_2: 1_2_a.c"));
  EXPECT_THAT(notes, ElementsAre(HasSubstr("a Canvas download. Students or teams: 6.")));
  EXPECT_THAT(doubts, IsEmpty());
}

TEST_F(Platform, CanvasMayBeAnonymousOrAQuiz) {
  EXPECT_THAT(listed(files_named({"anon_aB3x9_71_a.c", "anon_aB3x9_72_b.c", "LATE_anon_Zk20q_73_a.c"})),
              ElementsAre("anonymous-Zk20q: a.c", "anonymous-aB3x9: a.c b.c"));
  EXPECT_THAT(listed(files_named(
                  {"lee_ann101_question_7_51_a.c", "lee_ann101_question_8_52_b.c", "ray_bo102_question_7_53_a.c"})),
              ElementsAre("lee_ann: a.c b.c", "ray_bo: a.c"));
}

TEST_F(Platform, CanvasShowsATeamByOneUploadAndNotByEqualFiles) {
  EXPECT_THAT(listed({{"ann_11_501_a.c", "int a;"}, {"bo_12_501_a.c", "int a;"}, {"cy_13_502_a.c", "int a;"}}),
              ElementsAre("ann + bo: a.c", "cy: a.c"));
}

TEST_F(Platform, NumbersInPlainNamesAreNotCanvass) {
  for (const Files& files : {files_named({"hw_2026_01_ann.c", "hw_2026_02_bo.c", "hw_2026_03_cy.c"}),
                             files_named({"ann_2026_10_01.c", "bo_2026_10_02.c", "cy_2026_11_03.c"}),
                             files_named({"red_1_01_ann.c", "red_1_02_bo.c", "blue_2_01_cy.c"}),
                             files_named({"lab_901_1_a.c", "lab_902_2_a.c", "lab_903_3_a.c"})}) {
    EXPECT_EQ(listed(files), listed(files, "plain"));
  }
}

TEST_F(Platform, MoodleIsFlatOrInFolders) {
  EXPECT_THAT(
      listed(files_named({"Ann Lee_71_assignsubmission_file_main.c", "Ann Lee_71_assignsubmission_file__b.c",
                          "Ann Lee_71_assignsubmission_onlinetext_onlinetext.html",
                          "Zoë O'Neil_72_assignsubmission_file_/src/a.c", "Ann Lee_73_assignsubmission_file/a.c",
                          "Ann Lee_73_assignsubmission_onlinetext/onlinetext.html",
                          "Default team_assignsubmission_file/a.c"})),
      ElementsAre("Ann Lee (71): _b.c main.c", "Ann Lee (73): a.c", "Default team: a.c", "Zoë O'Neil: src/a.c"));
  EXPECT_THAT(doubts, IsEmpty());
}

TEST_F(Platform, MoodleRepeatsATeamsHandInForEachMember) {
  const auto file_of = [](const std::string& prefix) { return prefix + "_assignsubmission_file_/a.c"; };
  EXPECT_THAT(listed({{file_of("Lab-1-Ann Lee_1"), "int a;"},
                      {file_of("Lab-1-Jean-Luc Roy_2"), "int a;"},
                      {file_of("Lab-2-Bo Ray_3"), "int a;"},
                      {file_of("Lab-2-Cy Fox_4"), "int a;"},
                      {file_of("Lab-3-Di Ng_5"), "int a;"}}),
              ElementsAre("Lab-1: a.c", "Lab-2: a.c", "Lab-3-Di Ng: a.c"));
  EXPECT_THAT(listed({{file_of("Jean-Luc Roy_1"), "int a;"},
                      {file_of("Jean-Paul Fox_2"), "int a;"},
                      {file_of("Bo Ray_3"), "int b;"}}),
              ElementsAre("Bo Ray: a.c", "Jean-Luc Roy: a.c", "Jean-Paul Fox: a.c"));
}

TEST_F(Platform, BlackboardHasAttemptsAndReceipts) {
  Files files = files_named(
      {"HW_1_ann_lee_attempt_2026-10-02-09-00-00_new.c", "HW_1_bo_lee_attempt_2026-10-01-10-15-00_a.c",
       "HW_1_ann_lee_attempt_2026-09-30-23-00-00_old.c", "HW_1_ann_lee_attempt_2026-09-30-23-00-00_my list.c"});
  files["HW_1_ann_lee_attempt_2026-10-02-09-00-00.txt"] = "Name: Ann Lee (ann_lee)\r\nAssignment: HW_1\r\n";
  EXPECT_THAT(listed(files), ElementsAre("Ann Lee (ann_lee): my list.c old.c | new.c", "bo_lee: a.c"));
}

TEST_F(Platform, BrightspaceOrdersAttemptsByTheirTimes) {
  EXPECT_THAT(
      listed(files_named(
          {"index.html", "151-35 - Ann Lee-Roy - Oct 1, 2026 115 PM/third.c",
           "151-35 - Ann Lee-Roy - Oct 1, 2026 1215 AM/second.c", "151-35 - Ann Lee-Roy - Sep 30, 2026 1159 PM/first.c",
           "152-35 - Bo Ray - 1 October 2026 1015 - a - b.c", "152-35 - Bo Ray - 1 October 2026 1015 - c.c",
           "9-35 - Group 4 - Di Ng - Oct 2, 2026 900 AM/late.c",
           "9-35 - Group 4 - Ed Wu - Oct 1, 2026 900 AM/early.c"})),
      ElementsAre("Ann Lee-Roy: first.c | second.c | third.c", "Bo Ray: a - b.c c.c", "Group 4: early.c | late.c"));
}

TEST_F(Platform, GradescopeNamesItsSubmittersInItsMetadata) {
  Files files = files_named({"submission_1/a.c", "submission_2/a.c", "submission_3/a.c", "submission_4/a.c"});
  files["submission_metadata.yml"] = R"(---
submission_1:
  :submitters:
  - :name: Zoë Ng
    :sid: '901'
    :email: zng@uni.example
  - :name: Ann Lee
    :sid:
    :email: alee@uni.example
  :created_at: 2026-10-01 10:15:00.123456000 -07:00
  :results:
    output: |-
      :submitters: nobody
  :history:
  - :id: 7
submission_2:
  :submitters:
  - {":name": Bo Ray, ":email": bo1@uni.example}
submission_3:
  :submitters:
  - :name: Bo Ray
    :email: bo2@uni.example
)";
  EXPECT_THAT(listed(files), ElementsAre("Ann Lee + Zoë Ng: a.c", "Bo Ray (bo1@uni.example): a.c",
                                         "Bo Ray (bo2@uni.example): a.c", "submission_4: a.c"));
  files["submission_metadata.yml"] = "{[";
  EXPECT_THAT(listed(files), Contains("submission_1: a.c"));
  EXPECT_THAT(doubts, ElementsAre(HasSubstr("submission_metadata.yml cannot be read")));
}

TEST_F(Platform, AutolabNumbersItsVersions) {
  EXPECT_THAT(listed(files_named({"a_lee@uni.example_10_new.c", "a_lee@uni.example_9_old.c",
                                  "a_lee@uni.example_9_hw_autograde.txt", "2_bo@uni.example_my_lab.c",
                                  "cy@uni.example_cy@uni.example_1_handin.c"})),
              ElementsAre("a_lee@uni.example: old.c | new.c", "bo@uni.example: my_lab.c", "cy@uni.example: handin.c"));
}

TEST_F(Platform, DodonaListsItsFilesInAnIndex) {
  Files files = files_named({"queue/Ann Lee/9.c", "queue/Ann Lee/10.c", "stack/Ann Lee/8.c", "queue/Ann Lee-1/11.c"});
  files["info.csv"] =
      "filename,id,full_name,submission_id\nqueue/Ann Lee/9.c,1,Ann Lee,9\nqueue/Ann Lee/10.c,1,Ann Lee,10\n"
      "stack/Ann Lee/8.c,1,Ann Lee,8\nqueue/Ann Lee-1/11.c,2,Ann Lee,11\n../class.zip,3,Outside,12\n";
  EXPECT_THAT(listed(files), ElementsAre("Ann Lee (1): queue.c | queue.c stack.c", "Ann Lee (2): queue.c"));
  files = files_named({"Ann/queue.c", "Ann/stack.c", "Bo/queue.c"});
  files["info.csv"] = "name,grade\nAnn,7\n";
  EXPECT_THAT(listed(files), ElementsAre("Ann: queue.c stack.c", "Bo: queue.c", "info.csv:"));
}

TEST_F(Platform, DownloadsAreFoundBelowFoldersAndCountOnce) {
  const Files download = files_named({"ann_11_501_a.c", "ann_11_502_b.c", "bo_12_503_a.c"});
  Files files{{"monday.zip", pack(download)}, {"other/x/cy_13_504_a.c", "int c;"}, {"other/x/di_14_505_a.c", "int d;"}};
  for (const auto& [path, content] : download) {
    files["unpacked/" + path] = content;
  }
  EXPECT_THAT(listed(files), ElementsAre("ann: a.c b.c | a.c b.c", "bo: a.c | a.c", "cy: a.c", "di: a.c"));
}

TEST_F(Platform, AZipThatWasUnpackedInTheDownloadIsAnEarlierVersion) {
  EXPECT_THAT(listed({{"ann_11_501_hw.zip", pack({{"old.c", "int a;"}})},
                      {"ann_11_501_hw/new.c", "int a;"},
                      {"bo_12_502_a.c", "int b;"}}),
              ElementsAre("ann: old.c | new.c", "bo: a.c"));
}

TEST_F(Platform, AStrayIsNamed) {
  EXPECT_THAT(listed(files_named({"ann_11_501_a.c", "bo_12_503_a.c", "by-mail.c"})),
              ElementsAre("ann: a.c", "bo: a.c", "by-mail.c: by-mail.c"));
  EXPECT_THAT(doubts, ElementsAre(HasSubstr("by-mail.c")));
}

TEST_F(Platform, APatternTellsWhoseEachFileIs) {
  EXPECT_THAT(listed(files_named({"ann_a.c", "ann_part_2/a.c", "bo_all/a.c"}), "{student}_*"),
              ElementsAre("ann: ann_a.c ann_part_2/a.c", "bo: a.c"));
  EXPECT_THAT(listed(files_named({"hw_1_ann.c", "hw_1_ann.h", "hw_1_bo.c"}), "*_{student}"),
              ElementsAre("ann: hw_1_ann.c hw_1_ann.h", "bo: hw_1_bo.c"));
  EXPECT_THAT(listed(files_named({"ann (v10) new.c", "ann (v9) old.c", "bo (v1) a.c"}), "{student} ({attempt}) {file}"),
              ElementsAre("ann: old.c | new.c", "bo: a.c"));
  EXPECT_THAT(listed(files_named({"q1/ann/a.c", "q2/ann/a.c", "q1/bo/a.c", "q2/bo/b.c"}), "*/{student}"),
              ElementsAre("ann: q1/ann/a.c q2/ann/a.c", "bo: q1/bo/a.c q2/bo/b.c"));
  for (const char* layout : {"canva", "{name}_*", "{student}_{student}", "{student}-*", "moodle"}) {
    EXPECT_THROW(listed(files_named({"ann_a.c", "bo_a.c"}), layout), Error) << layout;
  }
}

TEST(AttemptTime, IsAMomentOnlyWithAZone) {
  EXPECT_EQ(format_time(read_attempt_time("2026-10-01 10:15:00.123 -07:00").moment.value()), "2026-10-01T17:15:00Z");
  EXPECT_EQ(format_time(read_attempt_time("2026-10-01 10:15:00 +0200").moment.value()), "2026-10-01T08:15:00Z");
  const std::int64_t rank = read_attempt_time("2026-10-01T21:15:00Z").rank;
  for (const char* text : {"2026-10-01-21-15-00", "Oct 1, 2026 915 PM", "October 1, 2026 9_15 p.m.", "1 okt. 2026 2115",
                           "01 de octubre de 2026 21:15", "2026-10-01 2115"}) {
    EXPECT_EQ(read_attempt_time(text).rank, rank) << text;
    EXPECT_FALSE(read_attempt_time(text).moment) << text;
  }
}

TEST_F(Platform, DatesAreNotCanvassNumbers) {
  for (const Files& files : {files_named({"lab_901_101500_ann.c", "lab_902_101501_bo.c"}),
                             files_named({"ann_20261001_101500_a.c", "bo_20261002_101501_a.c"})}) {
    EXPECT_EQ(listed(files), listed(files, "plain"));
  }
}

TEST_F(Platform, GradescopesPlaceholdersAndSharedIdsJoinNobody) {
  Files files = files_named({"submission_1/a.c", "submission_2/a.c"});
  for (const auto& [other, sid] : {std::pair("Ann", "N/A"), std::pair("Ann", "0"), std::pair("Bo", "123")}) {
    files["submission_metadata.yml"] = fmt::format(
        "submission_1:\n  :submitters:\n  - :name: Ann\n    :sid: '{1}'\n"
        "submission_2:\n  :submitters:\n  - :name: {0}\n    :sid: '{1}'\n",
        other, sid);
    EXPECT_THAT(listed(files), testing::SizeIs(2)) << sid;
  }
}

TEST_F(Platform, MoodlesTeamsMayLieBesideAStudentWithoutOne) {
  const auto file_of = [](const std::string& prefix) { return prefix + "_assignsubmission_file/a.c"; };
  EXPECT_THAT(listed({{file_of("Red-Ann Lee_1"), "int a;"},
                      {file_of("Red-Bo Ray_2"), "int a;"},
                      {file_of("Blue-Cy Fox_3"), "int b;"},
                      {file_of("Blue-Di Ng_4"), "int b;"},
                      {file_of("Ed Wu_5"), "int c;"}}),
              ElementsAre("Blue: a.c", "Ed Wu: a.c", "Red: a.c"));
}

TEST_F(Platform, WhatMayBeOneStudentTwiceIsDoubted) {
  listed(files_named({"ann_101_5001_a.c", "ann_101_5002_b.c"}));
  EXPECT_THAT(doubts, ElementsAre(HasSubstr("--layout canvas")));
  const Files resit =
      files_named({"HW_1_ann_attempt_2026-10-01-10-15-00_a.c", "HW_1_bo_attempt_2026-10-01-10-15-00_a.c",
                   "HW_1 resit_ann_attempt_2026-10-09-10-15-00_a.c"});
  listed(resit);
  EXPECT_THAT(doubts, ElementsAre(HasSubstr("--layout '*_{student}_attempt_{attempt}_{file}'")));
  EXPECT_THAT(listed(resit, "*_{student}_attempt_{attempt}_{file}"), ElementsAre("ann: a.c | a.c", "bo: a.c"));
}

}  // namespace
}  // namespace twinprint::test
