/** Tokens around a name that must agree, and be unique in both passages, before two names count as the same. */
const RENAME_CONTEXT = 6;

/** @param {Passage} passage @param {Piece} token */
function spellingIn({ file }, token) {
  return file.text.slice(token.begin, token.end);
}

/** The tokens with names and values made alike. @param {Passage} passage */
function shapeOf(passage) {
  return passage.tokens.map((token) =>
    token.kind === "keyword" || token.kind === "symbol" ? spellingIn(passage, token) : `<${token.kind}`,
  );
}

/** Where each stretch that occurs only once starts. @param {string[]} shape */
function uniqueStretches(shape) {
  /** @type {Map<string, number | null>} */
  const starts = new Map();
  for (let start = 0; start + RENAME_CONTEXT <= shape.length; ++start) {
    const stretch = shape.slice(start, start + RENAME_CONTEXT).join(" ");
    starts.set(stretch, starts.has(stretch) ? null : start);
  }
  return starts;
}

/** For tokens of `a`, the index of the token in the same place of `b`. @param {Passage} a @param {Passage} b */
function alignedTokens(a, b) {
  const [shapeA, shapeB] = [shapeOf(a), shapeOf(b)];
  if (shapeA.join(" ") === shapeB.join(" ")) {
    return new Map(shapeA.map((_, i) => [i, i]));
  }
  /** @type {Map<number, number>} */
  const aligned = new Map();
  const inB = uniqueStretches(shapeB);
  for (const [stretch, startA] of uniqueStretches(shapeA)) {
    const startB = inB.get(stretch);
    for (let i = 0; startA !== null && typeof startB === "number" && i < RENAME_CONTEXT; ++i) {
      aligned.set(startA + i, startB + i);
    }
  }
  // Where a line was added to a run of similar lines, its neighbours' names seem to shift. That is no renaming.
  const [wordsA, wordsB] = [a, b].map((passage) => new Set(passage.tokens.map((token) => spellingIn(passage, token))));
  return new Map(
    [...aligned].filter(([i, j]) => {
      const [from, to] = [spellingIn(a, a.tokens[i]), spellingIn(b, b.tokens[j])];
      return from === to || !(wordsB.has(from) && wordsA.has(to));
    }),
  );
}

/** Pairs each name with the one that most often stands in its place. @param {Passage} a @param {Passage} b */
function renamesBetween(a, b) {
  /** @type {Map<string, {from: string, to: string, votes: number}>} */
  const candidates = new Map();
  for (const [i, j] of alignedTokens(a, b)) {
    if (a.tokens[i].kind === "name") {
      const [from, to] = [spellingIn(a, a.tokens[i]), spellingIn(b, b.tokens[j])];
      const key = `${from}\n${to}`;
      candidates.set(key, { from, to, votes: (candidates.get(key)?.votes ?? 0) + 1 });
    }
  }
  /** @type {Map<string, string>} */
  const partners = new Map();
  const taken = new Set();
  for (const { from, to } of [...candidates.values()].sort((x, y) => y.votes - x.votes)) {
    if (!partners.has(from) && !taken.has(to)) {
      partners.set(from, to);
      taken.add(to);
    }
  }
  return new Map([...partners].filter(([from, to]) => from !== to));
}

/** @param {Passage} passage @param {Map<string, string>} others */
function markNames(passage, others) {
  for (const token of passage.tokens.filter(({ kind, setAside }) => kind === "name" && !setAside)) {
    token.renamed ??= others.get(spellingIn(passage, token));
  }
}

/** Marks the names that differ between two matched passages, and gives b's by a's. @param {Passage} a @param {Passage} b */
export function markRenames(a, b) {
  const renames = renamesBetween(a, b);
  markNames(a, renames);
  markNames(b, new Map([...renames].map(([from, to]) => [to, from])));
  return renames;
}
