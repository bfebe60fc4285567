import { Workspace } from '@orchlang/language';
import { expect, test } from 'vitest';
import { aeonDialect } from '../../../../dialect/aeon/src/index.ts';
import { LEADING_BRACKET } from './leading-bracket.ts';

test.each(['\n', '\r\n', '\r'])('a bracket that continues a call is found after the line end %j', async (lineEnd) => {
  const [uri, text] = ['file:///p/A.aeon', ['Task t {', '  log(1) # one', '', '  (a, b) = 1, 2', '}'].join(lineEnd)];
  const workspace = new Workspace({ dialects: [aeonDialect] });
  await workspace.setFile(uri, text);
  expect(workspace.document(uri)?.syntax.diagnostics).toMatchObject([
    { message: LEADING_BRACKET.message, location: { start: text.indexOf('(a') } },
  ]);
});
