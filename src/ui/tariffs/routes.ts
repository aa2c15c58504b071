import { hrefOf, navigate } from '../shell/route';

export function tariffsHref(...parts: string[]): string {
  return hrefOf('tariffs', ...parts);
}

export function goToTariffs(...parts: string[]): void {
  navigate('tariffs', ...parts);
}

/** For a choice within a view: it shows at once and survives a reload, and Back still leaves the view. */
export function replaceTariffsRoute(...parts: string[]): void {
  history.replaceState(null, '', tariffsHref(...parts));
  window.dispatchEvent(new HashChangeEvent('hashchange'));
}
