const SOON_MILLIS = 600;
const NEAR_PIXELS = 32;

/**
 * A tremor, a double click or a key held down presses a button once. The second tap is dropped wherever it lands,
 * since the first may have put something else under the finger. Hold always works.
 */
export function startIgnoringSecondTaps() {
  let last = null;
  const byKey = (click) => click.detail === 0;
  const repeats = (click) => last !== null && click.timeStamp - last.timeStamp < SOON_MILLIS && (byKey(click)
    ? byKey(last) && click.target.matches('button')
    : !byKey(last) && Math.hypot(click.clientX - last.clientX, click.clientY - last.clientY) < NEAR_PIXELS);

  document.addEventListener('click', (event) => {
    if (event.target.closest('#hold')) return;
    const dropped = repeats(event);
    last = dropped || event.target.closest('button') ? event : null;
    if (!dropped) return;
    event.preventDefault();
    event.stopPropagation();
  }, { capture: true });

  document.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
    if (event.key !== 'Enter' && event.key !== ' ') last = null;
  }, { capture: true });
}
