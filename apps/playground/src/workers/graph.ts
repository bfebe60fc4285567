import { type Diagram, toSvg } from '@orchlang/embed/graph';

addEventListener('message', ({ data }: MessageEvent<Diagram>) => {
  toSvg(data).then((svg) => postMessage(svg), reportError);
});
