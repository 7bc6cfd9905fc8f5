#!/usr/bin/env node
import module from 'node:module';
import { runsOnNeededNode } from './bundled-node.js';

/** These touch no archive, so any supported Node runs them, and they are spared the start of a second process. */
const RUN_ON_ANY_NODE = ['rate', 'products', '--version'];

if (runsOnNeededNode() || RUN_ON_ANY_NODE.includes(process.argv[2] ?? '')) {
  if (process.channel) {
    // The launcher was killed outright, and could pass on no signal.
    process.once('disconnect', () => process.kill(process.pid));
    process.channel.unref();
  }
  module.enableCompileCache?.();
  await import(new URL('../dist/main/cli.js', import.meta.url).href);
} else {
  const { relaunch } = await import('./relaunch.js');
  relaunch(new URL(import.meta.url));
}
