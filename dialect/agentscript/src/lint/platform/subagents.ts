import { entriesUnder, entryAt, headOf, isUtility, linesIn } from '../../lines.ts';
import { SUBAGENT_TYPES } from '../../schema/subagents.ts';
import { type PlatformRule, settingsIn, stringOf, valueOrKey } from './refusal.ts';

const CLASSIFIER = 'model://sfdc_ai__DefaultEinsteinHyperClassifier';
/** The nodes that do their own reasoning. */
const READY_MADE = ['node://commerce/shopper_agent/v1', 'node://tableau/analyze_data/v1'];

export const classifierLimits: PlatformRule = function* ({ document }) {
  for (const subagent of document.nodesOfType(...SUBAGENT_TYPES)) {
    if (stringOf(entryAt(subagent, 'model_config', 'model')) !== CLASSIFIER) continue;
    const help = 'that model only chooses a subagent: move this there, or use another model';
    for (const steps of linesIn(subagent, 'before_reasoning', 'after_reasoning')) {
      if (linesIn(steps)[0]) yield { node: headOf(steps), what: `\`${steps.type}\` with the classifier model`, help };
    }
    for (const tool of entriesUnder(subagent, 'reasoning', 'actions')) {
      if (isUtility(tool.get('value'), 'transition')) continue;
      yield { node: valueOrKey(tool), what: 'any action but a transition with the classifier model', help };
    }
  }
};

export const modelParameters: PlatformRule = function* ({ document }) {
  for (const node of document.nodesOfType('model_config.params').flatMap(settingsIn).map(headOf)) {
    yield { node, what: `\`${node.text}\` as a parameter of the model` };
  }
};

export const customNodes: PlatformRule = function* ({ document }) {
  for (const subagent of document.nodesOfType(...SUBAGENT_TYPES)) {
    const schema = entryAt(subagent, 'schema');
    if (schema && !/^node:\/\/\S+$/.test(stringOf(schema))) {
      yield { node: valueOrKey(schema), what: 'a `schema` that does not start with `node://`' };
    }
    if (!READY_MADE.includes(stringOf(schema))) continue;
    for (const path of [['before_reasoning'], ['after_reasoning'], ['skills'], ['reasoning', 'instructions']]) {
      const part = entryAt(subagent, ...path);
      if (part) yield { node: headOf(part), what: `\`${path.join('.')}\` in a subagent with this \`schema\`` };
    }
  }
};
