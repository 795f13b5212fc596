import type { ErasurePart, ExportPart } from '../booking/personal-data.ts';
import { bookingExportPart } from '../booking/personal-data.ts';
import { certificateErasurePart, certificateExportPart } from '../certificates/personal-data.ts';
import { importErasurePart, importExportPart } from '../imports/personal-data.ts';
import { interestExportPart } from '../interest/personal-data.ts';
import { mailExportPart } from '../mail/personal-data.ts';
import { paymentErasurePart, paymentExportPart } from '../payments/personal-data.ts';
import { othersErasurePart, othersExportPart } from './on-others.ts';

/** What each feature adds to an export. */
export const EXPORT_PARTS: ExportPart[] = [
  bookingExportPart,
  certificateExportPart,
  importExportPart,
  interestExportPart,
  mailExportPart,
  othersExportPart,
  paymentExportPart,
];

/** What each feature does in an erasure. */
export const ERASURE_PARTS: ErasurePart[] = [
  certificateErasurePart,
  importErasurePart,
  othersErasurePart,
  paymentErasurePart,
];
