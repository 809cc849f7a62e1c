// What core/report/formats/page_data.cpp writes, and what the scripts make of it.

declare const d3: typeof import("d3-force");

type ReviewState = "open" | "confirmed" | "dismissed" | "allowed" | "reopened";
type CloneType = "exact" | "renamed" | "gapped" | "semantic";
type SideName = "a" | "b";

interface Place {
  line: number;
  cell?: number;
}

interface Region {
  path: string;
  first: Place;
  last: Place;
  lines: number;
}

interface Extent {
  lines: number;
  /** How many others have all or most of the strongest match; null where no match is known. */
  others: number | null;
  identical: boolean;
}

interface PairRow extends Extent {
  a: string;
  b: string;
  score: number;
  flagged: boolean;
  share_a: number;
  share_b: number;
  state: ReviewState;
  remarks: string;
  explained: boolean;
}

interface Cluster {
  members: string[];
  best_score: number;
}

interface CloneGroup {
  type: CloneType;
  lines: number;
  similarity: number;
  fragments: (Region & { submission: string })[];
}

interface SkippedItem {
  submission: string;
  path: string;
  reason: "excluded" | "not_source" | "not_held" | "empty" | "unreadable" | "over_limit" | "generated";
  message: string;
}

interface HeldFile {
  submission: string;
  path: string;
}

interface WidespreadFile {
  name: string;
  lines: number;
  counts: boolean;
  holders: HeldFile[];
}

/** A file to allow, or with `first` and `last` some of its lines. */
interface CodePlace extends HeldFile {
  sha256?: string;
  first?: Place;
  last?: Place;
}

interface Overview {
  twinprint_version: string;
  title: string;
  settings: {
    detectors: { name: string; parameters: Record<string, number> }[];
    threshold: number | null;
    common_share: number;
    candidates: number;
    count_widespread: boolean;
  };
  threshold: number | null;
  compared_pairs: number;
  flagged_pairs: number;
  score_histogram: number[];
  notes: string[];
  basis: {
    date: string | null;
    time_zone: string;
    starters: { name: string | null; files: number }[];
    archives: { name: string | null; submissions: number }[];
  };
  /** What "most of a match" means. */
  search: { run: number; most: number };
  students: number;
  archives: number;
  pairs: PairRow[];
  clusters: Cluster[];
  groups: CloneGroup[];
  too_small: string[];
  skipped: SkippedItem[];
  widespread_files: WidespreadFile[];
  borrowed_matches: { left_out: HeldFile[]; own: HeldFile }[];
  allowed_code: { number: number; name: string; reviewer: string; note: string; time: string }[];
  left_out: Record<
    "pairs" | "clusters" | "groups" | "too_small" | "skipped" | "widespread_files" | "borrowed_matches",
    number
  >;
}

interface Origin {
  push: number | null;
  ref: string | null;
  commit: string | null;
  received: string | null;
  claimed: string | null;
  fate: "landed" | "pending" | "refused" | "overwritten";
}

type TimelineStep = Origin & { share: number };
type TokenSpan = [file: number, first: number, end: number];

interface FindingSide {
  name: string;
  standing: "student" | "archive";
  share: number;
  origin: Origin;
  superseded: boolean;
  nearest_unflagged: { name: string | null; score: number } | null;
  typical: { name: string | null; score: number; among: number } | null;
  files: { path: string; sha256: string }[];
  timeline: TimelineStep[];
  warnings: { time: string; score: number; refused: boolean }[];
  code: { files: { path: string; id: string }[]; matches: TokenSpan[]; starter: TokenSpan[]; common: TokenSpan[] };
}

interface Holder {
  name: string;
  likeness: "as_spelled" | "renamed" | "respaced" | "most";
}

/** Who else has a match or a text. `holders` may name fewer than are counted. */
interface Held {
  other_holders: number;
  holders_as_spelled: number;
  holders_of_most?: number;
  holders: Holder[];
}

interface Match extends Held {
  a: Region;
  b: Region;
  type: CloneType;
  holders_text: string;
  weak: boolean;
  first_on_server: SideName | null;
}

interface Finding extends Extent {
  a: FindingSide;
  b: FindingSide;
  score: number;
  flagged: boolean;
  detector: string;
  metrics: Record<string, number>;
  review: { state: ReviewState; note: string; reviewer: string; time: string | null };
  matches: Match[];
  /** Who had most of the matched code on the server first. */
  earlier: SideName | null;
  disguises: ("renamed" | "reordered" | "padded")[];
  rare_texts: (Held & { kind: "comment" | "literal"; text: string })[];
  strongest_first: number[];
  identical_files: Record<SideName, string>[];
  /** Why it is not flagged; empty if it is. */
  unflagged_text: string;
}

interface FileData {
  text: string;
  runs: string;
  cells: { cell: number; line: number }[];
}

interface PairData {
  finding: Finding;
  files: Record<string, FileData>;
}

/** Where the pages get their data: the file itself, or the daemon. */
interface Source {
  overview: Overview;
  isCase: boolean;
  /** The course's assignments; none in a file. */
  assignments: string[];
  hasPair(a: string, b: string): boolean;
  /** With its matches in order of strength. */
  pair(a: string, b: string): Promise<PairData>;
  /** Records a decision and brings `overview` up to date. A file has none. */
  decide?(a: string, b: string, state: ReviewState, note: string): Promise<void>;
  /** These two do the same for code that everybody may use. */
  allowCode?(place: CodePlace, note: string): Promise<void>;
  disallowCode?(number: number): Promise<void>;
}

interface View {
  title: string;
  nodes: Child;
  /** Actions by KeyboardEvent.key. */
  keys?: Record<string, () => void>;
  /** Called once the nodes are laid out. */
  shown?(): void;
}

type Child = Node | string | number | false | null | undefined | Child[];

/** A token, a comment or the space between them. */
interface Piece {
  kind: "name" | "number" | "string" | "keyword" | "symbol" | "comment" | "space";
  begin: number;
  end: number;
  setAside?: "starter" | "common";
  /** What the other side calls this name. */
  renamed?: string;
}

/** One file of one side of a pair. Lines count from 0. */
interface CodeFile extends FileData {
  path: string;
  pieces: Piece[];
  tokens: Piece[];
  lineStarts: number[];
  /** For each matched line, the indices of its matches. */
  matchesAt: Map<number, number[]>;
}

interface Passage {
  file: CodeFile;
  tokens: Piece[];
  firstLine: number;
  lastLine: number;
}

interface SideCode {
  files: CodeFile[];
  /** One for each match. */
  passages: Passage[];
}

interface PairCode {
  a: SideCode;
  b: SideCode;
  /** For each match, b's names by a's. */
  renames: Map<string, string>[];
}

interface Column<Row> {
  title: string;
  cell(row: Row): Child;
  /** Makes the column sortable. */
  key?(row: Row): string | number;
  numeric?: boolean;
}

interface Order {
  title: string;
  descending: boolean;
}
