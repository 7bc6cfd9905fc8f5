/** A rectangle in PDF points, from the bottom left corner of its page. Pages count from 0. */
export interface Box {
  page: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A finished document that is not signed yet. */
export interface RenderedPdf {
  bytes: Uint8Array;
  /** The first stamp, which is already drawn on the page. */
  signatureBox: Box;
  /** On a referred sheet: the place kept for the approver's stamp, which should cover it with an opaque fill. */
  approvalBox?: Box;
}
