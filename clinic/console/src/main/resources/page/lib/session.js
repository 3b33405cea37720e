// What the page knows of the session: `online`, `flowing`, `status`, `setup`, `decision` and `signal`.
import { address, get } from './api.js';

/** A link may deliver its samples in bursts, but not this far apart. */
const SILENT_AFTER_MILLIS = 600;

export const latest = {};
const listeners = {};
let revision = null;
let lastSamples = { count: null, time: 0 };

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

/** `flowing` is false while no samples come, when the last decision and signal are no longer true. */
function judgeFlow({ samples }) {
  if (samples !== lastSamples.count) lastSamples = { count: samples, time: performance.now() };
  const flowing = performance.now() - lastSamples.time < SILENT_AFTER_MILLIS;
  if (flowing === latest.flowing) return;
  if (!flowing) delete latest.decision;
  publish('flowing', flowing);
}

function receive({ data: { name, data } }) {
  const online = name !== 'lost';
  if (online !== latest.online) publish('online', online);
  if (!online) {
    revision = null;
    return;
  }
  if (name === 'status') judgeFlow(data);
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

export const RECORDING_TASKS = ['calibrate', 'redo', 'don'];

export const isRecording = ({ task }) => task.state === 'running' && RECORDING_TASKS.includes(task.name);

/** The joints wait for the wearer to let the last gesture go. A round says so in its own prompt. */
export const isRelaxing = (status) => status.state === 'active' && status.still.startsWith('relax') && !isRecording(status);

export const isSimulated = (status) => status.device.split(':')[0] === 'simulated';
