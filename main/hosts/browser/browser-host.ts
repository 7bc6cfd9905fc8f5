import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SECURITY_HEADERS, type Bundle } from '../bundle.ts';
import type { Session } from '../session.ts';
import { admittedRoute } from './admission.ts';
import { serve } from './routes.ts';

const REFUSAL = [
  'Нет доступа. Откройте полный адрес, который Тарифник показал при запуске.',
  'Access is denied. Open the whole address that Tarifnik printed when it started.',
].join('\n');

export interface BrowserHost {
  /** Holds this launch's token. */
  address: string;
  close(): Promise<void>;
}

/** Serves the workstation to a browser on this PC alone. */
export async function startBrowserHost(session: Session, bundle: Bundle): Promise<BrowserHost> {
  const token = randomBytes(24).toString('hex');
  // No time limit on a request: a backup may come from a slow USB stick.
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    response.setHeaders(new Map(Object.entries(SECURITY_HEADERS)));
    const route = admittedRoute(request, token);
    if (route === undefined) {
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' }).end(REFUSAL);
      return;
    }
    serve(route, { request, response, session }, bundle).catch((error: unknown) => {
      // A download that the user cancelled is no fault.
      if (!response.destroyed) session.services.log.bug(error);
      response.destroy();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      server.close();
      await session.close();
      server.closeAllConnections();
    },
  };
}
