/** Puts advice in the form, and takes it out again. */
import type { Changes } from '../../advice/advice-types';
import type { Decimal } from '../../base/decimal';
import type { Figures, FormValues } from '../form/model/form-values';
import { withGroup } from '../form/model/transitions';

function withoutOwnPower<Period extends Figures>(period: Period): Period {
  return period.contractedKW ? { ...period, contractedKW: '' } : period;
}

/** For every bill, also one that had a power of its own. */
export function withPower(form: FormValues, kW: Decimal): FormValues {
  return {
    ...form,
    site: { ...form.site, contractedKW: kW.toFixed() },
    month: withoutOwnPower(form.month),
    year: withoutOwnPower(form.year),
    invoices: form.invoices.map(withoutOwnPower),
  };
}

/** The group and the power. Changes to the load are not the form's to make. */
export function withContract(form: FormValues, { group, contractedKW }: Changes): FormValues {
  const inGroup = group ? withGroup(form, group) : form;
  return contractedKW ? withPower(inGroup, contractedKW) : inGroup;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !('unread' in value);
}

/** Takes back the step from `before` to `after`, and keeps whatever else was edited since. */
export function undone<Value>(now: Value, before: Value, after: Value): Value {
  if (before === after) return now;
  if (!isRecord(now) || !isRecord(before) || !isRecord(after)) return before;
  if (Array.isArray(now)) {
    return (now.length === after.length ? now.map((item, at) => undone(item, before[at], after[at])) : now) as Value;
  }
  const entries = Object.keys({ ...before, ...now }).map((key) => [key, undone(now[key], before[key], after[key])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Value;
}
