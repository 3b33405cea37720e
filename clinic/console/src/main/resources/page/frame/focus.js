const CONTROLS = 'button, input, select, a, summary';

/** A control's `data-key` or name, within its form's: the rows of a list share their fields' names. */
const identity = (element) => JSON.stringify([
  element.closest('form')?.getAttribute('aria-label'),
  element.dataset.key ?? element.getAttribute('aria-label') ?? element.getAttribute('name') ?? element.textContent,
]);

const isShown = (element) => element.isConnected && !element.closest('[hidden]');

const ancestorsOf = (element) => (element.parentElement ? [element.parentElement, ...ancestorsOf(element.parentElement)] : []);

/** When the focused control is made anew, its successor gets the focus. When it has gone, what is left around it does. */
export function startFocusKeeping() {
  let last = null;
  document.addEventListener('pointerdown', () => (last = null));
  window.addEventListener('blur', () => (last = null));
  document.addEventListener('focusin', ({ target }) => {
    last = { element: target, identity: identity(target), ancestors: ancestorsOf(target) };
  });

  new MutationObserver(() => {
    if (!last || (isShown(last.element) && document.activeElement !== document.body)) return;
    const around = last.ancestors.find(isShown);
    const same = [...around.querySelectorAll(CONTROLS)].filter((one) => isShown(one) && identity(one) === last.identity);
    const next = isShown(last.element) ? last.element : same.length === 1 ? same[0] : around;
    if (next === around && !around.hasAttribute('tabindex')) around.tabIndex = -1;
    next.focus({ preventScroll: true });
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['hidden'] });
}
