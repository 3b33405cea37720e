// Elements are only ever built here, from nodes and text. Nothing is parsed as markup, so a label stays text.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter((child) => child != null && child !== false);

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Replaces the children. A list that is made anew stays scrolled to where it was. */
export function replace(parent, ...children) {
  const next = present(children);
  if (next.length === parent.childNodes.length && next.every((child, i) => child === parent.childNodes[i])) return;
  const { scrollTop = 0, scrollLeft = 0 } = parent.querySelector('.scroll') ?? {};
  parent.replaceChildren(...next);
  parent.querySelector('.scroll')?.scrollTo(scrollLeft, scrollTop);
}

/** Leaves unchanged text alone, so that a screen reader does not repeat it. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export const card = (title, ...children) =>
  html('section', { class: 'card', 'aria-label': title }, html('h2', {}, title), children);

export const button = (text, onclick, attributes = {}) => html('button', { type: 'button', onclick, ...attributes }, text);

export const hint = (...text) => html('p', { class: 'hint' }, text);

export const row = (...children) => html('div', { class: 'row' }, children);

export const stack = (...children) => html('div', { class: 'stack' }, children);

export const table = (headings, rows) =>
  html('div', { class: 'scroll', tabindex: 0 },
    html('table', {},
      html('thead', {}, html('tr', {}, headings.map((heading) => html('th', { scope: 'col' }, heading)))),
      html('tbody', {}, rows.map((cells) => html('tr', {}, cells.map((cell) => html('td', {}, cell)))))));

/** A bar that is filled from 0 to 1. */
export function meter(label) {
  const element = html('div', { class: 'meter', role: 'meter', 'aria-label': label, 'aria-valuemax': 1, 'aria-valuenow': 0 });
  const set = (value) => {
    const share = Math.max(0, Math.min(1, value)).toFixed(2);
    element.style.setProperty('--value', share);
    element.setAttribute('aria-valuenow', share);
  };
  return { element, set };
}
