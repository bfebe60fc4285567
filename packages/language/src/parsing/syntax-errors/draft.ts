import { type Edit, type Node, Parser, type Tree } from 'web-tree-sitter';
import { editBetween } from '../edit-between.ts';
import type { WasmTree } from '../parse-file.ts';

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
const BYTES_PER_UNIT = 2;
const STEPS_PER_CALLBACK = 100;
/** Text that is reused still has to be compared and copied. */
const CHARACTERS_PER_STEP = 50;

/** A working copy of a file's text and tree, on which changes are tried. Its owner calls `delete`. */
export class Draft {
  text: string;
  tree: Tree;
  /** The parser's steps so far: a measure of time that is the same on every machine. */
  work = 0;
  private readonly parser: Parser;

  constructor({ text, tree, grammar }: WasmTree) {
    this.text = text;
    this.tree = tree.copy();
    this.parser = new Parser().setLanguage(grammar.language);
  }

  delete(): void {
    this.tree.delete();
    this.parser.delete();
  }

  change(text: string): void {
    const tree = this.reparse(text, editBetween(this.text, text));
    if (!tree) throw new Error('the parser gave no tree');
    this.tree.delete();
    this.tree = tree;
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
    const edit = editBetween(this.text, text, Math.max(0, (isError ? end : start) - 1));
    this.reparse(text, edit, () => search.isOver)?.delete();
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

  private reparse(text: string, edit: Edit, shouldStop = () => false): Tree | null {
    this.work += text.length / CHARACTERS_PER_STEP;
    const edited = this.tree.copy();
    edited.edit(edit);
    const progressCallback = () => {
      this.work += STEPS_PER_CALLBACK;
      return shouldStop();
    };
    const tree = this.parser.parse(text, edited, { progressCallback });
    edited.delete();
    return tree;
  }
}
