import type { ComponentProps, ReactNode } from 'react';
import { copyTariff } from '../../tariff/editing/own-tariff';
import { MAX_OPERATOR_LENGTH, type Tariff } from '../../tariff/schema';
import { problemSentence } from '../../text/problems.text';
import { fetchBundledTariff } from '../calculation/tariff-query';
import { Icon } from '../controls/Icon';
import { downloadJson } from '../files/download';
import { useText } from '../shell/language';
import { showMessage } from '../shell/messages';
import { keepTariff, removeTariff, replaceTariff } from '../workspace/own-tariffs';
import { editTariff, startDraft } from './editor/drafts';
import { SITE_KEY, type Listed } from './listed-tariffs';
import { putInForm } from './put-in-form';
import { goToTariffs, tariffsHref } from './routes';
import { tariffsText } from './tariffs.text';
import { tariffName } from './term-words';

function withLoaded({ own, about }: Listed, act: (tariff: Tariff) => void): void {
  if (own) return act(own);
  fetchBundledTariff(about.id).then(act, () =>
    showMessage({
      topic: 'tariff',
      tone: 'error',
      text: (language) => problemSentence({ code: 'tariff-not-loaded', field: '' }, language),
    }),
  );
}

function remove(tariff: Tariff): void {
  removeTariff(tariff);
  goToTariffs();
  showMessage({
    topic: `tariff:${tariff.about.id}`,
    tone: 'good',
    text: (language) => tariffsText[language].removed(tariff.about.operator),
    action: { label: (language) => tariffsText[language].undo, run: () => keepTariff(tariff) },
  });
}

/** `inList`: the buttons are quieter, and each names its tariff for a screen reader. */
export function TariffActions({ listed, inList }: { listed: Listed; inList?: boolean }): ReactNode {
  const text = useText(tariffsText);
  const { key, about, own, inForm } = listed;
  const named = (label: string): string | undefined => (inList ? `${label}: ${tariffName(about)}` : undefined);
  const className = inList ? 'button quiet' : 'button';
  const action = (label: string, icon: ComponentProps<typeof Icon>['name'], onClick: () => void): ReactNode => (
    <button type="button" {...{ className, onClick }} aria-label={named(label)}>
      <Icon name={icon} />
      {label}
    </button>
  );
  const copy = (source: Tariff): void => {
    const operator = text.copyName(about.operator).slice(0, MAX_OPERATOR_LENGTH);
    startDraft({ tariff: copyTariff(source, { operator }), source });
  };
  return (
    <div className="row tariff-actions no-print">
      <button
        type="button"
        className={inList ? 'button' : 'button primary'}
        aria-label={named(text.use)}
        onClick={() => void putInForm(own ?? about.id)}
      >
        {inList ? text.use : text.useLong}
      </button>
      {!inList && (
        <a className="button" href={inForm ? tariffsHref('compare') : tariffsHref('compare', key)}>
          {text.compare}
        </a>
      )}
      {own && action(text.edit, 'edit', () => editTariff(own))}
      {action(text.copy, 'copy', () => withLoaded(listed, copy))}
      {action(text.export, 'download', () => withLoaded(listed, (tariff) => downloadJson(about.id, tariff)))}
      {own && key === SITE_KEY && action(text.keep, 'plus', () => replaceTariff(own, own))}
      {own && key !== SITE_KEY && action(text.remove, 'trash', () => remove(own))}
    </div>
  );
}
