import type { Answer, Bridge } from '../../shared/api/bridge.ts';
import type { FileRef } from '../../shared/api/method.ts';
import type { Failure } from '../../shared/wording/user-error.ts';

declare global {
  interface Window {
    /** Set by the desktop app's preload. */
    tarifnik?: Bridge;
  }
}

/** Browsers let requests outlive their page only while their bodies come to 64 KiB in all. */
const KEEPALIVE_BYTES = 64 * 1024;

const HOST_GONE: Failure = {
  code: 'host-unreachable',
  kind: 'unusable',
  text: {
    ru: 'Нет связи с программой: она остановлена. Запустите Тарифник снова; сохранённые черновики и архив не пострадали.',
    en: 'The program has stopped and does not answer. Start Tarifnik again; saved drafts and the archive are safe.',
  },
};

function unreadable({ name }: File): Failure {
  return {
    code: 'file-unreadable',
    kind: 'unusable',
    text: {
      ru: `Не удалось прочитать «${name}»: это папка, или файл изменён либо недоступен. Выберите файл заново.`,
      en: `Cannot read “${name}”: it is a folder, or the file has changed or is out of reach. Choose the file again.`,
    },
  };
}

/** Addresses are relative, because the page's own path carries the launch's token. */
async function ask<Value>(
  address: string,
  options: RequestInit,
  read?: (response: Response) => Promise<Value>,
): Promise<Answer<Value>> {
  try {
    const response = await fetch(address, options);
    if (read && response.ok) return { ok: true, value: await read(response) };
    return (await response.json()) as Answer<Value>;
  } catch {
    return { ok: false, failure: HOST_GONE };
  }
}

let keptAlive = 0;

const httpBridge: Bridge = {
  async call(method, input) {
    const body = new TextEncoder().encode(JSON.stringify(input ?? {}));
    // The allowance is kept for drafts, which save themselves as the page closes.
    const keepalive = method.startsWith('drafts.') && keptAlive + body.length <= KEEPALIVE_BYTES;
    if (keepalive) keptAlive += body.length;
    const answer = await ask(`api/${method}`, { method: 'POST', body, keepalive });
    if (keepalive) keptAlive -= body.length;
    return answer;
  },

  async offerFile(file) {
    const query = new URLSearchParams({ name: file.name });
    const answer = await ask<FileRef>(`files/?${query}`, { method: 'POST', body: file });
    // A browser reports a file that it cannot read just as it does a lost connection.
    const fileAtFault = !answer.ok && answer.failure === HOST_GONE && (await httpBridge.call('app.info', {})).ok;
    return fileAtFault ? { ok: false, failure: unreadable(file) } : answer;
  },

  readFile: ({ id }) => ask(`files/${id}`, {}, async (response) => new Uint8Array(await response.arrayBuffer())),

  async saveFile({ id, name }) {
    // A download reports no failure, so the file is looked for first.
    const found = await ask(`files/${id}`, { method: 'HEAD' }, async () => true);
    if (!found.ok) return ask(`files/${id}`, {}, async () => false);
    Object.assign(document.createElement('a'), { href: `files/${id}`, download: name }).click();
    return found;
  },

  print: () =>
    new Promise((resolve) => {
      addEventListener('afterprint', () => resolve({ ok: true, value: undefined }), { once: true });
      window.print();
    }),

  onMenu: () => () => undefined,
};

/** Svelte's state is made of proxies, and Electron would copy a proxy of a list as an object. */
function withPlainInputs(desktop: Bridge): Bridge {
  const plain = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;
  const { showSaved } = desktop;
  return {
    ...desktop,
    call: (method, input) => desktop.call(method, plain(input ?? {})),
    readFile: (file) => desktop.readFile(plain(file)),
    saveFile: (file) => desktop.saveFile(plain(file)),
    showSaved: showSaved && ((file) => showSaved(plain(file))),
  };
}

export const bridge: Bridge = window.tarifnik ? withPlainInputs(window.tarifnik) : httpBridge;
