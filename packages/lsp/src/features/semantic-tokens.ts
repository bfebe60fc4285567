import type { Highlight, LineIndex } from '@orchlang/language';
import { tokens } from '@orchlang/language/service';
import {
  type CancellationToken,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
  type SemanticTokensParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { answer } from '../answer.ts';
import type { Session } from '../session.ts';

/** The protocol's token type for a capture. The longest run of a capture's leading parts that is listed counts. */
const TYPE_OF_CAPTURE = new Map(
  Object.entries({
    attribute: 'decorator',
    boolean: 'keyword',
    class: 'class',
    comment: 'comment',
    constant: 'variable',
    constructor: 'class',
    event: 'event',
    function: 'function',
    'function.method': 'method',
    keyword: 'keyword',
    method: 'method',
    module: 'namespace',
    number: 'number',
    operator: 'operator',
    parameter: 'parameter',
    property: 'property',
    string: 'string',
    'string.regexp': 'regexp',
    type: 'type',
    variable: 'variable',
    'variable.member': 'property',
    'variable.parameter': 'parameter',
  }),
);
const MODIFIER_OF_PART = new Map(
  Object.entries({ declaration: 'declaration', constant: 'readonly', builtin: 'defaultLibrary' }),
);

export function provideSemanticTokens(session: Session): ServerCapabilities {
  const { connection, client, publisher } = session;
  const { semanticTokens } = connection.languages;
  const known = client.textDocument?.semanticTokens;
  const legend = {
    tokenTypes: among(known?.tokenTypes, TYPE_OF_CAPTURE.values()),
    tokenModifiers: among(known?.tokenModifiers, MODIFIER_OF_PART.values()),
  };
  const colour = async (params: SemanticTokensParams, token: CancellationToken): Promise<SemanticTokens> =>
    (await answer(session, params, token, 'file', async ({ workspace, uri, lines, span }) => {
      const inRange = (await tokens(workspace, uri)).filter(({ start, end }) => start < span.end && span.start < end);
      return encode(inRange, lines, legend);
    })) ?? { data: [] };
  semanticTokens.on(colour);
  semanticTokens.onRange(colour);
  if (client.workspace?.semanticTokens?.refreshSupport) publisher.onKnockOn(() => semanticTokens.refresh());
  return { semanticTokensProvider: { legend, full: true, range: true } };
}

/** A client that lists none goes by our legend. */
function among(known: readonly string[] | undefined, ours: Iterable<string>): string[] {
  return [...new Set(ours)].filter((name) => !known?.length || known.includes(name));
}

function encode(highlights: readonly Highlight[], lines: LineIndex, legend: SemanticTokensLegend): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, capture } of highlights) {
    const parts = capture.split('.');
    const type = TYPE_OF_CAPTURE.get(parts.slice(0, 2).join('.')) ?? TYPE_OF_CAPTURE.get(parts[0] ?? '');
    const typeNumber = legend.tokenTypes.indexOf(type ?? '');
    if (typeNumber < 0) continue;
    const modifiers = legend.tokenModifiers.reduce(
      (bits, modifier, bit) => bits | (parts.some((part) => MODIFIER_OF_PART.get(part) === modifier) ? 1 << bit : 0),
      0,
    );
    // Few clients take a token that spans lines.
    for (let { line } = lines.positionAt(start); line <= lines.positionAt(end).line; line++) {
      const whole = lines.lineSpan(line);
      const [from, to] = [Math.max(start, whole.start), Math.min(end, whole.end)];
      if (to > from) builder.push(line, from - whole.start, to - from, typeNumber, modifiers);
    }
  }
  return { data: builder.build().data };
}
