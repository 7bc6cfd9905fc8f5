import type { Command } from '../command.ts';

export const issuingCommands: Command[] = [];
