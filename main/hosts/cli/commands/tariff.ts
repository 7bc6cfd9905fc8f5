import type { Command } from '../command.ts';

export const tariffCommands: Command[] = [];
