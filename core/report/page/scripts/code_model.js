import { markRenames } from "./renames.js";

/** @type {Record<string, Piece["kind"]>} */
const RUN_KINDS = { n: "name", d: "number", s: "string", k: "keyword", o: "symbol", c: "comment", w: "space" };

/** The index of the last item that starts at or before `offset`. @template T @param {T[]} items @param {number} offset @param {(item: T) => number} start */
export function indexAt(items, offset, start) {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    [low, high] = start(items[middle]) <= offset ? [middle, high] : [low, middle - 1];
  }
  return low;
}

/** @param {string} path @param {FileData} data @returns {CodeFile} */
function codeFile(path, data) {
  let offset = 0;
  const pieces = [...data.runs.matchAll(/([a-z])(\d*)/g)].map(([, letter, length]) => {
    const begin = offset;
    offset += length === "" ? 1 : Number(length);
    return { kind: RUN_KINDS[letter], begin, end: offset };
  });
  const tokens = pieces.filter(({ kind }) => kind !== "space" && kind !== "comment");
  const lineStarts = [0, ...[...data.text.matchAll(/\n(?=[^])/g)].map((found) => found.index + 1)];
  return { ...data, path, pieces, tokens, lineStarts, matchesAt: new Map() };
}

/** @param {CodeFile} file @param {Piece[]} tokens @returns {Passage} */
function passageOf(file, tokens) {
  /** @param {number} offset */
  const lineOf = (offset) => indexAt(file.lineStarts, offset, (start) => start);
  return { file, tokens, firstLine: lineOf(tokens[0].begin), lastLine: lineOf(tokens[tokens.length - 1].end - 1) };
}

/** @param {FindingSide} side @param {PairData["files"]} data @returns {SideCode} */
function sideCode({ code }, data) {
  const files = code.files.map(({ path, id }) => codeFile(path, data[id]));
  /** @param {TokenSpan} span */
  const tokensOf = ([file, first, end]) => files[file].tokens.slice(first, end);
  for (const reason of /** @type {const} */ (["starter", "common"])) {
    code[reason].flatMap(tokensOf).forEach((token) => (token.setAside = reason));
  }
  const passages = code.matches.map((span) => passageOf(files[span[0]], tokensOf(span)));
  passages.forEach(({ file, firstLine, lastLine }, match) => {
    for (let line = firstLine; line <= lastLine; ++line) {
      file.matchesAt.set(line, [...(file.matchesAt.get(line) ?? []), match]);
    }
  });
  return { files, passages };
}

/** The pair with its matches in order of strength, which is how the pages number them. @param {PairData} pair @returns {PairData} */
export function withStrongestFirst({ finding, files }) {
  /** @template T @param {T[]} items */
  const ordered = (items) => finding.strongest_first.map((index) => items[index]);
  const [a, b] = [finding.a, finding.b].map((side) => ({
    ...side,
    code: { ...side.code, matches: ordered(side.code.matches) },
  }));
  return {
    finding: { ...finding, a, b, matches: ordered(finding.matches), strongest_first: [...finding.matches.keys()] },
    files,
  };
}

/** Both sides' files as lines and tokens, with matches, renamed names and code set aside. @param {PairData} pair @returns {PairCode} */
export function pairCode({ finding, files }) {
  const [a, b] = [sideCode(finding.a, files), sideCode(finding.b, files)];
  const renames = finding.matches.map(({ weak }, match) =>
    weak ? new Map() : markRenames(a.passages[match], b.passages[match]),
  );
  return { a, b, renames };
}
