import { useState, type FormEvent, type ReactNode } from 'react';
import { renewTariff, templateTariff } from '../../../tariff/editing/own-tariff';
import { MAX_OPERATOR_LENGTH } from '../../../tariff/schema';
import { problemSentence } from '../../../text/problems.text';
import { revealField } from '../../calculation/problem-places';
import { SelectField, TextField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { tariffOptions, thisYear, yearOptions } from '../choices';
import { listedByKey, useListedTariffs, useTariffOf } from '../listed-tariffs';
import { changeWork, useTariffWork, type TariffWork } from '../tariff-work';
import { tariffsText } from '../tariffs.text';
import { Pending, TariffsPage } from '../TariffsPage';
import { startDraft } from './drafts';
import { editorText } from './editor.text';

function change(typed: TariffWork['start']): void {
  changeWork(({ start }) => ({ start: { ...start, ...typed } }));
}

/** The year comes first, since it decides which charges there are rates for. */
export function NewTariff(): ReactNode {
  const language = useLanguage();
  const text = useText(editorText);
  const shared = useText(tariffsText);
  const all = useListedTariffs();
  const { start = {} } = useTariffWork();
  const model = listedByKey(all, start.model);
  const { tariff: source, failed } = useTariffOf(model);
  const { operator = model?.about.operator ?? '', year = thisYear() } = start;
  const [wasRefused, setRefused] = useState(false);
  const lacksName = operator.trim() === '';

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setRefused(lacksName);
    if (lacksName) return revealField('operator');
    startDraft({
      tariff: source ? renewTariff(source, { operator, year }) : templateTariff({ operator, year }),
      source,
    });
    changeWork(() => ({ start: undefined }));
  };
  return (
    <TariffsPage title={text.newTitle} intro={text.newIntro} narrow>
      <form className="card stack" noValidate onSubmit={submit}>
        <SelectField
          label={text.model}
          hint={text.modelHint}
          value={model?.key ?? ''}
          options={[{ value: '', label: text.template }, ...tariffOptions(all, language)]}
          onChange={(key) => change({ model: key })}
        />
        <div className="fields">
          <TextField
            name="operator"
            label={shared.operator}
            error={wasRefused && lacksName ? problemSentence({ code: 'required', field: '' }, language) : undefined}
            maxLength={MAX_OPERATOR_LENGTH}
            value={operator}
            onChange={(name) => change({ operator: name })}
          />
          <SelectField
            label={shared.year}
            value={String(year)}
            options={yearOptions(year)}
            onChange={(value) => change({ year: Number(value) })}
          />
        </div>
        {failed && <Pending failed />}
        <div className="row">
          <button type="submit" className="button primary" disabled={model && !source}>
            {text.start}
          </button>
        </div>
      </form>
    </TariffsPage>
  );
}
