import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { USES } from '../../scenario/schema';
import type { Tariff } from '../../tariff/schema';
import { fetchBundledTariff } from '../calculation/tariff-query';
import { Dialog } from '../controls/Dialog';
import type { Entry } from '../controls/entry';
import { SelectField, TextField, type Option } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { formText } from '../form/form.text';
import { groupOptions } from '../form/GroupFields';
import { mainFieldText } from '../form/main-fields.text';
import type { FormValues } from '../form/model/form-values';
import { groupsInArea } from '../form/model/situation';
import { hasRates } from '../form/model/transitions';
import { TariffField } from '../form/OperatorField';
import { useLanguage, useText } from '../shell/language';
import { loadThen } from '../shell/load-then';
import { MAX_NAME_LENGTH } from '../storage/copies';
import type { SavedSite } from '../workspace/saved-site';
import { withContract, type ContractChange } from './contract';
import { replaceSites } from './site-actions';
import { sitesText } from './sites.text';

/** The bundled tariffs of these sites, by id, once all have loaded or failed to. */
function useTariffsOf(sites: readonly SavedSite[]): ReadonlyMap<string, Tariff | undefined> | undefined {
  const ids = [...new Set(sites.flatMap(({ ownTariff, form }) => (ownTariff ? [] : form.tariff)))];
  const load = async (id: string): Promise<[string, Tariff | undefined]> => [
    id,
    await fetchBundledTariff(id).catch(() => undefined),
  ];
  return useQuery({
    queryKey: ['tariffs', ids],
    queryFn: async () => new Map(await Promise.all(ids.map(load))),
    gcTime: 0,
  }).data;
}

/** Changes the operator, the group and the power of one site, or of many at once. */
export function ContractDialog({ sites, onClose }: { sites: readonly SavedSite[]; onClose(): void }): ReactNode {
  const language = useLanguage();
  const text = useText(sitesText);
  const labels = useText(formText);
  const power = useText(mainFieldText).contractedKW;
  const [change, setChange] = useState<ContractChange>({});
  const bundled = useTariffsOf(sites);
  if (!bundled) return null;

  const tariffOf = (site: SavedSite): Tariff | undefined => site.ownTariff ?? bundled.get(site.form.tariff);
  const changed = sites.map((site) => withContract(site, tariffOf(site), change));
  const shared = <Value,>(pick: (form: FormValues) => Value): Value | '' => {
    const [first, ...others] = new Set(changed.map(({ form }) => pick(form)));
    return others.length > 0 ? '' : (first ?? '');
  };
  const [id, area, use, group] = (['tariff', 'area', 'use', 'group'] as const).map((name) =>
    shared((form) => form[name]),
  ) as [string, string, FormValues['use'] | '', string];
  const tariff = change.tariff?.chosen ?? (id && sites[0] ? tariffOf(sites[0]) : undefined);
  const contractedKW = shared(({ site }) => site.contractedKW as Entry);

  const edit = (more: ContractChange): void => setChange((now) => ({ ...now, ...more }));
  const chooseTariff = (choice: string | Tariff): Promise<void> =>
    loadThen(typeof choice === 'string' ? fetchBundledTariff(choice) : Promise.resolve(choice), (chosen) =>
      edit({ tariff: { chosen, own: chosen === choice }, area: undefined }),
    );
  const orVarious = <Value extends string>(value: Value | '', options: Option<Value>[]): Option<Value | ''>[] =>
    value ? options : [{ value: '', label: '' }, ...options];

  return (
    <Dialog title={sites.length > 1 ? text.editMany(sites.length) : text.editOne} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (typeof change.contractedKW === 'object') return;
          replaceSites(changed);
          onClose();
        }}
      >
        {sites.length > 1 ? (
          <p className="muted small" tabIndex={-1}>
            {text.editHint}
          </p>
        ) : (
          <TextField
            label={labels.name}
            maxLength={MAX_NAME_LENGTH}
            value={shared(({ name }) => name)}
            onChange={(name) => edit({ name })}
          />
        )}
        <TariffField {...{ id, tariff }} isOwn={!!changed[0]?.ownTariff} onChoose={chooseTariff} />
        {tariff?.areas && (
          <SelectField
            label={labels.area}
            value={area}
            options={orVarious(
              area,
              tariff.areas.map(({ id: value, name }) => ({ value, label: name })),
            )}
            onChange={(chosen) => edit({ area: chosen })}
          />
        )}
        <SelectField
          label={labels.use}
          value={use}
          options={orVarious(
            use,
            USES.map((value) => ({ value, label: labels.uses[value] })),
          )}
          onChange={(chosen) => edit({ use: chosen || undefined, group: undefined })}
        />
        {tariff && (
          <SelectField
            label={labels.group}
            value={group}
            options={orVarious(group, groupOptions(tariff, groupsInArea(tariff, area).filter(hasRates), language))}
            onChange={(chosen) => edit({ group: chosen })}
          />
        )}
        <NumberField
          {...power}
          unit="kW"
          value={change.contractedKW ?? contractedKW}
          onChange={(typed) => edit({ contractedKW: typed })}
        />
        <div className="row">
          <button type="submit" className="button primary">
            {text.apply}
          </button>
          <button type="button" className="button quiet" onClick={onClose}>
            {text.cancel}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
