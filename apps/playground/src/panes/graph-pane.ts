import type { Program } from '@orchlang/browser';
import type { OpenFiles } from '../editor/open-files.ts';
import { element, part } from '../widgets/elements.ts';

/** Gives the function that draws a program, or empties the pane. A large layout takes long, so a worker makes it. */
export function createGraphPane(files: OpenFiles): (program: Program | undefined) => void {
  const [picture, zoom] = [part('picture'), part('zoom')];
  let worker: Worker | undefined;
  let isBusy = false;
  let latest: Program | undefined;

  function startWorker(): Worker {
    const started = new Worker('graph.worker.js', { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<string>) => {
      isBusy = false;
      const svg = new DOMParser().parseFromString(data, 'image/svg+xml').documentElement;
      for (const title of svg.querySelectorAll('title')) title.remove();
      picture.replaceChildren(svg);
    };
    started.onerror = () =>
      picture.replaceChildren(element('p', { className: 'note' }, 'The graph could not be drawn.'));
    return started;
  }

  zoom.onclick = () => (zoom.ariaPressed = String(picture.classList.toggle('full-size')));
  picture.onclick = ({ target }) => {
    const node = (target as Element).closest('.agent, .rule');
    if (!node || !latest) return;
    const index = [...picture.querySelectorAll('.node')]
      .sort(byNumber)
      .filter((each) => each.classList.value === node.classList.value)
      .indexOf(node);
    const { agents, rules } = latest.outline;
    if (node.matches('.agent')) files.reveal(`${agents[index]?.name ?? ''}.aeon`);
    else files.reveal(latest.entry, { lineNumber: rules[index]?.line ?? 1, column: 1 });
  };

  return (program) => {
    const isSame = JSON.stringify(program?.outline) === JSON.stringify(latest?.outline);
    latest = program;
    if (isSame) return;
    if (isBusy) {
      worker?.terminate();
      worker = undefined;
    }
    isBusy = program !== undefined;
    picture.ariaLabel = program?.outline.rules.map(({ text, target }) => `${text} runs ${target}`).join('. ') ?? '';
    if (program) (worker ??= startWorker()).postMessage(program.outline);
    else picture.replaceChildren();
  };
}

/** Graphviz numbers nodes in the order in which they were declared, but draws them in another. */
function byNumber(a: Element, b: Element): number {
  return a.id.localeCompare(b.id, 'en', { numeric: true });
}
