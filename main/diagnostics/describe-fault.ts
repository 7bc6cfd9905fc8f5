import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../storage/places.ts';

const MAX_FRAMES = 20;
const MAX_CAUSES = 3;
const IDENTIFIER = /^[A-Za-z][\w-]{0,60}$/;
const FRAME = /^ +at (?:(.+?) \()?([^()]*:\d+:\d+)\)?$/;

function framesOf({ stack = '', message }: Error): string[] {
  const messageAt = stack.indexOf(message);
  // Where the message cannot be told from the frames, a line of it could pass for one.
  if (messageAt < 0) return [];
  return stack
    .slice(messageAt + message.length)
    .replaceAll(pathToFileURL(PACKAGE_ROOT).href, '')
    .replaceAll(PACKAGE_ROOT, '')
    .split('\n')
    .flatMap((line) => {
      const [, caller = '', place] = FRAME.exec(line) ?? [];
      // The last two parts name the file; those above may name the user.
      return place ? [`  at ${caller} ${place.split(/[\\/]/).slice(-2).join('/')}`] : [];
    })
    .slice(0, MAX_FRAMES);
}

/** An error's type, code and place in the program. Its message is left out: it can quote a client's name or figures. */
export function describeFault(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return `thrown ${typeof error}`;
  const names = [error.name, Reflect.get(error, 'code'), Reflect.get(error, 'syscall')];
  const lines = [
    names.filter((name) => typeof name === 'string' && IDENTIFIER.test(name)).join(' '),
    ...framesOf(error),
  ];
  if (error.cause !== undefined && depth < MAX_CAUSES)
    lines.push(`  caused by ${describeFault(error.cause, depth + 1)}`);
  return lines.join('\n');
}
