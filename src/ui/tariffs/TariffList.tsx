import type { ReactNode } from 'react';
import { standingOn } from '../../tariff/term';
import { Card } from '../controls/Card';
import { Icon } from '../controls/Icon';
import { useText } from '../shell/language';
import { today } from '../shell/today';
import { discardDraft, hasChanges } from './editor/drafts';
import { SITE_KEY, useListedTariffs, type Listed } from './listed-tariffs';
import { tariffsHref } from './routes';
import { TariffActions } from './TariffActions';
import { TariffBadges } from './TariffBadges';
import { useTariffWork, type Draft } from './tariff-work';
import { tariffsText } from './tariffs.text';
import { TariffsPage } from './TariffsPage';

const WAYS = ['quick', 'new', 'national', 'compare'] as const;
const SHOWN_PLACES = 6;

function TariffRow({ listed }: { listed: Listed }): ReactNode {
  const text = useText(tariffsText);
  const { operator, places = [] } = listed.about;
  const served = places.slice(0, SHOWN_PLACES).join(', ') + (places.length > SHOWN_PLACES ? '…' : '');
  const note = listed.key === SITE_KEY ? text.carried : served;
  return (
    <li className="row spread">
      <div>
        <a href={tariffsHref(listed.key)}>{operator}</a>
        <TariffBadges listed={listed} />
        {note && <p className="muted small">{note}</p>}
      </div>
      <TariffActions listed={listed} inList />
    </li>
  );
}

function DraftRow({ draft }: { draft: Draft }): ReactNode {
  const text = useText(tariffsText);
  const name = draft.tariff.about.operator.trim() || text.unnamed;
  return (
    <li className="row spread">
      <div>
        <strong>{name}</strong> <span className="badge warning">{text.draft}</span>
      </div>
      <div className="row tariff-actions">
        <a className="button" href={tariffsHref('edit', draft.id)} aria-label={`${text.resume}: ${name}`}>
          {text.resume}
        </a>
        <button
          type="button"
          className="button quiet"
          aria-label={`${text.discard}: ${name}`}
          onClick={() => discardDraft(draft)}
        >
          <Icon name="trash" />
          {text.discard}
        </button>
      </div>
    </li>
  );
}

function Rows({ tariffs, drafts = [] }: { tariffs: readonly Listed[]; drafts?: readonly Draft[] }): ReactNode {
  return (
    <ul className="plain-list tariff-list">
      {tariffs.map((listed) => (
        <TariffRow key={listed.key} listed={listed} />
      ))}
      {drafts.map((draft) => (
        <DraftRow key={draft.id} draft={draft} />
      ))}
    </ul>
  );
}

export function TariffList(): ReactNode {
  const text = useText(tariffsText);
  const all = useListedTariffs();
  const drafts = useTariffWork().drafts?.filter(hasChanges) ?? [];
  const own = all.filter((listed) => listed.own);
  const inForce = all.filter((listed) => !listed.own && standingOn(listed.about, today()) === 'in-force');
  const others = all.filter((listed) => !listed.own && !inForce.includes(listed));
  return (
    <TariffsPage title={text.title} intro={text.intro} isList>
      <ul className="plain-list tariff-ways">
        {WAYS.map((way) => (
          <li key={way} className="card">
            <a href={tariffsHref(way)}>{text.ways[way][0]}</a>
            <p className="muted small">{text.ways[way][1]}</p>
          </li>
        ))}
      </ul>
      <Card title={text.own}>
        {own.length + drafts.length > 0 ? <Rows tariffs={own} drafts={drafts} /> : <p>{text.noOwn}</p>}
        <p className="muted small">
          {text.fileHint} <a href="./tariff.schema.json">{text.schema}</a>.
        </p>
      </Card>
      {inForce.length > 0 && (
        <Card title={text.inForce}>
          <Rows tariffs={inForce} />
        </Card>
      )}
      <Card title={text.others}>
        <Rows tariffs={others} />
      </Card>
    </TariffsPage>
  );
}
