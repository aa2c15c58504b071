import {
  isFilled,
  type Figures,
  type FormValues,
  type InvoiceRow,
  type ZonedEntry,
} from '../../form/model/form-values';
import { usedRows } from '../../form/model/to-scenario';
import type { CorrectedRow } from './entries';

function zonesOver(invoiced: ZonedEntry | undefined, { total, zones = {} }: ZonedEntry): ZonedEntry {
  if (!isFilled({ zones })) return { total };
  const parts = Object.entries(zones).map(([zone, entry]) => [zone, entry || (invoiced?.zones?.[zone] ?? '')]);
  return { zones: Object.fromEntries(parts) };
}

/** Each invoice as it should have been. A figure that was not corrected stays as it was invoiced. */
export function correctedRows(form: FormValues): InvoiceRow[] {
  return usedRows(form).map(({ correct = {}, ...invoiced }: CorrectedRow) => {
    const changed = (Object.keys(correct) as (keyof Figures)[])
      .filter((figure) => isFilled(correct[figure]))
      .map((figure) => [
        figure,
        figure === 'kWh' || figure === 'directLineKWh'
          ? zonesOver(invoiced[figure], correct[figure] ?? {})
          : correct[figure],
      ]);
    return { ...invoiced, ...Object.fromEntries(changed) };
  });
}
