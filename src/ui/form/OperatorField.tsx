import { use, type ReactNode } from 'react';
import { folded } from '../../base/folded';
import type { About, Tariff } from '../../tariff/schema';
import { possibleTerm, standingOn } from '../../tariff/term';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Combobox, type Suggestion } from '../controls/Combobox';
import { Field } from '../controls/Field';
import { SelectField } from '../controls/fields';
import { useFormats, useText } from '../shell/language';
import { hrefOf, navigate } from '../shell/route';
import { today } from '../shell/today';
import { chooseTariff } from '../workspace/choose-tariff';
import { bundledByRelevance } from '../workspace/example';
import { useStore } from '../workspace/store';
import { workspaceStore } from '../workspace/workspace';
import { ChangeFormContext, useErrorAt } from './form-context';
import { formText } from './form.text';
import { withTariff } from './model/transitions';

export function AreaField({ tariff, area }: { tariff: Tariff; area: string }): ReactNode {
  const text = useText(formText);
  const changeForm = use(ChangeFormContext);
  if (!tariff.areas) return null;
  return (
    <SelectField
      name="area"
      label={text.area}
      value={area}
      options={tariff.areas.map(({ id, name }) => ({ value: id, label: name }))}
      onChange={(chosen) => changeForm((form) => withTariff(form, tariff, tariff, chosen))}
    />
  );
}

interface TariffProps {
  id: string;
  isOwn: boolean;
  /** Absent until it has loaded. */
  tariff?: Tariff;
  error?: string;
  links?: ReactNode;
  /** Given a bundled tariff's id, or an own tariff. */
  onChoose(choice: string | Tariff): unknown;
}

export function TariffField({ id, isOwn, tariff, error, links, onChoose }: TariffProps): ReactNode {
  const text = useText(formText);
  const formats = useFormats();
  const { ownTariffs } = useStore(workspaceStore);

  const describe = (about: About, own: boolean): string =>
    [
      own && text.ownTariff,
      about.term
        ? text.term[standingOn(about, today())](formats.span(possibleTerm(about)))
        : text.approved(formats.date(about.approved), standingOn(about, today()) === 'expired'),
      about.householdsOnly && text.householdsOnly,
    ]
      .filter(Boolean)
      .join(' · ');

  const suggest = (query: string): Suggestion[] => {
    const wanted = folded(query.trim());
    const listed = [
      ...ownTariffs.map((own) => ({ about: own.about, own })),
      ...bundledByRelevance(today()).map((about) => ({ about, own: undefined })),
    ];
    const named = listed.filter(({ about }) =>
      folded(`${about.operator} ${about.company ?? ''} ${about.id}`).includes(wanted),
    );
    const suggestion = (about: About, own: Tariff | undefined, place?: string): Suggestion => ({
      key: (own ? 'own:' : '') + about.id,
      label: about.operator,
      detail: [place, describe(about, !!own)].filter(Boolean).join(' · '),
      choose: () => void onChoose(own ?? about.id),
    });
    return [
      ...named.map(({ about, own }) => suggestion(about, own)),
      ...listed.flatMap((entry) => {
        const place = entry.about.places?.find((name) => folded(name).includes(wanted));
        return place && !named.includes(entry) ? suggestion(entry.about, entry.own, place) : [];
      }),
      { key: '', label: text.notListed, detail: text.typeRates, choose: () => navigate('tariffs', 'quick') },
    ];
  };

  return (
    <Field
      name="tariff"
      label={text.operator}
      hint={tariff && describe(tariff.about, isOwn)}
      error={error}
      after={links}
    >
      {(control) => (
        <Combobox
          control={control}
          listLabel={text.operators}
          chosenKey={(isOwn ? 'own:' : '') + id}
          chosenLabel={tariff?.about.operator ?? id}
          suggest={suggest}
        />
      )}
    </Field>
  );
}

export function OperatorField(): ReactNode {
  const text = useText(formText);
  const { site, tariff } = useCalculationState();
  const error = useErrorAt()('tariff');
  const links = (
    <div className="row field-links">
      <a href={hrefOf('tariffs', 'quick')}>{text.notListed}</a>
      {tariff && <a href={hrefOf('tariffs', 'quick', 'newer')}>{text.newerRates}</a>}
    </div>
  );
  return (
    <>
      <TariffField
        {...{ tariff, error, links }}
        id={site.form.tariff}
        isOwn={!!site.ownTariff}
        onChoose={chooseTariff}
      />
      {tariff && <AreaField tariff={tariff} area={site.form.area} />}
    </>
  );
}
