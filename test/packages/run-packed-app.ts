// Usage: run-packed-app.ts SHEET --data=FOLDER, from an unpacked app whose `electron` is the stand-in.
// Runs the app's own main process, preload and worker under Node, and saves a signed sheet as a user would.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { issueExample } from '../support/issue-example.ts';

const load = (path: string) => import(pathToFileURL(path).href);

const { app, standIn } = await load('node_modules/electron/index.js');
const loaded = once(app, 'page-loaded');
await load(JSON.parse(readFileSync('package.json', 'utf8')).main);
await loaded;
await load(standIn.windows[0].options.webPreferences.preload);

standIn.saveAs = process.argv[2];
console.log(JSON.stringify(await standIn.tarifnik.saveFile(await issueExample(standIn.tarifnik.call))));
app.quit();
