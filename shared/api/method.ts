import { z } from 'zod';
import { LANGS } from '../wording/text.ts';

/** One API method: the schema that checks its input in the main process, and the type of its answer. */
export interface Method<Schema extends z.ZodType = z.ZodType, Output = unknown> {
  input: Schema;
  /** Never set; it only carries the type. */
  output?: Output;
}

/** Declares a method: `answers<Settings>()(z.object({}))`. */
export function answers<Output>(): <Schema extends z.ZodType>(input: Schema) => Method<Schema, Output> {
  return (input) => ({ input });
}

export type InputOf<M extends Method> = z.input<M['input']>;
export type OutputOf<M extends Method> = M extends Method<z.ZodType, infer Output> ? Output : never;

export type Handlers<Methods extends Record<string, Method>> = {
  [Name in keyof Methods]: (
    input: z.output<Methods[Name]['input']>,
  ) => OutputOf<Methods[Name]> | Promise<OutputOf<Methods[Name]>>;
};

export const noInput = z.strictObject({});
export const langSchema = z.enum(LANGS);

/** A file that the main process holds for the renderer, which never sees a path. */
export const fileRefSchema = z.object({ id: z.uuid(), name: z.string().max(255) });
export type FileRef = z.infer<typeof fileRefSchema>;
