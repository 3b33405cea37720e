import { card, hint, html, replace } from '../lib/dom.js';
import { percent } from '../lib/format.js';
import { restWarning } from '../lib/labels.js';
import { latest } from '../lib/session.js';

export const WORTH_TELLING = 0.05;

export function sharesOf(counts) {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return total === 0 ? null : counts.map((count) => count / total);
}

function verdict(labels, rows) {
  const scored = rows.flatMap((shares, i) => (shares ? [shares[i]] : []));
  const [worst] = rows
    .flatMap((shares, i) => (shares ?? []).map((share, j) => ({ share, made: i, decided: j })))
    .filter(({ share, made, decided }) => made !== decided && share >= WORTH_TELLING)
    .sort((a, b) => b.share - a.share);
  const accuracy = percent(scored.reduce((sum, share) => sum + share, 0) / scored.length);
  const confused = worst
    ? `“${labels[worst.made]}” is taken for “${labels[worst.decided] ?? 'rest'}” ${percent(worst.share)} of the time.`
    : 'No two gestures are often confused.';
  if (restWarning(latest.setup)) {
    return html('p', { class: 'error' }, `These figures do not show what a relaxed arm does to the hand. ${confused}`);
  }
  return hint(html('strong', {}, `${accuracy} right`), ` on repetitions left out. ${confused}`);
}

function cell(share, right) {
  if (share === undefined) return html('td', {}, '–');
  const element = html('td', { class: `${right ? 'right' : 'wrong'} ${share > 0.6 ? 'hot' : ''}` },
    share < 0.005 ? '' : Math.round(100 * share));
  element.style.setProperty('--heat', percent(share));
  return element;
}

function matrix(labels, rows) {
  const heading = (scope, label) => html('th', { scope, title: label }, html('span', {}, label));
  return html('div', { class: 'scroll', tabindex: 0 }, html('table', { class: 'matrix' },
    html('caption', {}, 'Made (rows) and decided (columns), in %'),
    html('tr', {}, html('td'), labels.map((label) => heading('col', label))),
    labels.map((label, i) => html('tr', {}, heading('row', label), labels.map((_, j) => cell(rows[i]?.[j], i === j))))));
}

export function confusionCard() {
  const content = html('div');
  return {
    element: card('What gets confused', content),
    tell: (text) => replace(content, hint(text)),
    show({ labels, windows }) {
      const rows = windows.map(sharesOf);
      replace(content, verdict(labels, rows), matrix(labels, rows));
    },
  };
}
