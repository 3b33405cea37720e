// What the page knows of the session: `online`, `status`, `setup`, `decision` and `signal`.
import { address, get } from './api.js';

export const latest = {};
const listeners = {};
let revision = null;

export function on(name, listener) {
  (listeners[name] ??= []).push(listener);
}

function publish(name, data) {
  latest[name] = data;
  listeners[name]?.forEach((listener) => listener(data));
}

async function loadSetup() {
  const asked = revision;
  const setup = await get('setup').catch(() => null);
  if (asked !== revision) return;
  if (setup) publish('setup', setup);
  else revision = null;
}

function receive({ data: { name, data } }) {
  const online = name !== 'lost';
  if (online !== latest.online) publish('online', online);
  if (!online) {
    revision = null;
    return;
  }
  publish(name, data);
  if (name === 'status' && data.revision !== revision) {
    revision = data.revision;
    loadSetup();
  }
}

export function connect() {
  const script = new URL('link-worker.js', import.meta.url);
  const worker = window.SharedWorker ? new SharedWorker(script).port : new Worker(script);
  const subscribe = () => worker.postMessage(document.hidden ? null : address('events'));
  worker.onmessage = receive;
  document.addEventListener('visibilitychange', subscribe);
  window.addEventListener('pagehide', () => worker.postMessage(null));
  subscribe();
}

export const isSimulated = (status) => status.device.split(':')[0] === 'simulated';
