/** The engine names a field by its path in the scenario. This finds it in the form, where controls bear those paths as names. */
import { flushSync } from 'react-dom';
import type { Problem, ProblemCode } from '../../base/problem';
import type { FormValues } from '../form/model/form-values';
import { usedRows } from '../form/model/to-scenario';
import { createStore } from '../workspace/store';

export function placeOf({ field }: Problem<ProblemCode>, form: FormValues): string {
  if (field === 'readings') return 'readings[0].kWh';
  if (field.startsWith('site.freeze.'))
    return field.replace(/freeze\.(\w)/, (_, first: string) => `freeze${first.toUpperCase()}`);
  return field.replace(/^readings\[(\d+)\]/, (_, index: string) => {
    const row = form.mode === 'invoices' ? usedRows(form)[Number(index)] : undefined;
    return `readings[${row ? form.invoices.indexOf(row) : 0}]`;
  });
}

/** Closed sections stay out of the page, where they would slow each keystroke, until a field is first looked for. */
export const allFieldsWanted = createStore(false);

const RETRY_MS = 100;
const MAX_RETRIES = 50;

function reveal(names: readonly string[], retriesLeft: number): void {
  const control = names
    .map((name) => document.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`))
    .find(Boolean);
  // The optional sections load after the first result, so a quick click can come before its field.
  if (!control && retriesLeft > 0) setTimeout(() => reveal(names, retriesLeft - 1), RETRY_MS);
  for (let section = control?.closest('details'); section; section = section.parentElement?.closest('details')) {
    section.open = true;
  }
  control?.scrollIntoView({ block: 'center' });
  control?.focus({ preventScroll: true });
}

/** Opens the sections around the first of these controls that the form has, and moves the focus to it. */
export function revealField(...names: string[]): void {
  flushSync(() => allFieldsWanted.set(() => true));
  reveal(names, MAX_RETRIES);
}
