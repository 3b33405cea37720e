import { card, html, meter, replace, setText } from '../lib/dom.js';
import { latest } from '../lib/session.js';

const DOUBTFUL_BELOW = 0.7;
const MOST_ADVISED = 3;

const ADVICE = {
  flat: 'is flat: check its lead',
  railed: 'is at the end of the range: check its contact',
  humming: 'picks up mains hum: press it onto the skin',
};

/** What is wrong with the electrodes, and what to do; empty if nothing is. */
export function faultsOf({ channelFaults }) {
  const faults = Object.entries(channelFaults);
  if (faults.length > MOST_ADVISED) return `Electrodes ${Object.keys(channelFaults).join(', ')} are faulty: check the band.`;
  return faults.map(([number, fault]) => `Electrode ${number} ${ADVICE[fault] ?? `is ${fault}`}.`).join(' ');
}

export function qualityCard(scope) {
  const summary = html('p', { class: 'hint' });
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
      bar.set(latest.flowing ? quality[c] ?? 0 : 0);
      element.className = number in channelFaults ? 'faulty' : quality[c] < DOUBTFUL_BELOW ? 'doubtful' : '';
    });
    const faults = faultsOf({ channelFaults });
    setText(summary, latest.flowing ? faults || 'No electrode has a fault.' : 'Not known: no signal is coming.');
    summary.className = faults ? 'error' : 'hint';
  });
  return card('Electrode quality', summary, list);
}
