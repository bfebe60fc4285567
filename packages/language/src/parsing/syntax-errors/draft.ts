import { type Edit, type Node, Parser, type Tree } from 'web-tree-sitter';
import { editBetween } from '../edit-between.ts';
import type { WasmTree } from '../wasm-tree.ts';
import { BYTES_PER_UNIT, parseToMistake } from '../parse-to-mistake.ts';

/** Where the parser first finds no way on. */
export interface Stop {
  /** The end of the last token that it took. */
  readonly offset: number;
  readonly state: number;
  /** The grammar's name for the token that it could not take. */
  readonly lookahead: string;
}

const POSITION = /^process .*state:(\d+), row:(\d+), col:(\d+)/;
const REFUSAL = 'detect_error lookahead:';
const STEPS_PER_CALLBACK = 100;
/** Text that is reused still has to be compared and copied. */
const CHARACTERS_PER_STEP = 50;

/** A working copy of a file's text and tree, on which changes are tried. Its owner calls `delete`. */
export class Draft {
  text: string;
  /** It may end soon after the first mistake. */
  tree: Tree;
  /** The parser's steps so far: a measure of time that is the same on every machine. */
  work = 0;
  private seen: string;
  private readonly parser: Parser;

  constructor({ text, seen, tree, grammar }: WasmTree) {
    this.text = text;
    this.seen = seen;
    this.tree = tree.copy();
    this.parser = new Parser().setLanguage(grammar.language);
  }

  delete(): void {
    this.tree.delete();
    this.parser.delete();
  }

  change(text: string): void {
    const { tree, seen } = this.withEdit(text, editBetween(this.seen, text), (edited) =>
      parseToMistake(this.parser, text, edited, () => (this.work += STEPS_PER_CALLBACK)),
    );
    this.tree.delete();
    this.tree = tree;
    this.seen = seen;
    this.text = text;
  }

  /**
   * Where the parser stops in `text`, which is this draft's or one like it. A tree shows only how the parser recovered,
   * often far from the cause; the place and the state are in its log alone. Reusing the tree keeps that log short.
   */
  findStop(text: string): Stop | undefined {
    let position = '';
    let refusal: { position: string; lookahead: string } | undefined;
    const search = { isOver: false };
    this.parser.setLogger((message) => {
      this.work++;
      if (search.isOver) return;
      if (message.startsWith('process ')) position = message;
      else if (message.startsWith(REFUSAL)) refusal = { position, lookahead: message.slice(REFUSAL.length) };
      // Until this message, another reading of an ambiguous text may still be alive.
      else if (message.startsWith('resume ')) search.isOver = true;
    });
    // The parser would also reuse a node that has an error inside, so all from the first error on counts as changed.
    const { start, end, isError } = this.firstError();
    const edit = editBetween(this.seen, text, Math.max(0, (isError ? end : start) - 1));
    const progressCallback = () => {
      this.work += STEPS_PER_CALLBACK;
      return search.isOver;
    };
    // The parser can only be stopped between tokens, and would log each character of a long one.
    const read = (offset: number): string => (search.isOver ? '' : text.slice(offset));
    this.withEdit(text, edit, (edited) => this.parser.parse(read, edited, { progressCallback }))?.delete();
    this.parser.setLogger(null).reset();
    if (!search.isOver || !refusal) return undefined;

    const [state = 0, row = 0, column = 0] = POSITION.exec(refusal.position)?.slice(1).map(Number) ?? [];
    let lineStart = 0;
    for (let line = 0; line < row; line++) lineStart = text.indexOf('\n', lineStart) + 1;
    return { offset: lineStart + column / BYTES_PER_UNIT, state, lookahead: refusal.lookahead };
  }

  /** The first of the innermost nodes that have an error. */
  firstError(): { start: number; end: number; isError: boolean } {
    let node = this.tree.rootNode;
    for (let next: Node | undefined = node; next; next = node.children.find((child) => child.hasError)) node = next;
    return { start: node.startIndex, end: node.endIndex, isError: node.isError || !node.hasError };
  }

  private withEdit<Result>(text: string, edit: Edit, parse: (edited: Tree) => Result): Result {
    this.work += text.length / CHARACTERS_PER_STEP;
    const edited = this.tree.copy();
    edited.edit(edit);
    try {
      return parse(edited);
    } finally {
      edited.delete();
    }
  }
}
