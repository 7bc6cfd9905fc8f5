import type { Lang } from '../text.ts';
import { answers, noInput, type FileRef } from './method.ts';

export interface AppInfo {
  version: string;
  host: 'desktop' | 'browser';
  /** The language to speak while the settings name none. */
  systemLang: Lang;
  dataFolder: string;
}

export const appMethods = {
  'app.info': answers<AppInfo>()(noInput),
  /** A text file for support: versions and the log, with no client's data. */
  'app.diagnostics': answers<FileRef>()(noInput),
};
