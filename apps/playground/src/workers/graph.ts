import type { Program } from '@orchlang/browser';
import { diagramOf, toSvg } from '@orchlang/embed/graph';

addEventListener('message', ({ data }: MessageEvent<Program['outline']>) => {
  toSvg(diagramOf(data)).then((svg) => postMessage(svg), reportError);
});
