import type { Rectangle } from 'electron';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { writeWhole } from '../../storage/write-file.ts';

const boundsSchema = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() });
const placementSchema = z.object({ format: z.literal(1), bounds: boundsSchema, maximized: z.boolean() });

export interface Placement {
  /** With no position, the window is centred. */
  bounds: Partial<Rectangle>;
  maximized: boolean;
}

/** Small enough for every screen when it is restored: a laptop's at 150% is 911 wide. */
function firstPlacement(workAreas: Rectangle[]): Placement {
  const width = Math.min(1280, ...workAreas.map((area) => Math.floor(area.width * 0.95)));
  const height = Math.min(720, ...workAreas.map((area) => Math.floor(area.height * 0.9)));
  return { bounds: { width, height }, maximized: true };
}

function holdsCentre(area: Rectangle, { x, y, width, height }: Rectangle): boolean {
  const [across, down] = [x + width / 2 - area.x, y + height / 2 - area.y];
  return across >= 0 && across < area.width && down >= 0 && down < area.height;
}

function fitInto(area: Rectangle, bounds: Rectangle): Rectangle {
  const [width, height] = [Math.min(bounds.width, area.width), Math.min(bounds.height, area.height)];
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

/** Where the window last stood, if that screen is still there: a laptop leaves its office monitor behind. */
export function recallPlacement(path: string, workAreas: Rectangle[]): Placement {
  try {
    const { bounds, maximized } = placementSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    const area = workAreas.find((candidate) => holdsCentre(candidate, bounds));
    return area ? { bounds: fitInto(area, bounds), maximized } : firstPlacement(workAreas);
  } catch {
    return firstPlacement(workAreas);
  }
}

export function rememberPlacement(path: string, placement: Placement): void {
  try {
    writeWhole(path, JSON.stringify({ format: 1, ...placement }));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
