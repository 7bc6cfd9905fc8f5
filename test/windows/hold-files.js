// Loaded before the command, this plays an antivirus: it opens each file that is about to be moved or removed, sharing
// it with nobody, and lets go once the command has met the system's own refusal twice. A file named in HELD_FOR_GOOD
// is held as Excel would hold it.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/** libuv's UV_FS_O_EXLOCK, which Node does not name. */
const SHARE_NOTHING = 0x10000000;
const held = new Map();

function holdingFirst(name) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (!held.has(path) && fs.statSync(path, { throwIfNoEntry: false })?.isFile()) {
      held.set(path, { file: fs.openSync(path, SHARE_NOTHING), refusals: 0 });
    }
    try {
      return real(path, ...rest);
    } catch (error) {
      const hold = held.get(path);
      if (hold) process.stderr.write(`refused: ${name} ${error.code}\n`);
      if (hold && ++hold.refusals === 2) fs.closeSync(hold.file);
      throw error;
    }
  };
}

if (process.env.HELD_FOR_GOOD) fs.openSync(process.env.HELD_FOR_GOOD, SHARE_NOTHING);
else ['renameSync', 'rmSync', 'unlinkSync'].forEach(holdingFirst);
syncBuiltinESMExports();
