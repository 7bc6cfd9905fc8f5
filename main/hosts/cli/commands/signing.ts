import type { Command } from '../command.ts';

export const signingCommands: Command[] = [];
