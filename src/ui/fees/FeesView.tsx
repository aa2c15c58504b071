import '../form/form.css';
import './fees.css';
import { useState, type ReactNode } from 'react';
import type { Tariff } from '../../tariff/schema';
import { problemSentence } from '../../text/problems.text';
import { useBundledTariff } from '../calculation/tariff-query';
import { Callout } from '../controls/Callout';
import { TariffField } from '../form/OperatorField';
import { Loading } from '../shell/Guard';
import { useLanguage, useText } from '../shell/language';
import type { ViewProps } from '../shell/views';
import { useStore } from '../workspace/store';
import { activeSiteOf, workspaceStore } from '../workspace/workspace';
import { chooseFeeTariff, sourceOf } from './fee-work';
import { FeeCalculator } from './FeeCalculator';
import { feesText } from './fees.text';
import type { FeeSource } from './model/entries';
import { TOPIC_NAMES, topicsOf } from './model/topics';
import { TopicMenu } from './TopicMenu';
import { topicText } from './topics.text';

/** The tariff before stays while the next one loads, so that the page does not empty in between. */
function useShownTariff({ tariff: id, ownTariff }: FeeSource): { tariff?: Tariff; failed: boolean } {
  const { tariff: bundled, error } = useBundledTariff(ownTariff ? undefined : id);
  const loaded = ownTariff ?? bundled;
  const [last, setLast] = useState(loaded);
  if (loaded && loaded !== last) setLast(loaded);
  return { tariff: error ? undefined : (loaded ?? last), failed: !!error };
}

export default function FeesView({ params: [asked] }: ViewProps): ReactNode {
  const language = useLanguage();
  const text = useText(feesText);
  const { topics } = useText(topicText);
  const workspace = useStore(workspaceStore);
  const source = sourceOf(workspace);
  const { tariff, failed } = useShownTariff(source);
  if (!tariff && !failed) return <Loading />;

  const offered = tariff ? topicsOf(tariff) : [];
  const topic = TOPIC_NAMES.find((name) => name === asked) ?? offered[0];
  const site = activeSiteOf(workspace);
  const isSites =
    source.tariff === site.form.tariff &&
    source.ownTariff === site.ownTariff &&
    source.nationalRates === site.nationalRates;
  const links = !isSites && (
    <div className="row field-links">
      <button type="button" className="link" onClick={() => chooseFeeTariff(undefined)}>
        {text.siteTariff}
      </button>
    </div>
  );
  return (
    <div className="stack fees">
      <div className="card fee-head">
        <div className="stack">
          <h1>{text.title}</h1>
          <div className="no-print">
            <TariffField
              {...{ tariff, links }}
              id={source.tariff}
              isOwn={!!source.ownTariff}
              error={failed ? problemSentence({ code: 'tariff-not-loaded', field: 'tariff' }, language) : undefined}
              onChoose={chooseFeeTariff}
            />
          </div>
        </div>
        {offered.length > 0 && <TopicMenu offered={offered} current={topic} />}
        {tariff && offered.length === 0 && (
          <Callout>
            <strong>{text.noData(tariff.about.operator)}</strong>
            <p>
              {text.whereToLook} {source.ownTariff && text.addToOwn}
            </p>
          </Callout>
        )}
      </div>
      {tariff && topic && offered.includes(topic) && (
        <FeeCalculator key={topic} {...{ topic, tariff, source }} entries={workspace.fees?.entries?.[topic]} />
      )}
      {tariff && topic && offered.length > 0 && !offered.includes(topic) && (
        <Callout tone="warning">{text.notOffered(tariff.about.operator, topics[topic].name)}</Callout>
      )}
    </div>
  );
}
