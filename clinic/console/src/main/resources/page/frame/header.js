import { setText } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { isSimulated, on } from '../lib/session.js';
import { toast } from './toast.js';

const NEWS_MILLIS = 5000;

const byId = (id) => document.getElementById(id);

function showState(state) {
  setText(byId('state'), capitalised(state));
  byId('state').dataset.state = state;
}

function showStatus(status) {
  const { channels, rate } = status.signal;
  const device = isSimulated(status) ? 'Simulated arm' : status.device.split(':')[0];
  const lost = status.lostSamples > 0 ? ` · ${status.lostSamples} samples lost` : '';
  const recording = status.recording && !status.recording.trouble ? ' · recording' : '';
  setText(byId('facts'), `${device} · ${channels} × ${rate} Hz · ${status.learner.split(':')[0]}${recording}${lost}`);
}

function showLink(online) {
  document.body.classList.toggle('offline', !online);
  byId('offline').hidden = online;
  if (online) return;
  setText(byId('offline'), 'The link to Sinew is lost: nothing here is live, and Hold does not reach the hand. '
    + 'Reconnecting… If Sinew was started again, open the new address that it printed.');
  showState('offline');
}

export function startStatePill() {
  on('online', showLink);
  on('status', ({ state }) => showState(state));
}

export function startHeader() {
  let lastNotice;
  startStatePill();
  on('status', showStatus);
  on('flowing', (flowing) => document.body.classList.toggle('silent', !flowing));
  on('status', ({ notice }) => {
    if (!notice || notice.time === lastNotice) return;
    lastNotice = notice.time;
    if (Date.now() - new Date(notice.time) < NEWS_MILLIS) toast(capitalised(notice.text), 'danger');
  });
}
