import { use, type ReactNode } from 'react';
import { zoneName } from '../../text/bill-names.text';
import { numberEntryText } from '../controls/entry';
import { NumberField } from '../controls/NumberField';
import { figureText } from '../form/figures.text';
import { ChangeFormContext } from '../form/form-context';
import { formText } from '../form/form.text';
import type { InvoiceRow } from '../form/model/form-values';
import { usedRows } from '../form/model/to-scenario';
import { columnsOf } from '../form/table/columns';
import { dateEntryText } from '../form/table/typed-date';
import { useLanguage, useText } from '../shell/language';
import { useFeeForm } from './fee-context';
import { feesText } from './fees.text';
import { correctedRows } from './model/corrected-rows';
import type { CorrectedRow } from './model/entries';

/** For each invoice, a field for each of its figures. One left empty stays as it was invoiced. */
export function CorrectFigures(): ReactNode {
  const language = useLanguage();
  const text = useText(feesText);
  const { invoice } = useText(formText);
  const figures = useText(figureText);
  const { feeCase, errorAt } = useFeeForm();
  const changeForm = use(ChangeFormContext);
  const { situation } = feeCase;
  const { form } = situation;
  const { columns } = columnsOf(
    { ...situation, form: { ...form, invoices: [...form.invoices, ...correctedRows(form)] } },
    [],
  );
  return (
    <div className="stack fee-wide">
      <p className="field-hint">{text.correctHint}</p>
      {usedRows(form).map((row: CorrectedRow, index) => {
        const position = form.invoices.indexOf(row);
        const typed: InvoiceRow = { from: '', to: '', ...row.correct };
        const keep = ({ from, to, ...correct }: InvoiceRow): void => {
          const corrected: CorrectedRow = { ...row, correct };
          changeForm((now) => ({ ...now, invoices: now.invoices.with(position, corrected) }));
        };
        const dates = [row.from, row.to].map((date) => dateEntryText(date, language)).join(' – ');
        return (
          <fieldset key={index} className="zone-fields">
            <legend className="field-label">{text.correctFigures(`${invoice(position + 1)}, ${dates}`)}</legend>
            <div className="fields narrow">
              {columns.map(({ path, field, zone, unit, get, set }) => {
                if (field === 'from' || field === 'to') return null;
                const name = `correctReadings[${index}].${path}`;
                const words = figures[field];
                return (
                  <NumberField
                    key={path}
                    {...{ name, unit }}
                    label={[words.short ?? words.label, zone && zoneName(zone, language)].filter(Boolean).join(', ')}
                    placeholder={numberEntryText(get(row), language)}
                    error={errorAt(name)}
                    value={get(typed)}
                    onChange={(entry) => keep(set(typed, entry))}
                  />
                );
              })}
            </div>
          </fieldset>
        );
      })}
    </div>
  );
}
