import { useState, type ReactNode } from 'react';
import { dayOf } from '../../../calendar/day';
import { useCalculationState, type CalculationState } from '../../calculation/CalculationProvider';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { SelectField } from '../../controls/fields';
import { useText } from '../../shell/language';
import { showMessage } from '../../shell/messages';
import { hrefOf } from '../../shell/route';
import type { SavedSite } from '../../workspace/saved-site';
import { changeSite } from '../../workspace/workspace';
import { thisYear, yearOptions } from '../choices';
import { tariffsText } from '../tariffs.text';
import { TariffsPage } from '../TariffsPage';
import { entriesOf, lacksYear, withEntries } from './national-entries';
import { nationalText } from './national.text';
import { NationalFields } from './NationalFields';
import { NationalTable } from './NationalTable';

/** The year that the result lacks, or else the latest that was changed, or that of the last bill's rates. */
function likelyYear({ site, calculation }: CalculationState): number {
  const lacking = calculation?.priced.notices.find(({ code }) => code === 'national-rates-assumed')?.values?.year;
  const { ratesAsOf, readings } = calculation?.prepared.scenario ?? {};
  const priced = (ratesAsOf ?? readings?.at(-1)?.to)?.slice(0, 4);
  return Number(lacking ?? site.nationalRates?.at(-1)?.year ?? priced ?? thisYear());
}

function clearYear(site: SavedSite, year: number): void {
  changeSite((now) => withEntries(now, year, {}));
  showMessage({
    topic: 'national',
    tone: 'good',
    text: (language) => nationalText[language].cleared(year),
    action: {
      label: (language) => tariffsText[language].undo,
      run: () => changeSite((now) => withEntries(now, year, entriesOf(site, year)), site.id),
    },
  });
}

export function NationalView(): ReactNode {
  const text = useText(nationalText);
  const { year: yearLabel } = useText(tariffsText);
  const state = useCalculationState();
  const { site } = state;
  const [year, setYear] = useState(() => likelyYear(state));
  const changedYears = site.nationalRates?.map((override) => override.year) ?? [];
  const options = yearOptions(year, ...changedYears).map(({ value }) => {
    const note = changedYears.includes(Number(value)) ? text.changed : lacksYear(Number(value)) && text.lacking;
    return { value, label: note ? `${value} – ${note}` : value };
  });
  return (
    <TariffsPage title={text.title} intro={text.intro}>
      <Card title={text.own}>
        <p className="muted">{text.ownIntro}</p>
        <div className="year-field">
          <SelectField
            label={yearLabel}
            value={String(year)}
            options={options}
            onChange={(value) => setYear(Number(value))}
          />
        </div>
        {lacksYear(year) && <Callout>{text.lacks(year)}</Callout>}
        <NationalFields key={year} year={year} />
        <div className="row">
          <a className="button primary" href={hrefOf()}>
            {text.toCalculator}
          </a>
          {Object.values(entriesOf(site, year)).some(Boolean) && (
            <button type="button" className="button" onClick={() => clearYear(site, year)}>
              {text.clear(year)}
            </button>
          )}
        </div>
      </Card>
      <Card title={text.used(year)}>
        <NationalTable span={{ from: dayOf(year, 1, 1), to: dayOf(year, 12, 31) }} overrides={site.nationalRates} />
      </Card>
    </TariffsPage>
  );
}
