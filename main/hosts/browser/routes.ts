import { open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Answer } from '../../../shared/api/bridge.ts';
import { fileError } from '../../storage/file-error.ts';
import type { Bundle } from '../bundle.ts';
import { CALL_TOO_LARGE, MAX_CALL_BYTES, type Session } from '../session.ts';

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  session: Session;
}

function reply(response: ServerResponse, answer: Answer, status = 200): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(answer));
}

async function answerCall({ request, response, session }: Exchange, method: string, size: number): Promise<void> {
  if (size > MAX_CALL_BYTES) return reply(response, { ok: false, failure: CALL_TOO_LARGE }, 413);
  reply(response, await session.callWithJson(method, await text(request)));
}

async function takeFile({ request, response, session }: Exchange, size: number): Promise<void> {
  const name = new URLSearchParams(request.url?.split('?')[1]).get('name') ?? '';
  // The request outlives a failed write, or the page would never hear that the disk is full.
  const chunks = (): AsyncIterable<Buffer> => request.iterator({ destroyOnReturn: false });
  const answer = await session.attempt(() => session.receiveFile(name, size, chunks));
  request.resume();
  reply(response, answer);
}

async function giveFile({ request, response, session }: Exchange, id: string): Promise<void> {
  const opened = await session.attempt(async () => {
    const path = session.services.files.pathOf({ id });
    const file = await open(path).catch((error: unknown) => Promise.reject(fileError(error, 'read', basename(path))));
    return { file, name: basename(path) };
  });
  if (!opened.ok) return reply(response, opened, 404);
  const { file, name } = opened.value;
  try {
    const encodedName = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await file.stat()).size,
      'Content-Disposition': `attachment; filename*=UTF-8''${encodedName}`,
    });
    if (request.method === 'HEAD') response.end();
    else await pipeline(file.createReadStream(), response);
  } finally {
    await file.close();
  }
}

/** Answers a request that has been admitted. */
export async function serve(route: string, exchange: Exchange, bundle: Bundle): Promise<void> {
  const { request, response } = exchange;
  const [, area, name = ''] = /^(api|files)\/(.*)/.exec(route) ?? [];
  if (request.method === 'POST') {
    // With the length declared, too large a body is refused before it is read.
    const size = Number(request.headers['content-length']);
    if (Number.isNaN(size)) return void response.writeHead(411).end();
    if (area === 'api') return answerCall(exchange, name, size);
    if (area === 'files') return takeFile(exchange, size);
  } else if (request.method === 'GET' || request.method === 'HEAD') {
    if (area === 'files') return giveFile(exchange, name);
    const file = bundle.get(route);
    if (file) return void response.writeHead(200, { 'Content-Type': file.type }).end(file.bytes);
  }
  response.writeHead(404).end();
}
