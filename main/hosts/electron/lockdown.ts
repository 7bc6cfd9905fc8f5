import { app, protocol, type Session, type WebContents } from 'electron';
import { SECURITY_HEADERS, type Bundle } from '../bundle.ts';

const SCHEME = 'app';
const ORIGIN = `${SCHEME}://tarifnik`;
export const PAGE_ADDRESS = `${ORIGIN}/`;

const LOCAL_PREFIXES = [PAGE_ADDRESS, `blob:${PAGE_ADDRESS}`, 'data:'];

/** The page's routes differ only after the `#`. */
export function isPage(address: string): boolean {
  return address.split('#')[0] === PAGE_ADDRESS;
}

function confinePage(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  // The page may reload itself. Anything else, such as a file dropped outside a drop zone, would replace it.
  contents.on('will-frame-navigate', (event) => {
    if (!event.isMainFrame || !isPage(event.url)) event.preventDefault();
  });
}

function confineSession(session: Session): void {
  // Chromium fetches a dictionary for each language on this list, even with checking turned off.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL_PREFIXES.some((prefix) => url.startsWith(prefix)) }),
  );
}

/** Electron's security checklist. It must run before the app is ready. */
export function lockDown(): void {
  // The AppImage passes this switch where the system allows no sandbox, and `enableSandbox` would take it away.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  // Chromium's own requests pass no filter of ours, so no name resolves and no proxy is looked for.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('session-created', confineSession);
  app.on('web-contents-created', (_event, contents) => confinePage(contents));
}

export function serveBundle(bundle: Bundle): void {
  protocol.handle(SCHEME, ({ url }) => {
    const file = url.startsWith(PAGE_ADDRESS) ? bundle.get(new URL(url).pathname.slice(1)) : undefined;
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.bytes, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.type } });
  });
}
