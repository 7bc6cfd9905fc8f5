import type { Command } from '../command.ts';

export const archiveCommands: Command[] = [];
