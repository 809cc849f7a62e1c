/** Tokens around a name that must agree, and be unique in both passages, before two names count as the same. */
const RENAME_CONTEXT = 6;

/** @param {Passage} passage @param {Piece} token */
function spellingIn({ file }, token) {
  return file.text.slice(token.begin, token.end);
}

/** @param {Passage} passage */
function wordsOf(passage) {
  return new Set(passage.tokens.map((token) => spellingIn(passage, token)));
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
  const [wordsA, wordsB] = [a, b].map(wordsOf);
  return new Map(
    [...aligned].filter(([i, j]) => {
      const [from, to] = [spellingIn(a, a.tokens[i]), spellingIn(b, b.tokens[j])];
      return from === to || !(wordsB.has(from) && wordsA.has(to));
    }),
  );
}

/** Pairs each name with the one that stands in most of its places, if that holds both ways.
 * @param {Passage} a @param {Passage} b @param {Map<number, number>} aligned */
function renamesBetween(a, b, aligned) {
  /** @type {Map<string, {from: string, to: string, votes: number}>} */
  const candidates = new Map();
  for (const [i, j] of aligned) {
    if (a.tokens[i].kind === "name") {
      const [from, to] = [spellingIn(a, a.tokens[i]), spellingIn(b, b.tokens[j])];
      const key = `${from}\n${to}`;
      candidates.set(key, { from, to, votes: (candidates.get(key)?.votes ?? 0) + 1 });
    }
  }
  const [placesInA, placesInB] = /** @type {const} */ (["from", "to"]).map((side) => {
    /** @type {Map<string, number>} */
    const places = new Map();
    candidates.forEach((it) => places.set(it[side], (places.get(it[side]) ?? 0) + it.votes));
    return places;
  });
  const partners = [...candidates.values()]
    .filter(
      ({ from, to, votes }) => from !== to && 2 * votes > Math.max(placesInA.get(from) ?? 0, placesInB.get(to) ?? 0),
    )
    .sort((x, y) => y.votes - x.votes);
  return new Map(partners.map(({ from, to }) => [from, to]));
}

/** @template T @param {Map<T, T>} map */
function inverted(map) {
  return new Map([...map].map(([key, value]) => [value, key]));
}

/**
 * A name is judged by the token in its place or, if there is none, by what it became elsewhere.
 * @param {Passage} own @param {Passage} other @param {Map<number, number>} aligned @param {Map<string, string>} renames
 */
function markNames(own, other, aligned, renames) {
  const otherWords = wordsOf(other);
  own.tokens.forEach((token, i) => {
    const spelling = spellingIn(own, token);
    const place = aligned.get(i);
    const elsewhere = otherWords.has(spelling) ? spelling : renames.get(spelling);
    const partner = place === undefined ? elsewhere : spellingIn(other, other.tokens[place]);
    if (token.kind === "name" && !token.setAside && partner !== spelling) {
      token.renamed ??= partner;
    }
  });
}

/** Marks the names that differ between two matched passages, and gives b's by a's. @param {Passage} a @param {Passage} b */
export function markRenames(a, b) {
  const aligned = alignedTokens(a, b);
  const renames = renamesBetween(a, b, aligned);
  markNames(a, b, aligned, renames);
  markNames(b, a, inverted(aligned), inverted(renames));
  return renames;
}
