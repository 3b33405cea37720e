import { card, hint, html, meter, replace, setText } from '../lib/dom.js';
import { percent } from '../lib/format.js';
import { latest } from '../lib/session.js';

function scoreRow(label) {
  const bar = meter(`Score of ${label}`);
  const figure = html('span', { class: 'figure' });
  const element = html('div', { class: 'score' }, html('span', {}, label), bar.element, figure);
  return (share = null, chosen = false) => {
    bar.set(share ?? 0);
    setText(figure, share === null ? '–' : percent(share));
    element.classList.toggle('chosen', chosen);
    return element;
  };
}

/** Each class's share of the positive scores, which is how confidence is defined too. */
export function scoresCard(scope) {
  const list = html('div', { class: 'scores' });
  const empty = () => hint('There is no model yet. ', html('a', { href: '#calibration' }, 'Calibrate two gestures'), ' to begin.');
  let [rows, known] = [[], null];
  const showLabels = (labels) => {
    if (JSON.stringify(labels) === known) return;
    known = JSON.stringify(labels);
    rows = labels.map(scoreRow);
    replace(list, labels.length > 0 ? rows.map((show) => show()) : empty());
  };
  scope.on('status', ({ labels }) => {
    if (latest.decision) return;
    showLabels(labels.length > 1 ? labels : []);
    rows.forEach((show) => show());
  });
  scope.on('decision', ({ labels, scores, label }) => {
    showLabels(labels);
    const positive = scores.map((score) => Math.max(0, score));
    const total = positive.reduce((sum, score) => sum + score, 0) || 1;
    rows.forEach((show, i) => show((positive[i] ?? 0) / total, labels[i] === label));
  });
  return card('Class scores', list);
}
