import { card, html, meter, replace, setText } from '../lib/dom.js';

const DOUBTFUL_BELOW = 0.7;

const ADVICE = {
  flat: 'is flat: check its lead',
  railed: 'is at the end of the range: check its contact',
  humming: 'picks up mains hum: press it onto the skin',
};

export function qualityCard(scope) {
  const summary = html('p', { class: 'hint', role: 'status' });
  const list = html('div', { class: 'qualities' });
  let electrodes = [];

  scope.onChange('setup', (setup) => setup.channels, ({ channels }) => {
    electrodes = channels.map((number) => {
      const bar = meter(`Quality of electrode ${number}`);
      return { number, bar, element: html('div', {}, html('span', {}, number), bar.element) };
    });
    replace(list, electrodes.map(({ element }) => element));
  });
  scope.on('status', ({ quality, channelFaults }) => {
    electrodes.forEach(({ number, bar, element }, c) => {
      bar.set(quality[c] ?? 0);
      element.className = number in channelFaults ? 'faulty' : quality[c] < DOUBTFUL_BELOW ? 'doubtful' : '';
    });
    const faults = Object.entries(channelFaults).map(([number, fault]) => `Electrode ${number} ${ADVICE[fault] ?? fault}.`);
    setText(summary, faults.join(' ') || 'No electrode has a fault.');
    summary.className = faults.length > 0 ? 'error' : 'hint';
  });
  return card('Electrode quality', summary, list);
}
