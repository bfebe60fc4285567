import { entryAt, headOf, linesIn } from '../../lines.ts';
import { type PlatformRule, schemeOf, settingsIn, valueOrKey } from './refusal.ts';

const SCHEMES = `api apex apexRest auraEnabled cdpMlPrediction createCatalogItemRequest decisionTableAction
  executeIntegrationProcedure expressionSet externalConnector externalService flow generatePromptResponse
  integrationProcedureAction mcpTool namedQuery placeholder platformMcpTool prompt quickAction retriever
  runExpressionSet serviceCatalog slack standardInvocableAction`.split(/\s+/);
const KNOWN = new Set(SCHEMES.map((scheme) => scheme.toLowerCase()));

export const actionTargets: PlatformRule = function* ({ document }) {
  for (const action of document.nodesOfType('action')) {
    const [target] = linesIn(action, 'target');
    if (!target) {
      yield {
        node: headOf(action),
        what: 'an action with no `target`',
        help: 'add one, such as `target: "flow://Name"`',
      };
    } else if (!KNOWN.has(schemeOf(target).toLowerCase())) {
      yield { node: valueOrKey(target), what: 'a target of this kind', help: `its schemes are ${SCHEMES.join(', ')}` };
    }
  }
};

export const emptyParameters: PlatformRule = function* ({ document }) {
  for (const block of document.nodesOfType('inputs', 'outputs')) {
    if (!linesIn(block)[0]) yield { node: headOf(block), what: `an empty \`${block.type}\``, help: 'remove it' };
  }
};

export const skillTargets: PlatformRule = function* ({ document }) {
  for (const skill of document.nodesOfType('start_agent.skills', 'subagent.skills').flatMap(settingsIn)) {
    const target = entryAt(skill, 'target');
    if (schemeOf(target).toLowerCase() === 'skill') continue;
    yield { node: valueOrKey(target ?? skill), what: 'a skill with no `target` such as `skill://Name`' };
  }
};
