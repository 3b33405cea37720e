import { html, svg } from '../lib/dom.js';
import { Scope } from '../lib/scope.js';

function mount({ name, create, icon }, index) {
  const scope = new Scope();
  const id = name.toLowerCase();
  const link = html('a', { href: `#${id}`, 'aria-keyshortcuts': index + 1 },
    svg('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, svg('path', { d: icon })),
    name,
    html('kbd', { 'aria-hidden': 'true' }, index + 1));
  const element = html('div', { class: `view ${id}`, hidden: true }, create(scope));
  document.querySelector('nav').append(link);
  document.querySelector('main').append(element);
  return { name, scope, link, element };
}

/** Shows the view that the address names. Outside a form, the digits switch between them. */
export function startNavigation(definitions) {
  const views = definitions.map(mount);
  const title = document.querySelector('h1');
  const show = () => {
    const chosen = views.find((view) => view.link.hash === location.hash) ?? views[0];
    for (const view of views) {
      view.element.hidden = view !== chosen;
      view.link.setAttribute('aria-current', view === chosen ? 'page' : 'false');
      view.scope.setShown(view === chosen);
    }
    document.body.dataset.view = chosen.link.hash.slice(1);
    title.textContent = chosen.name;
    document.title = `${chosen.name} · Sinew`;
  };
  window.addEventListener('hashchange', () => {
    show();
    title.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  });
  document.addEventListener('keydown', (event) => {
    if (event.target.closest('form') || event.ctrlKey || event.altKey || event.metaKey) return;
    views[event.key - 1]?.link.click();
  });
  show();
}
