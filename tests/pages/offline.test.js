import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launchBrowser, onPage } from "./browser.js";
import {
  answerOf,
  commitAnswer,
  HOSTILE,
  STARTER,
  temporaryFolder,
  twinprint,
  writeClass,
  writeFiles,
} from "./course.js";

const folder = temporaryFolder();
writeClass(folder);
const browser = await launchBrowser();
after(() => browser.close());

/** @param {string} name @param {string[]} args */
function writeReport(name, ...args) {
  twinprint(folder, "scan", "--output", name, ...args);
  return pathToFileURL(join(folder, name)).href;
}

const report = writeReport("all.html", "class", "--starter", STARTER, "--min-score", "0");

test("the list is searched, filtered and sorted", () =>
  onPage(browser, report, async (page) => {
    const pairs = page.locator("tbody a");
    await page.getByRole("heading", { name: "2 pairs are flagged as similar" }).waitFor();
    await page.locator(".histogram .threshold").waitFor();
    assert.ok((await pairs.count()) > 2);

    await page.getByLabel("Show", { exact: true }).selectOption("Flagged");
    const byName = page.getByRole("button", { name: /^Pair/ });
    await byName.click();
    assert.deepEqual(await pairs.allTextContents(), [`${HOSTILE} and s03`, "s02 and s06"]);
    await byName.click();
    assert.deepEqual(await pairs.allTextContents(), ["s02 and s06", `${HOSTILE} and s03`]);

    await page.keyboard.press("/");
    await page.keyboard.type("S06");
    assert.deepEqual(await pairs.allTextContents(), ["s02 and s06"]);
    await pairs.click();
    await page.getByRole("heading", { name: "s02 and s06" }).waitFor();
    await page.goBack();
    assert.equal(await page.getByLabel("Search names").inputValue(), "S06");
  }));

test("a pair shows its code, its renamed names and a typical answer", () =>
  onPage(browser, `${report}#view=pair&a=s06&b=s02`, async (page) => {
    const pane = page.getByRole("region", { name: "Code of s02" });
    await pane.locator(".current").first().waitFor();
    while ((await pane.locator(".fold").count()) > 0) {
      await pane.locator(".fold").first().click();
    }
    assert.equal(`${(await pane.locator(".line code").allTextContents()).join("\n")}\n`, answerOf("s02"));
    assert.ok((await pane.locator(".keyword").allTextContents()).includes("return"));
    const renamed = pane.locator(".line", { hasText: "static enum status reduce(" }).locator(".renamed");
    assert.deepEqual(await renamed.allTextContents(), ["reduce", "yard", "yard"]);
    assert.equal(await renamed.first().getAttribute("title"), "step on the other side");
    assert.ok((await page.locator(".ribbons path").count()) > 0);
    await page.getByText("These submissions came without history").waitFor();
    await page.getByRole("region", { name: "Decision" }).getByText("No decision").waitFor();
    await page.getByText(/closest unflagged answer need not be independent work/).waitFor();
    await page.getByRole("listitem").filter({ hasText: "A typical answer" }).getByRole("link").first().click();
    await page.getByText(/^Not flagged, as its score/).waitFor();
    await page.getByText("Not flagged", { exact: true }).waitFor();
  }));

test("the keyboard steps through pairs and matches", () => {
  const [first, second] = [answerOf("s02"), answerOf("s03")];
  writeFiles(folder, { "two/x/1.c": first, "two/x/2.c": second, "two/y/1.c": second, "two/y/2.c": first });
  writeFiles(folder, { "two/z/1.c": first, "two/z/2.c": answerOf("s04") });
  return onPage(browser, writeReport("two.html", "two", "--min-score", "0"), async (page) => {
    /** @param {string} key @param {RegExp | string} text */
    const press = async (key, text) => {
      await page.keyboard.press(key);
      await page.locator("main").getByText(text).first().waitFor();
    };
    await page.getByRole("link", { name: "x and y" }).waitFor();
    await page.keyboard.press("j");
    await press("Enter", "Match 1 of");
    await press("j", "Match 2 of");
    const [left, right] = await Promise.all(
      ["x", "y"].map((name) => page.getByLabel(`Code of ${name}`).locator(".current").first().boundingBox()),
    );
    assert.ok(left && right && Math.abs(left.y - right.y) < 2 && left.y > 0 && left.y < 768);
    await press("k", "Match 1 of");
    await press("]", /^[xy] and z$/);
    await press("[", "x and y");
    await press("Escape", "flagged as similar");
  });
});

test("a pair opens on its strongest match, and names the others who have it except in its case file", () => {
  const files = { "a.c": answerOf("s03").split("\n").slice(0, 30).join("\n"), "b.c": answerOf("s02") };
  for (const name of ["x", "y"]) {
    writeFiles(join(folder, "same", name), files);
  }
  writeFiles(folder, { "same/third/a.c": files["a.c"] + answerOf("s04") });
  return onPage(browser, writeReport("same.html", "same"), async (page) => {
    await page.getByRole("row", { name: "x and y identical" }).getByRole("link").click();
    await page.getByText("These submissions are identical").waitFor();
    await page.getByText(/Match 1 of \d .* Nobody else has it/).waitFor();
    const matches = page.getByRole("region", { name: "Matches" });
    assert.match(await matches.getByRole("row").nth(1).innerText(), /b\.c:/);
    await matches.getByText("1 other has it as spelled").click();
    assert.match(await matches.innerText(), /As spelled: third/);
    await page.getByRole("link", { name: "Case file" }).click();
    await page.getByRole("heading", { name: "Case file: x and y" }).waitFor();
    assert.match(await page.locator(".excerpt").first().innerText(), /b\.c:/);
    assert.doesNotMatch((await page.locator("main").textContent()) ?? "", /third/);
  });
});

test("the tabs count what their pages list, and the report names its date and references", () => {
  writeFiles(folder, { "mixed/x/a.c": answerOf("s02"), "mixed/x/a.png": "\0", "mixed/tiny/a.c": "int a;" });
  writeFiles(folder, { "last-year/old/a.c": answerOf("s06") });
  const mixed = writeReport("mixed.html", "mixed", "--starter", STARTER, "--archive", "last-year", "--min-score", "0");
  return onPage(browser, mixed, async (page) => {
    await page
      .getByText(/report: \d{4}-\d\d-\d\d .* code: starter \(\d files?\)\. Archives: last-year \(1 sub/)
      .waitFor();
    await page.getByRole("link", { name: new RegExp(`^Pairs ?${await page.locator("tbody tr").count()}$`) }).waitFor();
    await page.getByRole("link", { name: /^Not compared ?2$/ }).click();
    await page.getByRole("heading", { name: "Skipped files (1)" }).waitFor();
    await page.getByRole("heading", { name: "Too small to judge (1)" }).waitFor();
  });
});

test("commit dates are labelled as the author's claim", () => {
  for (const student of ["s02", "s06"]) {
    commitAnswer(join(folder, "repos", student), answerOf(student));
  }
  return onPage(browser, `${writeReport("repos.html", "repos")}#view=pair&a=s02&b=s06`, async (page) => {
    const timeline = await page.getByRole("region", { name: "Timeline" }).innerText();
    assert.match(timeline, /s02 had the matched code in the first version seen: .* \(the author's claim\)/);
    await page.getByRole("button", { name: "Order unknown" }).waitFor();
  });
});

test("starter code is greyed and labelled", () => {
  writeFiles(folder, { "given/given.c": answerOf("s05") });
  const code = `${answerOf("s05")}${answerOf("s02")}`;
  writeFiles(folder, { "built/x/main.c": code, "built/y/main.c": code });
  const built = writeReport("built.html", "built", "--starter", "given");
  return onPage(browser, `${built}#view=pair&a=x&b=y`, async (page) => {
    const pane = page.getByRole("region", { name: "Code of x" });
    await pane.locator(".fold").first().click();
    assert.equal(await pane.locator(".aside-label").first().textContent(), "starter");
    assert.ok((await pane.locator(".aside").count()) > 100);
  });
});

test("hostile names and code stay text on every page", () =>
  onPage(browser, report, async (page) => {
    /** @param {string} link @param {string} text */
    const follow = async (link, text) => {
      await page.getByRole("link", { name: link }).first().click();
      await page.locator("main").getByText(text).filter({ visible: true }).first().waitFor();
      assert.equal(await page.locator("main img, main script").count(), 0);
    };
    await follow(`${HOSTILE} and s03`, "/* 😀 </script><script>alert(1)</script><!-- \\u202e */");
    await follow("Case file", `${HOSTILE}/[a](1) ü.c`);
    await follow("Not compared", "photo.png");
    await follow("Settings", "Flag threshold");
    await follow("Clusters", "=<img src=x");
    assert.equal(await page.locator(".graph .node").count(), 4);
  }));

test("the theme follows the system and the button", () =>
  onPage(
    browser,
    report,
    async (page) => {
      const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const dark = await ground();
      await page.getByRole("button", { name: "Light theme" }).click();
      assert.notEqual(await ground(), dark);
    },
    { colorScheme: "dark" },
  ));

test("a case file names only its pair, and fits the width of A4", () =>
  onPage(browser, writeReport("case.html", "class", "--starter", STARTER, "--case", "s02", "s06"), async (page) => {
    await page.getByRole("heading", { name: "Case file: s02 and s06" }).waitFor();
    assert.match(await page.locator("main").innerText(), /SHA-256[^]*The matched code[^]*twinprint \d+\.\d+/);
    assert.doesNotMatch(await page.content(), /s0[1345]\b/);
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: 688, height: 1000 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 688);
  }));

test("an anonymised report still shows the code", () =>
  onPage(browser, writeReport("hidden.html", "class", "--starter", STARTER, "--anonymise"), async (page) => {
    await page
      .getByRole("link", { name: /^student-\d and student-\d$/ })
      .first()
      .click();
    assert.ok((await page.locator(".current .keyword").first().textContent())?.match(/^[#a-z]+$/));
    assert.doesNotMatch(await page.content(), /s0[1-6]\b/);
  }));

test("a pair that the file lacks gets an explanation", () =>
  onPage(browser, `${report}#view=pair&a=s01&b=nobody`, async (page) => {
    assert.match(await page.getByRole("alert").innerText(), /does not hold the code/);
  }));
