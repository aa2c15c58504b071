import { hrefOf, navigate } from '../shell/route';

export function isMeterViewOpen(): boolean {
  return location.hash === hrefOf('meter');
}

/** Also moves to it, since on a phone the view lies under the form. */
export function showMeterView(): void {
  navigate('meter');
  requestAnimationFrame(() => {
    const result = document.getElementById('result');
    const top = result?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight / 3) result?.scrollIntoView();
    result?.focus({ preventScroll: true });
  });
}
