/** The language of examples/state-machine, with the same scoping and checks. */
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultScopeProvider,
  EMPTY_SCOPE,
  inject,
  MapScope,
  WorkspaceCache,
} from 'langium';
import { MachineGeneratedSharedModule, MachinesGeneratedModule } from './generated/module.js';

class MachineScopeProvider extends DefaultScopeProvider {
  getScope(context) {
    const { machine } = context.container;
    if (context.property !== 'state' || !machine) return super.getScope(context);
    return machine.ref ? this.createScopeForNodes(machine.ref.states) : EMPTY_SCOPE;
  }
}

function checksFor(shared) {
  const firstExports = new WorkspaceCache(shared);
  const firstExport = ({ $type, name }) =>
    firstExports
      .get($type, () => new MapScope(shared.workspace.IndexManager.allElements($type).toArray().reverse()))
      .getElement(name)?.node;

  const checkUnique = (node, first, accept) => {
    if (first === node) return;
    accept('error', `\`${node.name}\` is declared twice`, { node, property: 'name', code: 'duplicate-name' });
  };

  return {
    Event: (event, accept) => checkUnique(event, firstExport(event), accept),
    Machine(machine, accept) {
      const { initials, states } = machine;
      const lacks = (block) =>
        accept('error', `this machine has no ${block}`, { node: machine, property: 'name', code: `missing-${block}` });
      checkUnique(machine, firstExport(machine), accept);
      if (initials.length === 0) lacks('initial');
      if (states.length === 0) lacks('state');
      for (const node of initials.slice(1)) accept('error', 'only one initial', { node, code: 'duplicate-block' });
      const firstStates = new Map(states.toReversed().map((state) => [state.name, state]));
      for (const state of states) checkUnique(state, firstStates.get(state.name), accept);
    },
    State(state, accept) {
      if (state.transitions.length > 0) return;
      accept('warning', 'nothing leads out of this state', { node: state, property: 'name', code: 'dead-end' });
    },
  };
}

export function createServices(context) {
  const shared = inject(createDefaultSharedCoreModule(context), MachineGeneratedSharedModule);
  const language = inject(createDefaultCoreModule({ shared }), MachinesGeneratedModule, {
    references: { ScopeProvider: (services) => new MachineScopeProvider(services) },
  });
  shared.ServiceRegistry.register(language);
  language.validation.ValidationRegistry.register(checksFor(shared));
  shared.workspace.ConfigurationProvider.initialized({});
  return shared;
}
