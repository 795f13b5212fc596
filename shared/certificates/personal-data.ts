import type { ErasurePart, ExportPart } from '../booking/personal-data.ts';
import { viewCertificate } from './certificate.ts';
import { certificateFile, certificateKey, certificateRows } from './certificate-rows.ts';

export const certificateExportPart: ExportPart = {
  async registration({ store }, { confirmationNumber }, publicUrl) {
    const row = await store.table.get(certificateRows, certificateKey(confirmationNumber));
    return { certificate: row && viewCertificate(row.value, publicUrl) };
  },
};

export const certificateErasurePart: ErasurePart = {
  registration: ({ files }, { confirmationNumber }) => files.delete(certificateFile(confirmationNumber)),
};
