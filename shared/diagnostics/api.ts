import { answers, noInput, type FileRef } from '../api/method.ts';
import type { Lang } from '../wording/text.ts';

export interface AppInfo {
  version: string;
  host: 'desktop' | 'browser';
  /** The language to speak while the settings name none. */
  systemLang: Lang;
  dataFolder: string;
}

export const diagnosticMethods = {
  'app.info': answers<AppInfo>()(noInput),
  /** A text file for support: versions and the log, with no client's data. */
  'app.diagnostics': answers<FileRef>()(noInput),
};
