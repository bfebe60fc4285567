import { expect, test } from 'vitest';
import { graphPage } from './graph-page.ts';

test("a program's text never becomes markup", () => {
  expect(graphPage({ complaint: 'a <b> &amp;' })).toContain('<pre>a &lt;b> &amp;amp;</pre>');
  expect(graphPage({ svg: '<svg><a>"</a></svg>' })).not.toContain('<svg');
});
