import type { MenuCommand } from '../../shared/api/bridge.ts';

const claims = new Map<MenuCommand, () => void>();

/** Lets the open screen answer a menu command, such as `undo`. Returns the function that gives it back. */
export function onCommand(command: MenuCommand, listener: () => void): () => void {
  claims.set(command, listener);
  return () => {
    if (claims.get(command) === listener) claims.delete(command);
  };
}

export function claimOn(command: MenuCommand): (() => void) | undefined {
  return claims.get(command);
}
