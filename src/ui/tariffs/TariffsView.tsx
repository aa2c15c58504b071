import './tariffs.css';
import { lazy, type ReactNode } from 'react';
import { Guard } from '../shell/Guard';
import type { ViewProps } from '../shell/views';
import { NationalView } from './national/NationalView';
import { TariffList } from './TariffList';
import { TariffViewer } from './viewer/TariffViewer';

const QuickEntry = lazy(async () => ({ default: (await import('./quick/QuickEntry')).QuickEntry }));
const NewTariff = lazy(async () => ({ default: (await import('./editor/NewTariff')).NewTariff }));
const Editor = lazy(async () => ({ default: (await import('./editor/Editor')).Editor }));
const SideBySideView = lazy(async () => ({ default: (await import('./compare/SideBySideView')).SideBySideView }));

function viewOf([name = '', ...params]: string[]): ReactNode {
  switch (name) {
    case '':
      return <TariffList />;
    case 'quick':
      return <QuickEntry key={params[0]} newer={params[0] === 'newer'} />;
    case 'new':
      return <NewTariff />;
    case 'edit':
      return <Editor key={params[0]} draftId={params[0]} />;
    case 'national':
      return <NationalView />;
    case 'compare':
      return <SideBySideView params={params} />;
    default:
      return <TariffViewer tariffKey={name} groupId={params[0]} areaId={params[1]} />;
  }
}

export function TariffsView({ params }: ViewProps): ReactNode {
  return <Guard key={params[0]}>{viewOf(params)}</Guard>;
}
