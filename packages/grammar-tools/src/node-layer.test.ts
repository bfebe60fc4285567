import { expect, test } from 'vitest';
import { writeNodeLayer } from './node-layer.ts';

const named = (type: string) => ({ type, named: true });
const token = (type: string) => ({ type, named: false });

test('writes supertypes as unions, and fields by how many nodes they hold', () => {
  const layer = writeNodeLayer([
    { ...named('_value'), subtypes: [named('name'), named('key_list')] },
    {
      ...named('key_list'),
      fields: {
        head: { multiple: false, required: true, types: [named('name')] },
        mark: { multiple: false, required: false, types: [token("'"), token('\\')] },
        items: { multiple: true, required: false, types: [named('_value'), token('*')] },
      },
    },
    named('name'),
    token('*'),
  ]);
  expect(layer.slice(layer.indexOf('export'))).toBe(String.raw`export type ValueNode = NameNode | KeyListNode;
export type KeyListNode = TypedNode<'key_list', {
  head: NameNode;
  mark?: TypedNode<'\'' | '\\'>;
  items: (ValueNode | TypedNode<'*'>)[];
}>;
export type NameNode = TypedNode<'name'>;

export interface NodeTypes {
  key_list: KeyListNode;
  name: NameNode;
}
`);
});
