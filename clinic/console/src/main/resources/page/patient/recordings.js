import { toast } from '../frame/toast.js';
import { act, get } from '../lib/api.js';
import { card, hint, html, replace, row, setText, table } from '../lib/dom.js';
import { dateTime, rounded } from '../lib/format.js';
import { actionButton, field, form, input, report, submit } from '../lib/forms.js';
import { on } from '../lib/session.js';

const MOST_LISTED = 20;

/** @param seen the files of the recordings that this page has seen being made */
function listOf({ id, folder, recordings }, seen) {
  if (id === null) {
    const files = [...seen].map((file) => hint(html('strong', {}, file)));
    return [hint('With no patient, a recording goes into the folder that Sinew was started in.'), files];
  }
  const newest = recordings.toSorted((a, b) => Date.parse(b.time) - Date.parse(a.time)).slice(0, MOST_LISTED);
  const line = ({ name, time, bytes }) => [name, dateTime(time), `${rounded(bytes / 1e6)} MB`];
  return [hint(`In ${folder}`), recordings.length > 0 && table(['File', 'Written', 'Size'], newest.map(line)),
    recordings.length > newest.length && hint(`and ${recordings.length - newest.length} more`)];
}

export function recordingsCard(scope) {
  const list = html('div');
  const seen = new Set();
  on('status', ({ recording }) => recording && !recording.recent && seen.add(recording.file));
  const progress = hint();
  const start = row(actionButton('Start recording', () => act('record')));
  const note = input('text', '');
  const mark = async () => {
    await act('mark', { text: note.value });
    toast(`Marked: ${note.value}`);
    note.value = '';
  };
  const stop = actionButton('Stop recording', () => act('record-stop').then(() => `Saved as ${[...seen].at(-1)}`));
  const running = form({}, mark, row(field('Note an event', note), submit('Mark', { class: '' }), stop), progress);

  const load = () => report(get('patient').then((patient) => replace(list, listOf(patient, seen))));
  scope.whenShown(load);
  scope.onChange('status', ({ recording }) => recording?.file, load);
  scope.on('status', ({ recording }) => {
    // The flight recorder takes marks, but cannot be stopped, and a whole recording may start beside it.
    stop.hidden = !recording || recording.recent;
    start.hidden = !stop.hidden;
    running.hidden = !recording;
    if (recording) setText(progress, `${Math.floor(recording.seconds)} s in ${recording.file}. ${recording.trouble ?? ''}`);
  });
  return card('Recordings', list, start, running);
}
