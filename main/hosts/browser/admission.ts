import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * What a request asks for below the launch's token, or undefined if it is not from this workstation's page.
 * The token leads the path and is not a cookie, because a browser sends a cookie to every port of 127.0.0.1.
 */
export function admittedRoute({ headers, url = '', socket }: IncomingMessage, token: string): string | undefined {
  const host = `127.0.0.1:${socket.localPort}`;
  if (headers.host !== host) return undefined;
  if (headers.origin !== undefined && headers.origin !== `http://${host}`) return undefined;
  const [, given = '', route] = /^\/([^/?]*)\/([^?]*)/.exec(url) ?? [];
  return isToken(given, token) ? route : undefined;
}
