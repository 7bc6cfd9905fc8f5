import type { EmbeddedFigures } from '../../shared/verification/api.ts';
import type { Text } from '../../shared/wording/text.ts';
import type { DocumentContents } from '../documents/attachment.ts';
import type { Reproduction } from './reproduce.ts';

/** What a document's attachments say, and whether its figures follow from them. */
export interface Reading extends Reproduction {
  /** Absent in a document that has no number. */
  contents?: DocumentContents;
  /** As the file embeds them, right or wrong. */
  figures?: EmbeddedFigures;
  /** What came out the same, if there is no `problem`. */
  repeated?: Text;
  needsApproval?: boolean;
}
