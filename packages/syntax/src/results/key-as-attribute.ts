import { closestName, type LintPass } from '@orchlang/language';
import { argumentsAfter, memberAfter } from '../names/usage.ts';
import { hasShapedResults, knownOf, nodesToJudge } from './known-values.ts';

const OF_EVERY_DICT = /^(__\w+__|clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values)$/;

/** `verdict.team`, as other toolkits would have it, where the result is a dict. */
export const keyAsAttribute: LintPass = {
  name: 'key-as-attribute',
  run(file) {
    if (!hasShapedResults(file)) return;
    for (const node of nodesToJudge(file, 'attribute')) {
      const whole = node.get('object');
      const member = memberAfter(whole);
      if (!whole || !member || whole.text === 'Public' || whole.text === 'Private') continue;
      if (argumentsAfter(node) || OF_EVERY_DICT.test(member.text)) continue;
      const known = knownOf(file, whole);
      if (!known?.parts.every(({ shape }) => shape.keys)) continue;
      const keys = known.parts.flatMap(({ shape }) => Object.keys(shape.keys ?? {}));
      const meant = keys.includes(member.text) ? member.text : (closestName(member.text, keys) ?? member.text);
      file.report({
        code: 'unknown-key',
        severity: 'error',
        message: `the result of \`${known.parts[0]?.func.name ?? ''}\` is plain data, with no attribute \`${member.text}\``,
        location: file.document.locate(member),
        help: `write \`${whole.text}["${meant}"]\``,
      });
    }
  },
};
