import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface ChatRequest {
  readonly path: string | undefined;
  readonly headers: IncomingHttpHeaders;
  readonly model: string;
  readonly prompt: string;
  readonly time: number;
}

/** The text of a completion, or a refusal. */
type Answer = string | { status: number; headers?: Record<string, string>; body?: string };

/** A chat endpoint on loopback, which lasts until the current test ends. */
export async function startChatServer(answer: (request: ChatRequest, count: number) => Answer | Promise<Answer>) {
  const requests: ChatRequest[] = [];
  const server = createServer((incoming, response) => {
    void json(incoming).then(async (body) => {
      const { model, messages } = body as { model: string; messages: [{ content: string }] };
      const request = {
        path: incoming.url,
        headers: incoming.headers,
        model,
        prompt: messages[0].content,
        time: Date.now(),
      };
      const given = await answer(request, requests.push(request));
      if (typeof given === 'string') response.end(JSON.stringify({ choices: [{ message: { content: given } }] }));
      else response.writeHead(given.status, given.headers).end(given.body);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`, requests };
}
